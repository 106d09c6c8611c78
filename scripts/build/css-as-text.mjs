import { build } from 'esbuild';

export const STYLE_SHEET = /[\\/]styles[\\/][\w-]+\.css$/;

export async function minifiedSheet(path) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
  return outputFiles[0].text.trim();
}

/** An esbuild plugin: a file in styles/ becomes a module whose default export is its minified text. */
export const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: STYLE_SHEET }, async ({ path }) => ({
      contents: await minifiedSheet(path),
      loader: 'text',
    }));
  },
};
