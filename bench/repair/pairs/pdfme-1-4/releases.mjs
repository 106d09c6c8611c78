import { hostPage } from '../../pages/host-page.mjs';

const field = (content, y) => ({ type: 'text', content, position: { x: 20, y }, width: 80, height: 10 });
const TEMPLATE = JSON.stringify({
  schemas: [{ title: field('Emma', 20), reader: field('Ada', 40) }],
  sampledata: [{ title: 'Emma', reader: 'Ada' }],
});
const page = hostPage('Template designer', 'margin: 0', '<div id="designer" style="height: 720px"></div>');
const release = (script, scope, basePdf) => ({
  root: 'dist',
  index: page(
    [],
    [script],
    `new ${scope}.Designer({
      domContainer: document.querySelector('#designer'),
      template: { ...${TEMPLATE}, basePdf: ${basePdf} },
    });`,
  ),
});

export const releases = {
  '@pdfme/ui@1.2.6': release('/index.js', 'window', 'BLANK_PDF'),
  '@pdfme/ui@4.5.2': release(
    '/index.umd.js',
    "window['@pdfme/ui']",
    '{ width: 210, height: 297, padding: [0, 0, 0, 0] }',
  ),
};
