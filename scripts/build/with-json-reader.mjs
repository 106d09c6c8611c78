import { readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('jsonc-parser/package.json');
const entry = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).module);
const LICENCE = 'jsonc-parser.LICENSE.md';
const NOTICE = `/*! jsonc-parser, Copyright (c) Microsoft, MIT licence: see footlight/dist/${LICENCE} */`;

/**
 * Puts jsonc-parser in our own files, with its licence. No bundler can follow its `main`, which is what a build for Node
 * picks, and Node cannot load its `module`.
 */
export const withJsonReader = {
  name: 'with-json-reader',
  setup(build) {
    build.onResolve({ filter: /^jsonc-parser$/ }, () => ({ path: entry, sideEffects: false }));
    build.onLoad({ filter: /jsonc-parser.*main\.js$/ }, ({ path }) => ({
      contents: `${NOTICE}\n${readFileSync(path, 'utf8')}`,
    }));
    build.onEnd(() => cp(join(dirname(manifest), 'LICENSE.md'), join(build.initialOptions.outdir, LICENCE)));
  },
};
