import { centred, hostPage } from '../../pages/host-page.mjs';

const TITLES = ['Orlando', 'Middlemarch', 'Persuasion', 'Kim'];
const rows = Array.from(
  { length: 24 },
  (_, at) => `<tr><td>${TITLES[at % 4]}</td><td>Shelf ${at + 1}</td><td>${(at % 5) + 1}</td></tr>`,
);
const table = {
  root: 'dist',
  index: hostPage(
    'Simple-DataTables',
    centred(900),
    `<table><thead><tr><th>Title</th><th>Place</th><th>Copies</th></tr></thead><tbody>${rows.join('')}</tbody></table>`,
  )(['/style.css'], ['/umd/simple-datatables.js'], "new simpleDatatables.DataTable('table');"),
};

export const releases = { 'simple-datatables@5.0.3': table, 'simple-datatables@6.0.8': table };
