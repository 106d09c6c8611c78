// Builds one file of an app as each of the common bundlers does for production, into `<out>/main.js`.
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import webpack from 'webpack';

export const BUNDLERS = {
  esbuild: (app, entry, out) =>
    esbuild({
      entryPoints: { main: join(app, entry) },
      outdir: join(app, out),
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
    }),
  Vite: (app, entry, out) =>
    vite({
      root: app,
      base: './',
      logLevel: 'error',
      configFile: false,
      build: {
        outDir: out,
        rolldownOptions: { input: join(app, entry), output: { entryFileNames: 'main.js' } },
      },
    }),
  webpack: (app, entry, out, { minify }) =>
    new Promise((resolve, reject) => {
      const output = { path: join(app, out), module: true, filename: 'main.js', chunkFilename: '[id].js' };
      const config = {
        mode: 'production',
        context: app,
        entry: `./${entry}`,
        output,
        optimization: { minimize: minify },
        experiments: { outputModule: true },
      };
      webpack(config, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? new Error(stats.toString())) : resolve(),
      );
    }),
};
