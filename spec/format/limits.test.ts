import { expect, test } from 'vitest';
import { parseTour } from '../../lib/format/index.js';
import { faultsOf, withStep } from './support.js';

const stepsOf = (length) =>
  Array.from({ length }, (_, at) => ({ id: `s${at}`, target: `#s${at}`, title: 'Hi' }));

test('10,000 steps are read', () => {
  expect(parseTour(JSON.stringify({ steps: stepsOf(10_000) })).steps).toHaveLength(10_000);
});

function circular() {
  const file = { steps: [{}] };
  file.data = file;
  return file;
}

/** Small in memory, and a billion values to walk. */
function doubled() {
  let data = {};
  for (let level = 0; level < 30; level++) data = { a: data, b: data };
  return { steps: [{}], data };
}

test.each([
  ['steps', () => JSON.stringify({ steps: stepsOf(10_001) }), '10,000'],
  ['bytes', () => Buffer.alloc(6e6, ' '), '5 MB'],
  ['text', () => ' '.repeat(6e6), '5 MB'],
  ['text in an object', () => withStep({ body: 'a'.repeat(6e6) }), '5 MB'],
  ['nesting', () => '['.repeat(1e6), '32 levels'],
  ['a circle', circular, '32 levels'],
  ['values', () => `[${'1,'.repeat(2e6)}]`, '500,000'],
  ['shared values', doubled, '500,000'],
  ['a path', () => withStep({ target: Array(33).fill('a').join(' >>> ') }), '32 levels'],
  ['a selector', () => withStep({ target: '>>>'.repeat(1e6) }), '2,000'],
])('%s past the limit is the one fault', (_, make, words) => {
  expect(faultsOf(make()).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test('an error lists 100 faults and says that there are more', () => {
  const text = JSON.stringify({ steps: Array(5000).fill({ titel: 'x' }) });
  expect(faultsOf(text)).toHaveLength(100);
  expect(() => parseTour(text)).toThrow('more than 100 faults');
});
