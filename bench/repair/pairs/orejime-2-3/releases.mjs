import { centred, hostPage } from '../../pages/host-page.mjs';

const page = (config) =>
  hostPage(
    'Orejime',
    centred(800),
    `<main id="app"><h1>The library</h1></main><script>window.orejimeConfig = ${JSON.stringify(config)};</script>`,
  );
const purposes = [
  ['statistics', 'Statistics', 'Counts the visits.'],
  ['films', 'Films', 'Shows films of our readings.'],
].map(([id, title, description]) => ({ id, name: id, title, description, cookies: [] }));
const apps = purposes.map((purpose) => ({ ...purpose, purposes: [] }));
/** The dialog of choices is opened at the address that ends in ?choices. */
const open = (call) => `if (location.search) addEventListener('load', () => setTimeout(() => ${call}, 200));`;

export const releases = {
  'orejime@2.3.3': {
    root: 'dist',
    index: page({ appElement: '#app', privacyPolicy: '/privacy', lang: 'en', apps })(
      ['/orejime.css'],
      ['/orejime.js'],
      open('orejime.show()'),
    ),
  },
  'orejime@3.2.1': {
    root: 'dist',
    index: page({ privacyPolicyUrl: '/privacy', purposes })(
      ['/orejime-standard.css'],
      ['/orejime-standard-en.js'],
      open('orejime.prompt()'),
    ),
  },
};
