import { hostPage } from '../../pages/host-page.mjs';

const LOANS = JSON.stringify([
  { Title: 'Emma', Shelf: 'Novels', Loans: 12 },
  { Title: 'Dracula', Shelf: 'Novels', Loans: 9 },
  { Title: 'Walden', Shelf: 'Essays', Loans: 4 },
]);
const page = hostPage(
  'Perspective',
  'margin: 0',
  '<perspective-viewer style="position: absolute; inset: 0"></perspective-viewer>',
);
const VIEWER = "const viewer = document.querySelector('perspective-viewer');";
const OPEN = "await viewer.toggleConfig(); viewer.classList.add('loaded');";
// The server here does not give WebAssembly the type that streaming asks for.
const WASM =
  'WebAssembly.instantiateStreaming = async (file, imports) => WebAssembly.instantiate(await (await file).arrayBuffer(), imports);';

export const releases = {
  '@finos/perspective-viewer@0.4.8': {
    root: 'dist/umd',
    copies: {
      '/icons/': ['material-icons@1.13.14', 'iconfont'],
      '/grid/': ['@finos/perspective-viewer-hypergrid@0.4.8', 'dist/umd'],
    },
    index: page(
      ['/material.css', '/icons/material-icons.css'],
      ['/grid/perspective-viewer-hypergrid.js', '/perspective-viewer.js'],
      `${VIEWER} addEventListener('WebComponentsReady', async () => {
        await viewer.load(${LOANS});
        ${OPEN}
      });`,
    ),
  },
  '@finos/perspective-viewer@3.8.0': {
    root: 'dist',
    copies: {
      '/perspective/dist/': ['@finos/perspective@3.8.0', 'dist'],
      '/grid/': ['@finos/perspective-viewer-datagrid@3.8.0', 'dist'],
    },
    index: page(
      ['/css/pro.css'],
      [],
      `${WASM}
      (async () => {
        await import('/cdn/perspective-viewer.js');
        await import('/grid/cdn/perspective-viewer-datagrid.js');
        const { default: perspective } = await import('/perspective/dist/cdn/perspective.js');
        ${VIEWER}
        await viewer.load((await perspective.worker()).table(${LOANS}));
        ${OPEN}
      })();`,
    ),
  },
};
