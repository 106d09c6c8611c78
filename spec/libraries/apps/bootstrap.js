import 'bootstrap/dist/css/bootstrap.css';
import 'bootstrap';
import { COMMANDS, note, SIZES } from './shared.js';

// Bootstrap's own select is the browser's, so a list that it draws is a dropdown.
const dropdown = (name, items) => `<div class="dropdown">
  <button class="btn btn-light w-100 dropdown-toggle" data-bs-toggle="dropdown" aria-expanded="false">${name}</button>
  <ul class="dropdown-menu">${items.map((item) => `<li><button class="dropdown-item" data-note>${item}</button></li>`).join('')}</ul></div>`;

const app = document.getElementById('app');
app.innerHTML = `
  <div id="select">${dropdown('Size', SIZES)}</div>
  <div id="menu">${dropdown('More', COMMANDS)}</div>
  <div id="dialog"><button class="btn btn-light" data-bs-toggle="modal" data-bs-target="#modal">Edit</button></div>
  <div id="drawer"><button class="btn btn-light" data-bs-toggle="offcanvas" data-bs-target="#side">Filters</button></div>
  <section id="modal" class="modal fade" tabindex="-1"><div class="modal-dialog modal-dialog-centered"><div class="modal-content p-3">
    <h2>The order</h2><input id="name" class="form-control">
    <div id="inner" class="my-4">${dropdown('Size', SIZES)}</div>
    <button class="btn btn-light" data-bs-dismiss="modal" data-note>Confirm</button>
  </div></div></section>
  <section id="side" class="offcanvas offcanvas-end p-5" tabindex="-1">
    <button class="btn btn-light" data-bs-dismiss="offcanvas" data-note>Apply</button>
  </section>`;
app.addEventListener('click', ({ target }) => target.matches('[data-note]') && note(target.textContent));
