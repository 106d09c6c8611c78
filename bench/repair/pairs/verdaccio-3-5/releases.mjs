const avatar = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1' fill='gray'/></svg>`;
const ADA = { name: 'Ada', email: 'ada@example.com', avatar };
const manifest = (name, version, description) => ({
  name,
  version,
  description,
  author: ADA,
  license: 'MIT',
  keywords: ['library', 'books'],
  time: '2024-05-15T10:00:00Z',
  homepage: `https://example.com/${name}`,
  bugs: { url: `https://example.com/${name}/issues` },
  repository: { type: 'git', url: `https://example.com/${name}.git` },
  contributors: [{ name: 'Grace', email: 'grace@example.com', avatar }],
  dependencies: { isbn: '^2.0.0' },
  peerDependencies: { shelves: '^1.0.0' },
  dist: { tarball: `https://example.com/${name}-${version}.tgz` },
});
const PACKAGES = [manifest('catalogue', '1.2.0', 'Finds books'), manifest('loans', '0.4.1', 'Lends books')];
const answers = (api) => ({
  [`${api}/packages`]: PACKAGES,
  [`${api}/package/readme/catalogue`]: '<h1>Catalogue</h1><p>Finds books by title or author.</p>',
  [`${api}/sidebar/catalogue`]: {
    latest: PACKAGES[0],
    versions: { '1.1.0': { ...PACKAGES[0], version: '1.1.0' }, '1.2.0': PACKAGES[0] },
    'dist-tags': { latest: '1.2.0' },
    time: { '1.1.0': '2024-03-01T10:00:00Z', '1.2.0': '2024-05-15T10:00:00Z' },
    _uplinks: {},
  },
});
/** Verdaccio 5 writes this page on the server, and takes its scripts from the theme's package. */
const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <base href="/" />
  <title>Verdaccio</title>
  <script>
    window.__VERDACCIO_BASENAME_UI_OPTIONS = {
      base: location.origin + '/',
      login: true,
      pkgManagers: ['yarn', 'pnpm', 'npm'],
      version: '5.15.0',
    };
  </script>
  <body>
    <div id="root"></div>
    ${['runtime', 'vendors', 'main'].map((name) => `<script src="/-/static/${name}.ed5161fbef340a2973e6.js"></script>`).join('')}
  </body>
</html>`;

export const releases = {
  'verdaccio@3.13.1': {
    root: 'static',
    copies: { '/-/static/': ['verdaccio@3.13.1', 'static'] },
    links: { ToReplaceByVerdaccio: '', ToReplaceByTitle: 'Verdaccio', ToReplaceByScope: '' },
    answers: { ...answers('/-/verdaccio'), '/-/verdaccio/logo': '/-/static/logo.png' },
  },
  '@verdaccio/ui-theme@3.4.1': {
    copies: { '/-/static/': ['@verdaccio/ui-theme@3.4.1', 'static'] },
    answers: { ...answers('/-/verdaccio/data'), '/': PAGE, '/-/web/detail/catalogue': PAGE },
  },
};
