const START = Date.UTC(2024, 4, 15, 10);
const modules = ['src/index.js', 'src/loans.js', 'node_modules/dates/index.js'].map((path, at) => ({
  id: at + 1,
  renderId: String(at + 1),
  webpackId: `/library/${path}`,
  path: `/library/${path}`,
  isPreferSource: false,
  dependencies: [],
  imported: [],
  chunks: ['main'],
  size: { sourceSize: 30000, transformedSize: 30000, parsedSize: 20000 },
  kind: 0,
}));
const assets = Object.entries({
  'main.js': 60000,
  'main.css': 9000,
  'logo.png': 4000,
  'index.html': 600,
}).map(([path, size], id) => ({
  id,
  path,
  size,
  content: '',
  chunks: path.startsWith('main') ? ['main'] : [],
}));
const manifest = {
  client: { enableRoutes: ['Overall', 'Bundle.BundleSize', 'Bundle.ModuleGraph'] },
  cloudData: {
    root: '/library',
    pid: 1,
    hash: 'a1b2c3d4',
    envinfo: { os: 'Linux', cpu: '2 cores', memory: '8 GB', nodeVersion: '20.0.0', npmVersion: '10.0.0' },
    errors: [],
    configs: [{ name: 'webpack', version: '5.90.0', config: { name: 'library', mode: 'production' } }],
    summary: {
      costs: [
        ['bootstrap->beforeCompile', 0, 300],
        ['beforeCompile->afterCompile', 300, 1500],
        ['minify(processAssets)', 1200, 500],
        ['afterCompile->done', 1800, 200],
      ].map(([name, after, costs]) => ({ name, startAt: START + after, costs })),
    },
    resolver: [],
    loader: [],
    plugin: {},
    moduleCodeMap: {},
    moduleGraph: {
      modules,
      dependencies: [],
      moduleGraphModules: [],
      exports: [],
      sideEffects: [],
      variables: [],
    },
    chunkGraph: {
      assets,
      chunks: [
        {
          id: 'main',
          name: 'main',
          initial: true,
          entry: true,
          size: 69000,
          parsedSize: 60000,
          assets: ['main.js', 'main.css'],
          modules: modules.map(({ id }) => id),
          dependencies: [],
          imported: [],
        },
      ],
      entrypoints: [{ id: 1, name: 'main', chunks: ['main'], assets: ['main.js', 'main.css'], size: 69000 }],
    },
    packageGraph: {
      packages: [
        {
          id: 1,
          name: 'dates',
          version: '1.0.0',
          root: '/library/node_modules/dates',
          modules: [3],
          size: modules[2].size,
          duplicates: [],
        },
      ],
      dependencies: [],
    },
    otherReports: { tileReportHtml: '' },
  },
};
const client = { root: 'dist', answers: { '/manifest.json': manifest } };

export const releases = { '@rsdoctor/client@0.4.13': client, '@rsdoctor/client@1.6.5': client };
