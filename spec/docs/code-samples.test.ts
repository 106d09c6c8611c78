import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { withWorkFolder } from '../../scripts/build/work-folder.mjs';
import { run } from '../support/scratch.js';
import { root } from '../support/server.js';
import { samples } from './samples.js';

// The Angular sample is compiled and run with Angular itself, in spec/libraries/.
const samplesIn = (...languages) =>
  samples.filter(({ language, code }) => languages.includes(language) && !code.includes("'@angular/"));

/** What the compiler says of some samples, each a module of its own, with the line numbers of their pages. */
const compile = (chosen, options) =>
  withWorkFolder(async (folder) => {
    for (const { page, line, language, code } of chosen) {
      await writeFile(join(folder, `${basename(page)}-${line}.${language}`), '\n'.repeat(line) + code);
    }
    const project = {
      extends: join(root, 'spec/types/tsconfig.json'),
      compilerOptions: {
        moduleDetection: 'force',
        noUnusedLocals: false,
        noUnusedParameters: false,
        ...options,
      },
      include: ['*', join(root, 'lib/css.d.ts')],
    };
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(project));
    const compiled = run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc'));
    return compiled.catch((error) => error.stdout || error.message);
  });

test('the TypeScript samples compile', async () => {
  expect(samplesIn('ts')).not.toEqual([]);
  expect(await compile(samplesIn('ts', 'tsx'))).toBe('');
});

test('the JavaScript samples compile, with no need to annotate their parameters', async () => {
  const options = { allowJs: true, checkJs: true, noImplicitAny: false };
  const wrong = {
    page: 'wrong.md',
    line: 1,
    language: 'js',
    code: "import { createTour } from 'footlight'; createTour({ steps: [{ hitTest: 'solid' }] });",
  };
  const faults = (await compile([...samplesIn('js', 'jsx'), wrong], options)).split(/\n(?=\S)/);
  // The one fault shows that JavaScript is checked, and against the real types.
  expect(faults).toEqual([expect.stringMatching(/^wrong\.md.*solid/s)]);
});
