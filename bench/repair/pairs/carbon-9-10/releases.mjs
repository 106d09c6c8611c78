import { templatePage } from '../../pages/template-page.mjs';

const render = (read, examples) => `<meta charset="utf-8">
  <link rel="stylesheet" href="/css/carbon-components.min.css">
  <body class="bx--body" style="padding: 32px">
    ${examples.map((name) => `<div style="margin-bottom: 24px">${read(`/html/${name}.html`)}</div>`).join('')}
    <script src="/scripts/carbon-components.min.js"></${'script'}>`;

/** A page of the release's own examples, one below another. */
const release = (table) => ({
  index: templatePage([], render, [
    'breadcrumb/breadcrumb',
    'tabs/tabs',
    table,
    'notification/inline-notification',
    'progress-indicator/progress-indicator',
    'text-input/text-input--password',
    'accordion/accordion',
  ]),
});

export const releases = {
  'carbon-components@9.91.5': release('data-table-v2/data-table-v2--with-pager'),
  'carbon-components@10.58.15': release('data-table/data-table--with-pager'),
};
