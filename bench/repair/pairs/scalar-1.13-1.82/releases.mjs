const BOOK = {
  type: 'object',
  properties: { title: { type: 'string', example: 'Emma' }, year: { type: 'integer', example: 1815 } },
};
const content = { 'application/json': { schema: { $ref: '#/components/schemas/Book' } } };
const operation = (tag, summary) => ({
  tags: [tag],
  summary,
  responses: { 200: { description: 'OK', content } },
});
const API = {
  openapi: '3.0.3',
  info: { title: 'Town library', version: '1.0.0', description: 'Find and borrow books.' },
  servers: [{ url: 'https://library.example' }],
  tags: [
    { name: 'Books', description: 'The catalogue.' },
    { name: 'Loans', description: 'What is out.' },
  ],
  paths: {
    '/books': { get: operation('Books', 'Find a book'), post: operation('Books', 'Add a book') },
    '/loans': { post: operation('Loans', 'Borrow a book') },
  },
  components: { schemas: { Book: BOOK } },
};
const page = (start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Scalar</title>
  <body style="margin: 0">
    ${start}
  </body>
</html>`;
// The developer tools and the agent would show only because the page is on 127.0.0.1.
const OPTIONS =
  "withDefaultFonts: false, telemetry: false, showDeveloperTools: 'never', agent: { disabled: true }";
const SCRIPT = '<script src="/standalone.js"></script>';

export const releases = {
  '@scalar/api-reference@1.13.5': {
    root: 'dist/browser',
    index: page(
      `<script id="api-reference" type="application/json">${JSON.stringify(API)}</script>${SCRIPT}`,
    ),
  },
  '@scalar/api-reference@1.82.1': {
    root: 'dist/browser',
    index: page(
      `<div id="app"></div>${SCRIPT}<script>Scalar.createApiReference('#app', { content: ${JSON.stringify(API)}, ${OPTIONS} });</script>`,
    ),
  },
};
