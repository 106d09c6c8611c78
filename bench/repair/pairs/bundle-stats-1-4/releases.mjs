const CSS = 8000;
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
const prefixed = (prefix, object) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [prefix + key, value]));
const valued = (figures) => mapValues(figures, (value) => ({ value }));

/** One build of a small app, whose script is `js` bytes long. */
function build(number, js) {
  const assets = [
    { name: 'main.js', size: js },
    { name: 'main.css', size: CSS },
  ];
  const files = assets.map(({ name }) => name);
  const modules = [
    { name: './src/index.js', size: js - 9000, chunks: [1] },
    { name: './node_modules/preact/index.js', size: 9000, chunks: [1] },
  ];
  return {
    number,
    meta: { builtAt: '2023-11-14T22:13:20.000Z', hash: `abc${number}` },
    stats: {
      assets,
      modules,
      entrypoints: { main: { assets: files } },
      chunks: [{ id: 1, entry: true, initial: true, files, names: ['main'] }],
    },
    totals: { totalSizeByTypeALL: js + CSS, totalInitialSizeJS: js, totalInitialSizeCSS: CSS },
    sizes: prefixed('totalSizeByType', { JS: js, CSS, IMG: 0, MEDIA: 0, FONT: 0, HTML: 0, OTHER: 0 }),
    counts: {
      cacheInvalidation: 0,
      moduleCount: 2,
      chunkCount: 2,
      assetCount: 2,
      packageCount: 1,
      duplicatePackagesCount: 0,
    },
  };
}
const BUILDS = [build(2, 99000), build(1, 90000)];
const compared = (figures, kind) =>
  mapValues(figures, (current, key) => ({ current, baseline: BUILDS[1][kind][key] }));

// The command makes a "job" of each build, in a shape that differs between the releases.
const oldJob = ({ number, meta, stats, totals, sizes, counts }) => ({
  internalBuildNumber: number,
  meta: { webpack: { stats: meta } },
  rawData: { webpack: { stats } },
  stats: { webpack: { assets: valued({ ...totals, ...sizes }), ...valued(counts) } },
  summary: {
    ...prefixed('webpack.assets.', compared(totals, 'totals')),
    ...prefixed('webpack.', compared(counts, 'counts')),
  },
});
const byName = (list, more) =>
  Object.fromEntries(list.map(({ name, size }) => [name, { name, value: size, ...more }]));
const newJob = ({ number, meta, stats, totals, sizes, counts }) => ({
  internalBuildNumber: number,
  label: `Job #${number}`,
  meta: { webpack: { ...meta, chunks: [{ id: '1', name: 'main' }] } },
  rawData: { webpack: stats },
  summary: {
    webpack: {
      ...compared(totals, 'totals'),
      ...compared(counts, 'counts'),
      duplicateModulesCount: { baseline: 0, current: 0 },
      duplicateCode: { baseline: 0, current: 0 },
    },
  },
  metrics: {
    webpack: {
      ...valued({ ...totals, ...counts }),
      sizes: valued(sizes),
      assets: byName(stats.assets, { isEntry: true, isInitial: true, isChunk: true, chunkId: '1' }),
      modules: byName(stats.modules, { chunkIds: ['1'] }),
      packages: byName([{ name: 'preact', size: 9000 }], { path: './node_modules/preact' }),
    },
  },
});
const data = (job) => `window.__INITIAL_DATA__ = ${JSON.stringify(BUILDS.map(job))};`;

export const releases = {
  '@bundle-stats/html-templates@1.15.8': {
    root: 'dist',
    links: { 'window.__INITIAL_DATA__ = [];': data(oldJob) },
  },
  '@bundle-stats/html-templates@4.22.3': {
    root: 'dist',
    links: { 'window.__INITIAL_DATA__ = [];': data(newJob) },
  },
};
