// Markup that loads real UI kits into a test page.
import { build } from 'esbuild';
import { root } from './server.js';

export const BOOTSTRAP = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`;

const SHOELACE = '/node_modules/@shoelace-style/shoelace/cdn';

/** The theme and the named components, such as `shoelace('dialog', 'input')`. */
export const shoelace = (...names) =>
  `<link rel="stylesheet" href="${SHOELACE}/themes/light.css">${names
    .map((name) => `<script type="module" src="${SHOELACE}/components/${name}/${name}.js"></script>`)
    .join('')}`;

/** A page that renders the component `App`, which this JSX source defines. */
export async function reactPage(source) {
  const { outputFiles } = await build({
    stdin: {
      contents: `${source}
        import { createRoot } from 'react-dom/client';
        createRoot(document.getElementById('app')).render(<App />);`,
      loader: 'jsx',
      resolveDir: root,
    },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
  return `<div id="app"></div><script>${outputFiles[0].text}</script>`;
}
