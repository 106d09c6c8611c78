import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('vConsole', 'font: 14px sans-serif', '<h1>Library</h1>');
/** The panel is opened once the page has loaded. */
const vconsole = (create) => ({
  root: 'dist',
  index: page(
    [],
    ['/vconsole.min.js'],
    `const panel = ${create};
    addEventListener('load', () => setTimeout(() => {
      console.log('The catalogue has loaded');
      console.warn('A loan is due');
      console.error('The card has expired');
      panel.show();
      setTimeout(() => document.body.classList.add('loaded'), 500);
    }, 300));`,
  ),
});

export const releases = {
  'vconsole@2.5.2': vconsole('vConsole'),
  'vconsole@3.15.1': vconsole('new VConsole()'),
};
