import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRecording, parseTour } from '../../lib/format/index.js';
import { partsOf } from '../../lib/target/find/selector-syntax.js';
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

const many = (item) => Array(5000).fill(item);
const manyNames = (prefix) => Object.fromEntries(many(1).map((value, at) => [prefix + at, value]));

test.each([
  ['steps', { steps: many({ titel: 'x' }) }],
  ['actions', withStep({ actions: many({ do: 'type' }) })],
  ['buttons', withStep({ buttons: many('nxet') })],
  ['selectors', withStep({ target: many('#1') })],
  ['languages', withStep({ title: manyNames('1') })],
  ['lists in lists', { steps: Array(70).fill({ buttons: Array(70).fill('nxet') }) }],
])('faulty %s are listed no further than an error can', (_, file) => {
  expect(() => parseTour(file)).toThrow('more than 100 faults');
});

test('a recording, too, says that it has more faults than are listed', () => {
  expect(() => fromRecording({ steps: many({}) })).toThrow('The recording has more than 100 faults');
});

test('a host too long to exist is refused before it is encoded, and a long login or path is not', () => {
  const faultsAt = (url) => faultsOf(withStep({ url })).length;
  const long = '漢'.repeat(300);
  const hosts = [`https://${long}/`, ` //${long}`, `http:\\\\a@${long}`, `ht\ttp://${'漢\n'.repeat(300)}`];
  expect(hosts.map(faultsAt)).toEqual([1, 1, 1, 1]);
  expect([`https://${long}@漢.example/${long}`, `/${long}`, long].map(faultsAt)).toEqual([0, 0, 0]);
});

test('a recorded step keeps its first 10 selectors, and says so', () => {
  const warnings = [];
  const steps = [{ type: 'click', selectors: Object.keys(manyNames('#a')) }];
  const file = fromRecording({ steps }, { onWarning: (message) => warnings.push(message) });
  expect(file.steps[0].target).toHaveLength(10);
  expect(warnings).toEqual([expect.stringContaining('first 10 selectors')]);
});

test('a path is split in one pass, as a look ahead from each >>> would split it', () => {
  const pieces = fc.array(fc.constantFrom('>>>', '>', '[', ']', '"', "'", ' ', 'a'), { maxLength: 12 });
  const isSame = (list) => {
    const selector = list.join('');
    expect(partsOf(selector)).toEqual(selector.split(/>>>(?![^[]*["']\s*\])/).map((part) => part.trim()));
  };
  fc.assert(fc.property(pieces, isSame), { seed: 1, numRuns: 2000 });
});

test('a reserved name among languages is the one fault', () => {
  const faults = faultsOf(withStep({ title: { en: 'Hi', constructor: 'Hi' } }));
  expect(faults.map(({ message }) => message)).toEqual([expect.stringContaining('reserved')]);
});
