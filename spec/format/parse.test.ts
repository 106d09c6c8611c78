import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseTour } from '../../lib/format/index.js';
import { EVERY_OPTION, faultsOf, withStep, wordsShownBy } from './support.js';

test("every option comes through unchanged, without the file's own fields", () => {
  const file = { $schema: './schema.json', version: 1, fallbackLocale: 'en', ...EVERY_OPTION };
  expect(parseTour(file)).toStrictEqual(EVERY_OPTION);
  expect(parseTour(JSON.stringify(file))).toStrictEqual(EVERY_OPTION);
});

describe('faults', () => {
  test('one error lists them all, in the order of the text, with their places', () => {
    const text = [
      '{ "steps": [',
      '  { "id": "a", "titel": "Hi", "bdy": "There" },',
      '  { "id": "a", "hole": { "shape": "cirlce" } } ] }',
    ].join('\r\n');
    expect(faultsOf(text).map(({ path, line, column }) => [path, line, column])).toEqual([
      ['steps[0].titel', 2, 16],
      ['steps[0].bdy', 2, 31],
      ['steps[1].id', 3, 11],
      ['steps[1].hole.shape', 3, 35],
    ]);
    expect(() => parseTour(text)).toThrow(
      'has 4 faults:\n  steps[0].titel, line 2, column 16: Unknown option "titel". Did you mean "title"?\n',
    );
  });

  test.each([
    [{ hitTest: 'Opaque' }, 'hitTest', 'Did you mean "opaque"?'],
    [{ label: { arrow: 'centre' } }, 'label.arrow', 'Did you mean "center"?'],
    [{ overlay: { colour: 'red' } }, 'overlay.colour', 'Did you mean "color"?'],
    [{ placement: 'top' }, 'placement', 'Did you mean "label.placement"?'],
    [{ zebra: 1 }, 'zebra', 'The options here are id, target'],
    [{ actions: [{ do: 'clik' }] }, 'actions[0].do', 'Did you mean "click"?'],
    [{ actions: [{ do: 'type' }] }, 'actions[0].text', 'missing'],
    [{ actions: [{}] }, 'actions[0].do', 'missing'],
    [{ title: 1042 }, 'title', 'text in quotes'],
    [{ title: {} }, 'title', 'at least one language'],
    [{ title: { english: 'Hi' } }, 'title.english', 'language tag'],
    [{ hole: [] }, 'hole', 'not a list'],
    [{ wait: -1 }, 'wait', '0 or more'],
    [{ wait: Infinity }, 'wait', 'too large'],
    [{ target: [] }, 'target', 'at least one selector'],
    [{ target: ['#a', 'a['] }, 'target[1]', 'not a valid selector'],
    [{ target: () => null }, 'target', 'not a function'],
    [{ advanceOn: { event: 'input', when: 'x > 1' } }, 'advanceOn.when', 'never holds code'],
  ])('%j', (step, path, words) => {
    expect(faultsOf(withStep(step))).toEqual([
      { path: `steps[0].${path}`, message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    ['', 'empty'],
    ['// nothing', 'value is expected'],
    ['[]', 'must be an object'],
    ['{}', 'missing'],
    ['{ "steps": [] }', 'at least one step'],
    ['{ "steps": [{} {}] }', 'comma is missing'],
    ['{ "steps": [{}]', 'closing }'],
    ['{ “steps”: [] }', 'straight double quotes'],
    ['{\u00a0"steps": [] }', 'U+00A0'],
    ['{ "steps": [{ "body": "a\nb" }] }', 'line break as \\n'],
    ['<!doctype html>', 'HTML'],
    ['```json\n{}\n```', 'code fence'],
    ['{ "steps": [{ "title": "a", "title": "b" }] }', 'given twice'],
    ['{ "version": 2, "scenes": [] }', 'version 2, and this Footlight reads version 1'],
    ['{ "title": "Flow", "steps": [{ "type": "close" }] }', 'footlight import'],
  ])('%j', (text, words) => {
    expect(faultsOf(text).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });

  test.each(['__proto__', 'constructor', 'toString'])('%s is refused, in text and in an object', (name) => {
    const text = `{ "steps": [{ "${name}": { "title": "x" } }], "data": { "a": { "${name}": 1 } } }`;
    for (const input of [text, JSON.parse(text)]) {
      expect(faultsOf(input).map(({ path }) => path)).toEqual([`steps[0].${name}`, `data.a.${name}`]);
    }
  });

  test('data holds no code', () => {
    expect(faultsOf({ steps: [{}], data: { run() {} } })).toMatchObject([{ path: 'data.run' }]);
  });

  test("a file's control characters do not reach the message", () => {
    expect(() => parseTour(withStep({ '\x1b[2J\x9b': 1 }))).toThrow(/^[^\p{Cc}]*\n[^\p{Cc}]*$/u);
  });

  test('a damaged text is read, or refused with a line for each fault', () => {
    const text = JSON.stringify(EVERY_OPTION, null, 1);
    const damage = fc.tuple(fc.nat(text.length), fc.nat(20), fc.oneof(fc.string(), fc.json()));
    const hasLines = ([at, cut, paste]) =>
      faultsOf(text.slice(0, at) + paste + text.slice(at + cut)).every(
        ({ line, column }) => line > 0 && column > 0,
      );
    fc.assert(fc.property(damage, hasLines), { seed: 1, numRuns: 300 });
  });
});

describe('addresses', () => {
  test.each([
    'javascript:go()',
    ' JavaScript:go()',
    'java\tscript:go()',
    '\x01javascript:go()',
    'data:text/html,x',
    'blob:https://a.example/1',
    'file:///a',
    'https://',
  ])('%j is refused', (url) => expect(faultsOf(withStep({ url }))).toMatchObject([{ path: 'steps[0].url' }]));

  test.each(['/a', 'a/b:c', '../a', '?q=javascript:x', '#/active', 'HTTPS://a.example'])(
    '%j is kept',
    (url) => expect(parseTour(withStep({ url })).steps[0].url).toBe(url),
  );
});

describe('selectors, with no browser to ask', () => {
  test.each([
    ...[
      'a[b',
      'a)',
      '[a="b]',
      '#1st',
      'a >',
      '> a',
      'a,,b',
      'a.',
      '//div',
      '(//a)[1]',
      'role/button',
      'text=Save',
    ],
    ...[
      'a:contains("x")',
      'a >>>',
      'a >>>> b',
      'text/',
      'aria/',
      'pierce/a[',
      'xpath///a[',
      'xpath///',
      ' ',
      'a{}',
    ],
  ])('%j is refused', (target) => {
    expect(faultsOf(withStep({ target }))).toMatchObject([{ path: 'steps[0].target' }]);
  });

  test.each([
    ...[
      '#\\31 st',
      '#a\\ b',
      '.w-1\\/2',
      '.md\\:flex',
      'a[href="/x?y=(1"]',
      'li:nth-child(2n + 1) > a',
      '*',
      '#größe',
    ],
    ...['a:is(.b, .c):has(> d)', '[a=">>>"]', "text/Don't (ever", 'a::before', 'a:focus-visible', 'svg|a'],
  ])('%j stays a string', (target) => {
    expect(parseTour(withStep({ target })).steps[0].target).toBe(target);
  });

  test('the other prefixes become functions named as written, wherever a target goes', () => {
    const target = 'x-bar >>> aria/Save[role="button"]';
    const step = { target: ['#a', 'xpath///a'], also: 'pierce/a', advanceOn: { event: 'x', target } };
    const { steps, defaults } = parseTour({
      steps: [step],
      defaults: { actions: [{ do: 'click', target }] },
    });
    const compiled = [
      steps[0].target[1],
      steps[0].also,
      steps[0].advanceOn.target,
      defaults.actions[0].target,
    ];
    expect(compiled.map(({ name }) => name)).toEqual(['xpath///a', 'pierce/a', target, target]);
  });
});

describe('languages', () => {
  const title = {
    fr: 'fr',
    en: 'en',
    'pt-BR': 'pt-BR',
    de: 'de',
    'de-CH': 'de-CH',
    zh: 'zh',
    'zh-Hant': 'zh-Hant',
  };

  test.each([
    ['de-CH', 'de-CH'],
    ['DE_ch', 'de-CH'],
    ['de-AT', 'de'],
    ['pt', 'pt-BR'],
    ['zh-TW', 'zh-Hant'],
    ['zh-CN', 'zh'],
    [['ja', 'de'], 'de'],
    ['ja', 'en'],
    ['not a tag', 'en'],
    [undefined, 'en'],
  ])('%j reads %s', (locale, expected) => {
    expect(parseTour({ fallbackLocale: 'en', steps: [{ title }] }, { locale }).steps[0].title).toBe(expected);
  });

  test('each text falls back by itself, to its first language if none is named', async () => {
    const both = { en: 'yes', de: 'ja' };
    const step = { title: both, body: { fr: 'oui', en: 'yes' }, actions: [{ do: 'type', text: both }] };
    const options = parseTour({ steps: [step], labels: { next: both } }, { locale: 'de' });
    expect({ ...options, labels: await wordsShownBy(options) }).toEqual({
      steps: [{ title: 'ja', body: 'oui', actions: [{ do: 'type', text: 'ja' }] }],
      labels: expect.objectContaining({ next: 'ja', back: 'Zurück' }),
    });
  });
});
