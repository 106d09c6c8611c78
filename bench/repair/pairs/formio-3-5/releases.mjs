import { hostPage } from '../../pages/host-page.mjs';

const form = {
  components: [
    { type: 'textfield', key: 'title', label: 'Title', input: true },
    { type: 'number', key: 'weeks', label: 'Weeks', input: true },
    { type: 'button', key: 'submit', label: 'Borrow', action: 'submit', input: true },
  ],
};
const page = hostPage('Form builder', 'margin: 20px', '<div id="builder"></div>');
/** `/index.html#field` is the builder with the settings of its first field open. */
const release = (bootstrap, icons, iconStyles) => ({
  root: 'dist',
  copies: {
    '/bootstrap/': [bootstrap, 'dist'],
    '/icons/': [icons],
    '/ace/': ['ace-builds@1.4.12', 'src-min-noconflict'],
  },
  index: page(
    ['/bootstrap/css/bootstrap.min.css', `/icons/${iconStyles}`, '/formio.full.min.css'],
    ['/formio.full.min.js'],
    `Formio.cdn?.setOverrideUrl('ace', location.origin);
    Formio.builder(document.getElementById('builder'), ${JSON.stringify(form)}, {}).then(() => {
      if (location.hash) setTimeout(() => document.querySelector('.component-settings-button-edit').click(), 100);
    });`,
  ),
});

export const releases = {
  'formiojs@3.30.1': release('bootstrap@3.4.1', 'font-awesome@4.7.0', 'css/font-awesome.css'),
  '@formio/js@5.6.0': release('bootstrap@5.3.7', 'bootstrap-icons@1.13.1', 'font/bootstrap-icons.css'),
};
