import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Town library', centred(600), '<h1>Town library</h1>');
// The hash names the panel to show.
const START = `eruda.init();
  eruda.show();
  eruda.show(location.hash.slice(1) || 'console');
  console.log('Catalogue loaded');
  console.warn('Two loans are overdue');
  document.body.classList.add('loaded');`;

export const releases = {
  'eruda@0.6.5': { root: 'dist', index: page([], ['/eruda.js'], START) },
  'eruda@3.4.3': { index: page([], ['/eruda.js'], START) },
};
