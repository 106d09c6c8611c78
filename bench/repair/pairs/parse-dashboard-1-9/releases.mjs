import { callOf } from '../../pages/template-page.mjs';

/** A count and a find differ only in their bodies, and the newer client misreads a find whose answer has a count. */
function divertFinds() {
  const { fetch } = window;
  window.fetch = (url, init) =>
    fetch(/classes\/Book$/.test(url) && !init.body.includes('"count"') ? `${url}/uncounted` : url, init);
}

const page = `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <base href="/" />
    <script>PARSE_DASHBOARD_PATH = '/'; ${callOf(divertFinds)}</script>
    <title>Parse Dashboard</title>
  </head>
  <body>
    <div id="browser_mount"></div>
    <script id="csrf" type="application/json">"none"</script>
    <script src="/bundles/dashboard.bundle.js"></script>
  </body>
</html>`;
const all = (...names) => Object.fromEntries(names.map((name) => [name, true]));
const fields = {
  objectId: { type: 'String' },
  createdAt: { type: 'Date' },
  updatedAt: { type: 'Date' },
  ACL: { type: 'ACL' },
};
const classLevelPermissions = Object.fromEntries(
  ['find', 'get', 'create', 'update', 'delete', 'addField'].map((name) => [name, { '*': true }]),
);
const schemas = [
  { className: '_User', fields: { ...fields, username: { type: 'String' } }, classLevelPermissions },
  { className: 'Book', fields: { ...fields, title: { type: 'String' } }, classLevelPermissions },
];
const books = ['Emma', 'Middlemarch', 'Persuasion'].map((title, at) => ({
  objectId: `book${at}`,
  title,
  createdAt: '2024-05-14T10:00:00.000Z',
  updatedAt: '2024-05-15T10:00:00.000Z',
}));
const release = {
  root: 'Parse-Dashboard/public',
  answers: {
    '/apps': page,
    '/apps/Library/browser/Book': page,
    '/parse-dashboard-config.json': {
      apps: ['Library', 'Bookshop'].map((appName) => ({
        appName,
        appId: appName.toLowerCase(),
        masterKey: 'none',
        serverURL: '/parse',
      })),
      newFeaturesInLatestVersion: [],
    },
    '/parse/serverInfo': {
      parseServerVersion: '7.0.0',
      features: {
        globalConfig: all('create', 'read', 'update', 'delete'),
        hooks: all('create', 'read', 'update', 'delete'),
        cloudCode: all('jobs'),
        logs: all('level', 'size', 'order', 'until', 'from'),
        push: all('immediatePush', 'storedPushData', 'pushAudiences'),
        schemas: all('addField', 'removeField', 'addClass', 'removeClass', 'editClassLevelPermissions'),
      },
    },
    '/parse/schemas': { results: schemas },
    '/parse/schemas/': { results: schemas },
    '/parse/config': { params: {} },
    '/parse/classes/DashboardConfig': { results: [] },
    '/parse/schemas/Book': schemas[1],
    '/parse/classes/Book': { results: books, count: books.length },
    '/parse/classes/Book/uncounted': { results: books },
    '/parse/classes/_User': { results: [], count: 12 },
    '/parse/classes/_Installation': { results: [], count: 4 },
  },
};

export const releases = { 'parse-dashboard@1.0.28': release, 'parse-dashboard@9.2.0': release };
