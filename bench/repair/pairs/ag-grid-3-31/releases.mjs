const COLUMNS = [
  {
    headerName: 'Book',
    children: [
      { headerName: 'Title', field: 'title', checkboxSelection: true, sort: 'asc' },
      { headerName: 'Author', field: 'author' },
    ],
  },
  { headerName: 'Year', field: 'year' },
  { headerName: 'Loans', field: 'loans' },
];
const ROWS = [
  ['Emma', 'Austen', 1815, 31],
  ['Middlemarch', 'Eliot', 1871, 12],
  ['Orlando', 'Woolf', 1928, 18],
  ['Persuasion', 'Austen', 1817, 25],
  ['The Waves', 'Woolf', 1931, 7],
].map(([title, author, year, loans]) => ({ title, author, year, loans }));
const grid = (script, theme, start) => ({
  root: 'dist',
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>AG Grid</title>
  <body style="margin: 20px">
    <div id="grid" class="${theme}" style="height: 500px"></div>
    <script src="/${script}"></script>
    <script>
      const element = document.getElementById('grid');
      const rows = ${JSON.stringify(ROWS)};
      const options = { columnDefs: ${JSON.stringify(COLUMNS)}, rowSelection: 'multiple', suppressMenuHide: true };
      ${start}
    </script>
  </body>
</html>`,
});

/** Both are the free edition, with sorting, filters and pages. The tool panel has since left that edition. */
export const releases = {
  'ag-grid@3.3.3': grid(
    'ag-grid.min.js',
    'ag-fresh',
    `Object.assign(options, { enableSorting: true, enableFilter: true, enableColResize: true, showToolPanel: true });
      new agGrid.Grid(element, options);
      const getRows = (page) => page.successCallback(rows.slice(page.startRow, page.endRow), rows.length);
      options.api.setDatasource({ pageSize: 3, getRows });`,
  ),
  'ag-grid-community@31.3.4': grid(
    'ag-grid-community.min.js',
    'ag-theme-quartz',
    `const pages = { pagination: true, paginationPageSize: 3, paginationPageSizeSelector: [3, 10] };
      agGrid.createGrid(element, { ...options, ...pages, defaultColDef: { filter: true }, rowData: rows });`,
  ),
};
