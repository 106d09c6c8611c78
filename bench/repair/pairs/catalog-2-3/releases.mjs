import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Library', '', '<div id="catalog"></div>');
const specimen = (kind, body) => `\`\`\`${kind}\n${body}\n\`\`\``;
const text = [
  'Use one main button on a page.',
  '## Examples',
  specimen('html', '<button class="borrow">Borrow</button>'),
  specimen('hint', 'Start the label with a verb.'),
  '## Colours',
  specimen('color', 'span: 2\nname: Green\nvalue: "#2a7a4b"'),
].join('\n\n');
const pages = [
  { path: '/', title: 'Buttons', src: '/buttons.md' },
  { path: '/forms', title: 'Forms', src: '/buttons.md' },
  { title: 'Brand', pages: [{ path: '/logo', title: 'Logo', src: '/buttons.md' }] },
];
const start = `Catalog.render(${JSON.stringify({ title: 'Library', pages })}, document.getElementById('catalog'));`;
const release = (script) => ({ answers: { '/buttons.md': text }, index: page([], [script], start) });

export const releases = {
  'catalog@2.5.3': release('/catalog.min.js'),
  'catalog@3.6.2': release('/dist/catalog-standalone.min.js'),
};
