import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Jspreadsheet', centred(1100), '<div id="sheet"></div>');

const SHEET = JSON.stringify({
  data: Array.from({ length: 24 }, (_, at) => [
    `Volume ${at + 1}`,
    ['Austen', 'Eliot', 'Joyce'][at % 3],
    1900 + at,
    at % 2 === 0,
  ]),
  columns: [
    { type: 'text', title: 'Title', width: 300 },
    { type: 'dropdown', title: 'Author', width: 250, source: ['Austen', 'Eliot', 'Joyce'] },
    { type: 'numeric', title: 'Year', width: 150 },
    { type: 'checkbox', title: 'Available', width: 150 },
  ],
  search: true,
  pagination: 10,
  paginationOptions: [10, 25],
});
const styles = ['/jsuites/jsuites.css'];

export const releases = {
  'jexcel@3.9.1': {
    root: 'dist',
    copies: { '/jsuites/': ['jsuites@2.8.0', 'dist'] },
    index: page(
      [...styles, '/jexcel.css'],
      ['/jsuites/jsuites.js', '/jexcel.js'],
      `jexcel(document.getElementById('sheet'), ${SHEET});`,
    ),
  },
  'jspreadsheet-ce@5.0.4': {
    root: 'dist',
    copies: { '/jsuites/': ['jsuites@5.13.5', 'dist'], '/formula/': ['@jspreadsheet/formula@2.0.2', 'dist'] },
    index: page(
      [...styles, '/jspreadsheet.css'],
      ['/jsuites/jsuites.js', '/formula/index.js', '/index.js'],
      `jspreadsheet(document.getElementById('sheet'), { worksheets: [${SHEET}] });`,
    ),
  },
};
