// The light reader may pass a file on, but must never give what the full one would not.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asOptions } from '../../lib/onboarding/file/as-options.js';
import { isEveryday } from '../../lib/onboarding/file/everyday.js';
import { readResponse } from '../../lib/onboarding/file/full.js';
import { readPlainJson } from '../../lib/onboarding/file/plain-json.js';
import { ADDRESS, bytesOf, changed, EVERY_FIELD, EVERYDAY, pathsIn } from './support.js';

const TEXT = JSON.stringify(EVERYDAY, null, 2);
const RUNS = 4000;

/** Returns whether the light reader took the file. */
function agree(file) {
  const bytes = bytesOf(file);
  const value = readPlainJson(bytes);
  if (!isEveryday(value)) return false;
  expect(asOptions(value, ADDRESS)).toStrictEqual(readResponse(new Response(), bytes, ADDRESS));
  return true;
}

/** Both readers must have had a fair share, or the files were too wild or too tame to tell anything. */
function expectAgreement(files) {
  let taken = 0;
  fc.assert(
    fc.property(files, (file) => {
      taken += Number(agree(file));
    }),
    { seed: 1, numRuns: RUNS },
  );
  expect(taken / RUNS).toBeGreaterThan(0.02);
  expect(taken / RUNS).toBeLessThan(0.9);
}

test.each([
  ['plain JSON', TEXT],
  ['a byte-order mark and CRLF', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
  ['comments', `// "top\n${TEXT.replaceAll('\n', ' /* a: " */ // b,]\n')}`],
  ['trailing commas', TEXT.replace(/\n\s*[}\]]/g, ', // last$&')],
])('an everyday file with %s needs no full reader', (_, text) => {
  expect(agree(text)).toBe(true);
});

test('they agree on a file with a value changed, or a field added', () => {
  const rich = JSON.parse(EVERY_FIELD);
  const paths = pathsIn(EVERYDAY);
  const keys = [...pathsIn(rich), ...paths].map((path) => path.at(-1));
  const odd = [
    'user',
    'locale',
    'storage',
    'container',
    'onClick',
    'content',
    'steps',
    'prototype',
    'toString',
  ];
  const values = fc.constantFrom(
    ...[
      undefined,
      null,
      true,
      false,
      0,
      -1,
      1,
      2,
      1.5,
      '',
      ' ',
      'a',
      'welcome',
      'javascript:a',
      '//',
      '2026-02-30',
    ],
    ...[
      [],
      [''],
      ['a'],
      ['welcome'],
      [0],
      [[]],
      [{}],
      {},
      { en: 'a' },
      { english: 'a' },
      { en: 1 },
      { title: 'a' },
    ],
    ...['aria/a', 'xpath/a', 'a >>> b', '#1', 'a[', { steps: [{}] }],
  );
  const withKey = fc
    .tuple(fc.constantFrom(...paths), fc.constantFrom(...new Set([...keys, ...odd])))
    .map(([path, key]) => [...path.slice(0, -1), key]);
  const places = fc.oneof(fc.constantFrom(...paths), withKey);
  expectAgreement(fc.tuple(places, values).map(([path, value]) => changed(EVERYDAY, path, value)));
});

test('they agree on a file with its text changed', () => {
  const pieces = fc.constantFrom(
    ...[
      '',
      ...',:"\\/*[]{}\n\r\t \0\uFEFF\u00a0\u2028\x1a',
      '//',
      '/*',
      '*/',
      '/**/',
      '/*/',
      '//\0\n',
      '[,]',
      ',,',
    ],
    ...['"id": "a",', '"\\u0069d": "a",', '"gap": 1,', '"__proto__": 1,', '"valueOf": 1,', 'e999', '-', '0'],
    `"deep": ${'['.repeat(29)}${']'.repeat(29)},`,
  );
  const seams = [0, ...[...TEXT.matchAll(/[{}[\],:\d]/g)].map(({ index }) => index + 1)];
  const edit = fc.tuple(
    fc.oneof(fc.nat(TEXT.length), fc.constantFrom(...seams)),
    fc.constantFrom(0, 0, 1),
    pieces,
  );
  const edited = (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut);
  expectAgreement(fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) => edits.reduce(edited, TEXT)));
});

test('they agree on selectors', () => {
  const piece = fc.constantFrom(
    ...'a#. >[]="\'-1,:\\/*',
    '#a',
    '.b',
    '[a="b"]',
    '[a=b]',
    'text/',
    ' > ',
    'li',
  );
  const selectors = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
  expectAgreement(selectors.map((target) => ({ hints: [{ id: 'a', target }] })));
});

test('they agree at the limit of nesting', () => {
  const nested = (depth) => (depth ? { $not: nested(depth - 1) } : {});
  const taken = [28, 29].map((depth) =>
    agree({ hints: [{ id: 'a', target: 'a', audience: nested(depth) }] }),
  );
  expect(taken).toEqual([true, false]);
});
