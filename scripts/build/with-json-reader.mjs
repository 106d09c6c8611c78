import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('jsonc-parser/package.json');
const entry = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).module);
const licence = readFileSync(join(dirname(manifest), 'LICENSE.md'), 'utf8');

/**
 * Puts jsonc-parser in our own files, with its licence. No bundler can follow its `main`, which is what a build for Node
 * picks, and Node cannot load its `module`.
 */
export const withJsonReader = {
  name: 'with-json-reader',
  setup(build) {
    build.onResolve({ filter: /^jsonc-parser$/ }, () => ({ path: entry, sideEffects: false }));
    build.onLoad({ filter: /jsonc-parser.*main\.js$/ }, ({ path }) => ({
      contents: `/*! jsonc-parser\n${licence}*/\n${readFileSync(path, 'utf8')}`,
    }));
  },
};
