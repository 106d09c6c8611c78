import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('TOAST UI Grid', centred(900), '<div id="grid"></div>');
/** `label` is the release's name for the option that holds a column's heading. */
const start = (element, label) => `new tui.Grid({
  el: ${element},
  usageStatistics: false,
  data: [{ title: 'Orlando', year: 1928 }, { title: 'Emma', year: 1815 }],
  columns: [{ name: 'title', ${label}: 'Title', sortable: true }, { name: 'year', ${label}: 'Year', sortable: true }],
  rowHeaders: ['rowNum', 'checkbox'],
  bodyHeight: 200,
  heightResizable: true,
  columnOptions: { resizable: true },
  summary: { height: 40, columnContent: { year: { template: ({ max }) => 'Max ' + max } } },
});`;

export const releases = {
  'tui-grid@3.9.2': {
    root: 'dist',
    copies: { '/jquery/': ['jquery@3.4.1', 'dist'], '/snippet/': ['tui-code-snippet@1.5.2', 'dist'] },
    index: page(
      ['/tui-grid.css'],
      ['/jquery/jquery.js', '/snippet/tui-code-snippet.js', '/tui-grid.full.js'],
      start("$('#grid')", 'title'),
    ),
  },
  'tui-grid@4.21.22': {
    root: 'dist',
    index: page(['/tui-grid.css'], ['/tui-grid.js'], start("document.querySelector('#grid')", 'header')),
  },
};
