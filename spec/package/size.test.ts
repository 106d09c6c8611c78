import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';

/** What a user's bundler ships for one import: its gzipped size, and the files that add to it. */
async function ship(name, entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} } from './lib/${entry}/index.ts'`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    plugins: [cssAsText],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
  };
}

test.for([
  ['createTour', 'tour', 26_000],
  ['createWizard', 'wizard', 4000],
])('%s is within its budget', async ([name, entry, budget]) => {
  expect((await ship(name, entry)).bytes).toBeLessThanOrEqual(budget);
});

test('a tour ships nothing of the stepper, demos, hints, the checklist or file parsing', async () => {
  const { files } = await ship('createTour', 'tour');
  expect(files).toContain('lib/overlay/overlay.ts');
  expect(
    files.filter((file) => /stepper|demo|hints|beacon|checklist|ticks|format|react|node_modules/.test(file)),
  ).toEqual([]);
});

test('a wizard ships no plugin', async () => {
  const { files } = await ship('createWizard', 'wizard');
  expect(files).toContain('lib/wizard/move.ts');
  expect(files.filter((file) => /persist|store|auto-advance|history|nest/.test(file))).toEqual([]);
});
