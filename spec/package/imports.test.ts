import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/server.js';

const BASE = ['shared', 'dom', 'wizard', 'target', 'overlay'];
const BELOW_TOP = [...BASE, 'tour', 'stepper', 'actions', 'demo'];
const MAY_IMPORT = {
  shared: [],
  dom: [],
  wizard: ['shared'],
  target: ['shared', 'dom'],
  overlay: ['shared', 'dom', 'target'],
  tour: BASE,
  hints: [...BASE, 'tour'],
  checklist: [...BASE, 'tour'],
  stepper: ['shared', 'dom', 'wizard'],
  actions: ['shared', 'dom', 'wizard', 'target', 'tour'],
  demo: ['shared', 'dom', 'wizard', 'target', 'tour', 'actions'],
  markdown: ['dom'],
  locales: ['tour', 'hints', 'checklist', 'stepper'],
  format: [...BASE, 'tour', 'actions', 'markdown', 'locales'],
  onboarding: [...BASE, 'tour', 'hints', 'checklist', 'locales', 'format'],
  tag: ['shared', 'tour', 'onboarding'],
  react: [...BELOW_TOP, 'onboarding'],
  vue: [...BASE, 'tour'],
  selectors: ['shared', 'dom', 'format'],
  editor: [...BASE, 'tour', 'format', 'selectors', 'actions'],
  repair: ['shared', 'dom', 'target', 'format', 'selectors'],
  'page-copy': ['shared', 'dom'],
  viewer: [...BELOW_TOP, 'markdown', 'format', 'onboarding', 'page-copy'],
  cli: [...BELOW_TOP, 'format', 'onboarding', 'selectors', 'editor', 'repair', 'page-copy', 'viewer'],
};

const lib = join(root, 'lib');
const folderOf = (path) => path.split('/')[0];
const files = readdirSync(lib, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\.tsx?$/.test(path));

// Read from the text and not from a bundle, so that imports of types count too.
const imports = files.flatMap((file) => {
  const code = readFileSync(join(lib, file), 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  return [...code.matchAll(/(?:\bfrom |^import |\bimport\()'([^'\s]+)'/gm)].map(([, name]) => {
    const path = name.startsWith('.')
      ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts')
      : undefined;
    return { file, name, path, from: folderOf(file), to: path && folderOf(path) };
  });
});

/** The first ring of files that import one another, if there is one. */
function findCycle(edges) {
  const cleared = new Set();
  function search(file, way) {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const { path } of edges.filter((edge) => edge.file === file && edge.path)) {
      const cycle = search(path, [...way, file]);
      if (cycle) return cycle;
    }
    cleared.add(file);
  }
  return edges.map(({ file }) => search(file, [])).find(Boolean);
}

test('every folder of lib/ has its place in the order', () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining([...new Set(files.map(folderOf))]));
});

test('imports between folders run one way', () => {
  const crossing = imports.filter(({ from, to }) => to && to !== from && to !== '..');
  expect(crossing).toContainEqual(expect.objectContaining({ from: 'tour', to: 'wizard' }));
  expect(crossing.filter(({ from, to }) => !MAY_IMPORT[from].includes(to))).toEqual([]);
});

test('no file imports itself by way of others, not even for a type', () => {
  expect(findCycle(imports)).toBeUndefined();
  const turnBack = { file: 'overlay/overlay.ts', path: 'tour/run/renderer.ts' };
  expect(findCycle([...imports, turnBack])).toContain('overlay/overlay.ts');
});

test('the wizard imports no package, and nothing that knows the DOM', () => {
  expect(imports.filter(({ from, to }) => from === 'wizard' && to !== 'wizard' && to !== 'shared')).toEqual(
    [],
  );
});

test("only the wizard's own files reach its core", () => {
  const importers = imports.filter(({ path }) => path === 'wizard/core.ts').map(({ from }) => from);
  expect([...new Set(importers)]).toEqual(['wizard']);
});

test('all that draws a tour sits behind one import', () => {
  const isBehind = (path) => path?.startsWith('tour/run/');
  const crossing = imports.filter(
    ({ file, from, path }) => from !== 'cli' && !isBehind(file) && isBehind(path),
  );
  expect(crossing.map(({ file, path }) => [file, path])).toEqual([
    ['tour/eager.ts', 'tour/run/index.ts'],
    ['tour/lazy.ts', 'tour/run/index.ts'],
  ]);
});

test('only the command imports from Node', () => {
  expect(imports.filter(({ from, name }) => name.startsWith('node:') && from !== 'cli')).toEqual([]);
});

test("the command's code for the page imports nothing of the rest of the command", () => {
  const inPage = imports.filter(({ file }) => file.startsWith('cli/in-page/'));
  expect(inPage.length).toBeGreaterThan(0);
  expect(
    inPage.filter(
      ({ name, to, path }) => name.startsWith('node:') || (to === 'cli' && !path.startsWith('cli/in-page/')),
    ),
  ).toEqual([]);
});
