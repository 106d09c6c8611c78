import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Library', '', '<div id="app"></div>');
const section = (heading) => `## ${heading}\n\n${'Ask at the desk, or look in the catalogue. '.repeat(5)}\n`;
const answers = {
  '/README.md': `# Library\n\nLend books from any desk.\n
${section('Install')}\n\`\`\`js\ndesk.lend(book, card);\n\`\`\`\n\n${section('Lending')}\n${section('Renewing')}`,
};
const nav = (key) =>
  JSON.stringify([
    { title: 'Home', [key]: '/' },
    { title: 'Guide', [key]: '/guide' },
    { title: 'Changelog', [key]: '/changelog' },
  ]);

export const releases = {
  'docute@3.4.12': {
    root: 'dist',
    answers,
    index: page(
      ['/docute.css'],
      ['/docute.js'],
      `docute.init({ title: 'Library', nav: ${nav('path')}, repo: 'example/library', 'edit-link': 'https://example.com/edit' });`,
    ),
  },
  // The sidebar no longer makes itself from the page, so it is given the page to list.
  'docute@4.23.3': {
    root: 'dist',
    answers,
    index: page(
      ['/docute.css'],
      ['/docute.js'],
      `new Docute({ target: '#app', title: 'Library', nav: ${nav('link')}, editLinkBase: 'https://example.com/edit', sidebar: [{ title: 'Library', link: '/' }] });`,
    ),
  },
};
