import '@ionic/core/css/core.css';
import { initialize } from '@ionic/core/components';
import { defineCustomElement as actionSheet } from '@ionic/core/components/ion-action-sheet.js';
import { defineCustomElement as alert } from '@ionic/core/components/ion-alert.js';
import { defineCustomElement as app } from '@ionic/core/components/ion-app.js';
import { defineCustomElement as button } from '@ionic/core/components/ion-button.js';
import { defineCustomElement as content } from '@ionic/core/components/ion-content.js';
import { defineCustomElement as input } from '@ionic/core/components/ion-input.js';
import { defineCustomElement as item } from '@ionic/core/components/ion-item.js';
import { defineCustomElement as list } from '@ionic/core/components/ion-list.js';
import { defineCustomElement as modal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as popover } from '@ionic/core/components/ion-popover.js';
import { defineCustomElement as selectField } from '@ionic/core/components/ion-select.js';
import { defineCustomElement as option } from '@ionic/core/components/ion-select-option.js';
import { COMMANDS, note, SIZES } from './shared.js';

initialize({ mode: 'md' });
for (const define of [
  actionSheet,
  alert,
  app,
  button,
  content,
  input,
  item,
  list,
  modal,
  popover,
  selectField,
  option,
])
  define();

const select = (id, kind) => `<div id="${id}" style="width: 240px">
  <ion-select aria-label="Size" interface="${kind}" value="Small">
  ${SIZES.map((size) => `<ion-select-option value="${size}">${size}</ion-select-option>`).join('')}</ion-select></div>`;
const opener = (id, text) => `<div id="${id}"><ion-button id="open-${id}">${text}</ion-button></div>`;

// As in every Ionic app, the page is absolute and fills the screen, and each overlay is its sibling.
const root = document.createElement('ion-app');
root.innerHTML = `<div class="ion-page"><ion-content></ion-content></div>
  <ion-popover trigger="open-menu"><ion-list>
    ${COMMANDS.map((command) => `<ion-item button data-note>${command}</ion-item>`).join('')}</ion-list></ion-popover>
  <ion-modal trigger="open-dialog" style="--width: 400px; --height: 300px"><div style="padding: 24px">
    <input id="name" aria-label="Name">${select('inner', 'action-sheet')}
    <ion-button data-note>Confirm</ion-button></div></ion-modal>
  <ion-modal trigger="open-drawer" initial-breakpoint="0.25"><div style="padding: 24px">
    <ion-button data-note>Apply</ion-button></div></ion-modal>`;
root.querySelector('[initial-breakpoint]').breakpoints = [0, 0.25];
const page = document.getElementById('app');
page.innerHTML = `${select('select', 'action-sheet')}${opener('menu', 'More')}${opener('dialog', 'Edit')}
  ${opener('drawer', 'Filters')}${select('alert', 'alert')}
  <div id="person"><ion-input label="First name"></ion-input><ion-button>Save</ion-button></div>`;
root.querySelector('ion-content').append(page, document.getElementById('far'));
document.body.append(root);

root.addEventListener('ionChange', ({ target }) => target.matches('ion-select') && note(target.value));
root.addEventListener('click', ({ target }) => {
  if (!target.matches('[data-note]')) return;
  note(target.textContent);
  target.closest('ion-modal, ion-popover').dismiss();
});
