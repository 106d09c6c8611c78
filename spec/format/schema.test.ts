import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRecording } from '../../lib/format/index.js';
import { jsonSchema } from '../../lib/format/schema/json-schema.js';
import { EVERY_OPTION, faultsOf } from './support.js';

const fitsSchema = new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(jsonSchema)));

const pathsIn = (value) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
    : [];

test('the schema takes every option, and tells an editor the choices and defaults', () => {
  expect(fitsSchema({ $schema: 'x', version: 1, ...EVERY_OPTION })).toBe(true);
  expect(jsonSchema.properties.steps.items.properties.hitTest).toMatchObject({
    enum: ['opaque', 'translucent', 'defer'],
    description: expect.stringContaining('Default: opaque'),
  });
});

test('the schema and the parser agree on a file with one value changed', () => {
  const verdicts = new Set();
  const values = [
    undefined,
    null,
    true,
    false,
    0,
    -1,
    1.5,
    '',
    'auto',
    'next',
    [],
    ['next'],
    [1],
    {},
    { en: 'a' },
    { zebra: 1 },
  ];
  const agree = (path, value) => {
    const file = JSON.parse(JSON.stringify(EVERY_OPTION));
    path.slice(0, -1).reduce((holder, key) => holder[key], file)[path.at(-1)] = value;
    const text = JSON.stringify(file);
    const fits = fitsSchema(JSON.parse(text));
    verdicts.add(fits);
    return fits === !faultsOf(text).length;
  };
  const change = fc.property(fc.constantFrom(...pathsIn(EVERY_OPTION)), fc.constantFrom(...values), agree);
  fc.assert(change, { seed: 1, numRuns: 1000 });
  expect(verdicts.size).toBe(2);
});

const samplesIn = (page) =>
  [
    ...readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8').matchAll(
      /```json\r?\n(.*?)```/gs,
    ),
  ].map(([, sample]) => JSON.parse(sample));

test("the manual's tour files are valid", () => {
  const samples = samplesIn('tour-files.md');
  expect(samples.map((sample) => [fitsSchema(sample), faultsOf(sample)])).toEqual([
    [true, []],
    [true, []],
  ]);
});

test("the manual's recording gives the manual's tour", () => {
  const [recording, tour] = samplesIn('recorder.md');
  expect(fromRecording(recording)).toEqual(tour);
});
