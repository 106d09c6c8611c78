import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/server.js';

const BASE = ['wizard', 'target', 'overlay'];
const BELOW_TOP = [...BASE, 'tour', 'stepper', 'demo'];
const MAY_IMPORT = {
  wizard: [],
  target: [],
  overlay: [],
  tour: BASE,
  stepper: ['wizard'],
  demo: [...BASE, 'tour'],
  format: BELOW_TOP,
  react: BELOW_TOP,
  cli: [...BELOW_TOP, 'format'],
};

const lib = join(root, 'lib');
const folderOf = (path) => path.split('/')[0];
const files = readdirSync(lib, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\.tsx?$/.test(path));

// Read from the text and not from a bundle, so that imports of types count too.
const imports = files.flatMap((file) => {
  const code = readFileSync(join(lib, file), 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
  return [...code.matchAll(/(?:\bfrom |^import |\bimport\()'([^'\s]+)'/gm)].map(([, name]) => ({
    file,
    name,
    from: folderOf(file),
    to: name.startsWith('.') ? folderOf(posix.join(posix.dirname(file), name)) : undefined,
  }));
});

test('every folder of lib/ has its place in the order', () => {
  expect(Object.keys(MAY_IMPORT)).toEqual(expect.arrayContaining([...new Set(files.map(folderOf))]));
});

test('imports between folders run one way', () => {
  const crossing = imports.filter(({ from, to }) => to && to !== from && to !== '..');
  expect(crossing).toContainEqual(expect.objectContaining({ from: 'tour', to: 'wizard' }));
  expect(crossing.filter(({ from, to }) => !MAY_IMPORT[from].includes(to))).toEqual([]);
});

test('the wizard imports nothing from outside its folder', () => {
  expect(imports.filter(({ from, to }) => from === 'wizard' && to !== 'wizard')).toEqual([]);
});

test('only the command imports from Node', () => {
  expect(imports.filter(({ from, name }) => name.startsWith('node:') && from !== 'cli')).toEqual([]);
});
