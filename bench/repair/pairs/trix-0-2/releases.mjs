import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage(
  'Trix',
  centred(1000),
  `<input id="note" type="hidden" value="<div>Dear reader,</div>" />
    <trix-editor input="note"></trix-editor>`,
);

export const releases = {
  'trix@0.9.10': { root: 'dist', index: page(['/trix.css'], ['/trix.js'], ``) },
  'trix@2.1.8': { root: 'dist', index: page(['/trix.css'], ['/trix.umd.js'], ``) },
};
