import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTour } from '../../lib/format/index.js';
import { EVERY_OPTION, faultsOf, withStep } from './support.js';

const text = JSON.stringify(EVERY_OPTION, null, 2);
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a view into a larger buffer', Buffer.from(`xx${text}xx`).subarray(2, -2)],
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['a byte-order mark in text', `\uFEFF${text}`],
  ['UTF-16 LE', utf16(`\uFEFF${text}`)],
  ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['comments', `// top\n${text.replaceAll('\n', ' /* a */ // b\n')}`],
  ['trailing commas', text.replace(/\n\s*[}\]]/g, ',$&')],
])('%s gives the same tour', (_, input) => {
  expect(parseTour(input)).toEqual(EVERY_OPTION);
});

test('any text stays as it is', () => {
  const survives = (title) =>
    parseTour(Buffer.from(JSON.stringify(withStep({ title })))).steps[0].title === title;
  expect(survives('\uFFFD')).toBe(true);
  fc.assert(fc.property(fc.string({ unit: 'binary' }), survives), { seed: 1 });
});

test('a legacy encoding is named, at its first byte', () => {
  expect(faultsOf(Buffer.from('{ "steps": [\n{ "title": "Größe" }] }', 'latin1'))).toEqual([
    { path: '', line: 2, column: 15, message: expect.stringMatching(/Windows-1252.*Save it as UTF-8/) },
  ]);
});

test.each([
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])],
  ['cut short', utf16(`\uFEFF${text}`).subarray(0, 41)],
  ['Save it as UTF-8', utf16(text)],
  ['Save it as UTF-8', utf16(text).swap16()],
  ['UTF-16 that was read as UTF-8', utf16(`\uFEFF${text}`).toString()],
])('the message says "%s"', (words, input) => {
  expect(() => parseTour(input)).toThrow(words);
});
