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
const DRAWING = join(root, 'lib/tour/run/index.ts');

const sheetsAsText = {
  name: 'sheets-as-text',
  load: {
    filter: { id: STYLE_SHEET },
    handler: async (path) => ({ code: await minifiedSheet(path), moduleType: 'text' }),
  },
};

/** No chunk may import footlight.js, which a page may have loaded by another address, as with `?v=2`. */
const GROUPS = [{ name: 'start', tags: ['$initial'], test: (path) => path !== ENTRY }];

/** The names of a chunk and of all that it imports at once. */
function withImports(chunk, chunks) {
  const names = new Set([chunk.fileName]);
  for (const name of names)
    for (const imported of chunks.find(({ fileName }) => fileName === name).imports) names.add(imported);
  return [...names];
}

/** The tag's `files` by name, and the names of those that draw a tour. */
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
  const neededBy = (path) =>
    withImports(
      chunks.find(({ moduleIds }) => moduleIds.includes(path)),
      chunks,
    );
  const drawing = neededBy(DRAWING).filter((name) => !neededBy(ENTRY).includes(name));
  const files = new Map();
  for (const { fileName, code } of chunks) {
    const preamble = drawing.includes(fileName) ? COMPILE_HINT : undefined;
    const smaller = await minify(code, { module: true, ecma: 2022, format: { preamble } });
    files.set(fileName, smaller.code);
  }
  return { files, drawing, chunks };
}

export async function buildTag(folder) {
  const { files, chunks } = await bundleTag();
  files.set('LICENSES.md', await licencesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));
  await mkdir(folder, { recursive: true });
  await Promise.all([...files].map(([name, code]) => writeFile(join(folder, name), code)));
}
