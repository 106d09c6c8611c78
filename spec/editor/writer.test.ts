import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { deleteStep, insertStep, moveStep, removeValue, setValue } from '../../lib/format/write/edits.js';

const FILE = `{
  // The welcome tour
  "steps": [ // in order
    // about a
    { "title": "a" }, // after a
    /* about b */
    {
      "title": "b", // its title
      "buttons": ["back", "next"]
    },
    { "title": "c" } // after c
  ]
}
`;

/** The lines that one text has and the other lacks. */
const linesOnlyIn = (text, other) => text.split('\n').filter((line) => !other.split('\n').includes(line));

describe('a change is a small diff', () => {
  test.for([
    [
      'a new title',
      (text) => setValue(text, ['steps', 1, 'title'], 'B"'),
      ['      "title": "B\\"", // its title'],
    ],
    [
      'a new option',
      (text) => setValue(text, ['steps', 0, 'hole', 'shape'], 'pill'),
      ['    { "title": "a", "hole": { "shape": "pill" } }, // after a'],
    ],
    [
      'one in its place',
      (text) => setValue(text, ['steps', 1, 'target'], ['#b', 'text/B'], []),
      ['      "target": ["#b", "text/B"],'],
    ],
    [
      'an option taken away',
      (text) => removeValue(text, ['steps', 1, 'buttons']),
      ['      "title": "b" // its title'],
    ],
    ['one with a comment', (text) => removeValue(text, ['steps', 1, 'title']), ['      // its title']],
    ['the last step deleted', (text) => deleteStep(text, 2), ['    }']],
    [
      'the first step moved last',
      (text) => moveStep(text, 0, 2),
      ['    { "title": "c" }, // after c', '    { "title": "a" } // after a'],
    ],
  ])('for %s', ([, edit, added]) => {
    expect(linesOnlyIn(edit(FILE), FILE)).toEqual(added);
  });

  test("a step's comments go where it goes, and no other's", () => {
    expect(moveStep(FILE, 0, 2)).toContain('// after c\n    // about a\n    { "title": "a" }');
    expect(linesOnlyIn(FILE, deleteStep(FILE, 0))).toEqual([
      '    // about a',
      '    { "title": "a" }, // after a',
    ]);
  });

  test('a list on one line stays one, to its last item', () => {
    const steps = ['{"steps":[{},{"id":"b"}]}', '{"steps": [{}, {"id": "b"}]}'];
    expect(steps.map((text) => deleteStep(text, 1))).toEqual(['{"steps":[{}]}', '{"steps": [{}]}']);
    expect(deleteStep(steps[1], 0)).toBe('{"steps": [{"id": "b"}]}');
    expect(deleteStep(deleteStep(steps[1], 1), 0)).toBe('{"steps": []}');
  });

  const LISTED = `{
  "target": [
    // the new one
    "#a",
    "#b" // legacy
  ],
  "advanceOn": { /* of ours */ "event": "a//b" }
}`;

  test('a list keeps its lines, and the comments of each item that stays', () => {
    expect(setValue(LISTED, ['target'], ['#new', '#a', '#b'])).toBe(
      LISTED.replace('[\n', '[\n    "#new",\n'),
    );
    expect(setValue(LISTED, ['target'], ['#a'])).toContain(
      '[\n    // legacy\n    // the new one\n    "#a"\n  ]',
    );
  });

  test('the comments inside a value outlive it', () => {
    expect(setValue(LISTED, ['target'], '#c')).toContain(
      '{\n  // the new one\n  // legacy\n  "target": "#c",\n',
    );
    expect(removeValue(LISTED, ['advanceOn'])).toContain('  ]\n  /* of ours */\n}');
    expect(parse(setValue('{ "a": [1 // one\n], "b": 2 }', ['a'], 3))).toEqual({ a: 3, b: 2 });
  });

  test('a first step takes the tabs and line ends of its file', () => {
    expect(insertStep('\uFEFF{\r\n\t"steps": []\r\n}', 0, { url: '/', target: '#a' })).toBe(
      '\uFEFF{\r\n\t"steps": [\r\n\t\t{\r\n\t\t\t"url": "/",\r\n\t\t\t"target": "#a"\r\n\t\t}\r\n\t]\r\n}',
    );
  });
});

test('in any layout, edits give what they give to the parsed value, and lose no comment but a deleted step’s', () => {
  const gap = fc.constantFrom(
    '',
    ' ',
    '\n',
    '\n    ',
    '\n\n\t',
    ' /* #, ] */ ',
    ' // #, }\n',
    '\n  // #\n  ',
    '\n/* #\n */',
  );
  const key = fc.constantFrom('title', 'body', 'target', 'pulse');
  const value = fc.oneof(
    fc.constantFrom('a', '// no, ]', '"\n', '🎉', true, 4),
    fc.array(fc.constantFrom('x', 'y', '/* z'), { maxLength: 3 }),
  );
  const step = fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const edit = fc.record({ kind: fc.nat(4), at: fc.nat(9), to: fc.nat(9), key, value, step });
  const file = fc.record({
    steps: fc.array(step, { maxLength: 4 }),
    gaps: fc.array(gap, { minLength: 60, maxLength: 60 }),
    hasLastCommas: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n'),
  });

  function write({ steps, gaps, hasLastCommas, lineEnd }) {
    let count = 0;
    const next = () => gaps[count++ % gaps.length].replace('#', `note${count}.`);
    const list = (items) =>
      items
        .map((item, at) => next() + item() + next() + (hasLastCommas || at < items.length - 1 ? ',' : ''))
        .join('') + next();
    const json = (held) =>
      Array.isArray(held) ? `[${list(held.map((one) => () => json(one)))}]` : JSON.stringify(held);
    const object = (one) => () =>
      `{${list(
        Object.entries(one).map(
          ([name, held]) =>
            () =>
              `"${name}": ${json(held)}`,
        ),
      )}}`;
    return `{${next()}"steps": [${list(steps.map(object))}]${next()}}`.replaceAll('\n', lineEnd);
  }

  const property = fc.property(file, fc.array(edit, { maxLength: 6 }), (file, edits) => {
    const steps = structuredClone(file.steps);
    let text = write(file);
    const notesIn = (some) => (some.match(/note\d+\./g) ?? []).sort();
    for (const { kind, key, value, step, ...places } of edits) {
      const [before, at, to] = [text, places.at % (steps.length || 1), places.to % (steps.length || 1)];
      const isDeleting = kind === 1 && steps.length > 0;
      if (!kind || !steps.length) [text] = [insertStep(text, at, step), steps.splice(at, 0, { ...step })];
      else if (isDeleting) [text] = [deleteStep(text, at), steps.splice(at, 1)];
      else if (kind === 2) [text] = [moveStep(text, at, to), steps.splice(to, 0, ...steps.splice(at, 1))];
      else if (kind === 3)
        [text] = [setValue(text, ['steps', at, key], value), Object.assign(steps[at], { [key]: value })];
      else [text] = [removeValue(text, ['steps', at, key]), Reflect.deleteProperty(steps[at], key)];
      const errors = [];
      expect([JSON.stringify(parse(text, errors, { allowTrailingComma: true })), errors], text).toEqual([
        JSON.stringify({ steps }),
        [],
      ]);
      if (!isDeleting) expect(notesIn(text), text).toEqual(notesIn(before));
      if (file.lineEnd === '\r\n' && before.includes('\r\n')) expect(text).not.toMatch(/[^\r]\n/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
