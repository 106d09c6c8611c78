import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';

/** What a user's bundler ships for one import: its gzipped size, and the files that add to it. */
async function ship(name, source) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} } from './${source}'`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    preserveSymlinks: true,
    plugins: [cssAsText],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  return {
    bytes: gzipSync(outputFiles[0].contents).length,
    packages: [
      ...new Set(files.flatMap((file) => file.match(/(?<=node_modules\/)(?:@[^/]+\/)?[^/]+/) ?? [])),
    ].sort(),
    /** The shipped files under some paths. A path that does not exist throws, so a rename cannot disarm a test. */
    under: (...paths) =>
      paths.flatMap((path) => {
        if (!existsSync(join(root, path))) throw new Error(`There is no ${path}`);
        return files.filter((file) => file.startsWith(path));
      }),
  };
}

test.for([
  ['createTour', 'lib/index.ts', 73_000],
  ['createWizard', 'lib/wizard/index.ts', 7000],
])('%s, with its dependencies, is within its guard rail', async ([name, source, most]) => {
  expect((await ship(name, source)).bytes).toBeLessThanOrEqual(most);
});

test('a tour ships Floating UI and focus-trap, and nothing of the other features', async () => {
  const { under, packages } = await ship('createTour', 'lib/index.ts');
  expect(under('lib/overlay')).toContain('lib/overlay/overlay.ts');
  expect(packages).toEqual([
    '@floating-ui/core',
    '@floating-ui/dom',
    '@floating-ui/utils',
    'focus-trap',
    'tabbable',
  ]);
  expect(
    under(
      'lib/stepper',
      'lib/demo',
      'lib/hints',
      'lib/checklist',
      'lib/format',
      'lib/react',
      'lib/editor',
      'lib/markdown',
      'lib/locales',
    ),
  ).toEqual([]);
});

test('the half of a tour that draws nothing ships no overlay, style sheet or package', async () => {
  const { under, packages } = await ship('buildTour', 'lib/tour/tour.ts');
  expect(under('lib/tour')).toContain('lib/tour/progress.ts');
  expect([...under('lib/tour/run', 'lib/overlay', 'lib/target/measure', 'styles'), ...packages]).toEqual([]);
});

test('a wizard ships no plugin', async () => {
  const { under, packages } = await ship('createWizard', 'lib/wizard/index.ts');
  expect(under('lib/wizard')).toContain('lib/wizard/move.ts');
  expect([...under('lib/wizard/plugins', 'lib/shared/store.ts'), ...packages]).toEqual([]);
});

test('a plain tour file ships no Markdown, languages, actions or accessible names before its first label', async () => {
  const contents = `export { createTour } from './dist/tour/index.js'; export { parseTour } from './dist/format/index.js';`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const first = new Set(['out/stdin.js']);
  for (const file of first)
    for (const { path, kind } of metafile.outputs[file].imports)
      if (kind === 'import-statement') first.add(path);
  const isFirst = ({ path }) => first.has(`out/${basename(path)}`);
  const having = (words) => outputFiles.filter(({ text }) => text.includes(words)).map(isFirst);

  expect(having('Unknown option')).toEqual([true]);
  for (const words of ['relative.invalid', 'Weiter', 'keeps moving', 'Submit Query'])
    expect(having(words), words).toEqual([false]);
  const bytes = outputFiles.filter(isFirst).reduce((sum, file) => sum + gzipSync(file.contents).length, 0);
  expect(bytes).toBeLessThan(93_000);
});
