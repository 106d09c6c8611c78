import { hostPage } from '../../pages/host-page.mjs';

const content = {
  'application/json': { schema: { type: 'object', properties: { title: { type: 'string' } } } },
};
const operation = (tag, summary) => ({
  tags: [tag],
  summary,
  parameters: [{ name: 'title', in: 'query', schema: { type: 'string' } }],
  responses: { 200: { description: 'OK', content } },
});
const API = {
  openapi: '3.0.3',
  info: { title: 'Town library', version: '1.0.0', description: 'Find and borrow books.' },
  servers: [{ url: 'https://library.example' }],
  paths: {
    '/books': { get: operation('Books', 'Find a book') },
    '/loans': { post: operation('Loans', 'Borrow a book') },
  },
  components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } },
};
const page = hostPage(
  'RapiDoc',
  'margin: 0; height: 100vh',
  '<rapi-doc spec-url="/api.json" load-fonts="false"></rapi-doc><script type="module" src="/rapidoc-min.js"></script>',
);
const START = `document.querySelector('rapi-doc').addEventListener('spec-loaded', ({ target }) => target.classList.add('loaded'));`;
const release = { root: 'dist', answers: { '/api.json': API }, index: page([], [], START) };

export const releases = { 'rapidoc@8.0.0': release, 'rapidoc@12.3.0': release };
