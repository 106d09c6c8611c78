import { build } from 'esbuild';

/** An esbuild plugin: a file in styles/ becomes a module whose default export is its minified text. */
export const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]styles[\\/][\w-]+\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
      return { contents: outputFiles[0].text.trim(), loader: 'text' };
    });
  },
};
