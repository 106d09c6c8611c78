// Builds the module tag: footlight.js, and the chunks that it fetches when it needs them.
// Unlike esbuild, Rolldown knows what has been loaded before each `import()`, and so makes few chunks.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { minify } from 'terser';
import { root } from '../setup/checkout.mjs';
import { minifiedSheet, STYLE_SHEET } from './css-as-text.mjs';
import { licencesOf } from './licences.mjs';

/** Chrome compiles all of a file that begins with this while it arrives, and so off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const ENTRY = join(root, 'lib/tag/index.ts');

const sheetsAsText = {
  name: 'sheets-as-text',
  load: {
    filter: { id: STYLE_SHEET },
    handler: async (path) => ({ code: await minifiedSheet(path), moduleType: 'text' }),
  },
};

/** What a tour shares with a `target` rule and the checklist, which should not have to fetch all the rest. */
const SHARED = [
  'lib/dom/elements.ts',
  'lib/dom/page-text.ts',
  'lib/format/on-demand.ts',
  'lib/format/selectors/compile.ts',
  'lib/shared/address-secrets.ts',
  'lib/target/find/find.ts',
  'lib/target/measure/clips.ts',
  'lib/target/watch.ts',
  'styles/buttons.css',
  'styles/tokens.css',
];

const isAmong = (files) => (path) => files.some((file) => join(root, file) === path);

/** A few large chunks gzip better than many small ones. Each has all that its files import, unless one before it has. */
const GROUPS = [
  // No chunk may import footlight.js, which a page may have loaded by another address, as with `?v=2`.
  { name: 'start', tags: ['$initial'], test: (path) => path !== ENTRY },
  { name: 'address', test: isAmong(['lib/tour/address.ts']) },
  { name: 'shared', test: isAmong(SHARED) },
  { name: 'reading', test: isAmong(['lib/onboarding/file/read-tour.ts']) },
  { name: 'drawing', test: isAmong(['lib/onboarding/play.ts']) },
];

/** The tag's `files` by name, and the `chunks` that they were made from. */
export async function bundleTag() {
  const bundle = await rolldown({
    input: { footlight: ENTRY },
    cwd: root,
    platform: 'browser',
    transform: { target: 'es2022' },
    plugins: [sheetsAsText],
  });
  const { output: chunks } = await bundle.generate({
    chunkFileNames: '[hash].js',
    minify: true,
    codeSplitting: { groups: GROUPS },
  });
  await bundle.close();
  const files = new Map();
  for (const { name, fileName, code } of chunks) {
    const preamble = ['shared', 'reading', 'drawing'].includes(name) ? COMPILE_HINT : undefined;
    // A second minifier takes off half a kilobyte more. Rolldown's short names gzip better than its own.
    const options = {
      module: true,
      ecma: 2022,
      compress: { passes: 2 },
      mangle: false,
      format: { preamble },
    };
    files.set(fileName, (await minify(code, options)).code);
  }
  return { files, chunks };
}

export async function buildTag(folder) {
  const { files, chunks } = await bundleTag();
  files.set('LICENSES.md', await licencesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));
  await mkdir(folder, { recursive: true });
  await Promise.all([...files].map(([name, code]) => writeFile(join(folder, name), code)));
}
