const COLUMNS = 20;

export const PAGES = { small: 200, large: 20_000, huge: 200_000 };

/** Three toolbar buttons and then a cell of the table, all in view. */
export const STEPS = ['#new', '#filter', '#export', '#cell'].map((target, at) => ({
  target,
  title: `Stop number ${at + 1}`,
  body: 'A sentence or two that says what this part of the page is for.',
}));

/** An app's toolbar over a table of this many cells. */
export function pageWith(cells) {
  const rows = Array.from({ length: cells / COLUMNS }, (_, row) => {
    const cell = (column) =>
      `<td${row === 6 && column === 8 ? ' id="cell"' : ''}>${row * COLUMNS + column}</td>`;
    return `<tr>${Array.from({ length: COLUMNS }, (_, column) => cell(column)).join('')}</tr>`;
  });
  return `<!doctype html><html lang="en"><title>Benchmark</title>
<style>
  body { margin: 0; font: 14px sans-serif }
  header { display: flex; gap: 200px; padding: 120px 100px 24px }
  button { padding: 8px 16px }
  table { width: 100%; border-collapse: collapse }
  td { padding: 4px; border: 1px solid #ddd }
  #ticker { position: fixed; right: 0; bottom: 0; width: 100px; height: 20px; contain: strict }
</style>
<header><button id="new">New</button><button id="filter">Filter</button><button id="export">Export</button></header>
<table>${rows.join('')}</table><div id="ticker"></div>`;
}
