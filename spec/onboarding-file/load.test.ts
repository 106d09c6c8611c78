import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseTour, TourFileError } from '../../lib/format/index.js';
import { jsonSchema } from '../../lib/onboarding/file/json-schema.js';
import { loadOnboarding } from '../../lib/onboarding/file/load.js';
import { readOnboarding } from '../../lib/onboarding/file/read.js';
import { faultsOf } from '../format/support.js';
import { ADDRESS, changed, EVERY_FIELD, EVERYDAY, load, pathsIn } from './support.js';

const entry = (id, more) => ({ id, tour: 'a.json', ...more });
const told = (file) =>
  faultsOf(JSON.stringify(file), readOnboarding).map(({ path, message }) => `${path}: ${message}`);

test('addresses are made whole, texts keep their languages, and a locale is passed on', async () => {
  const { tours, ...rest } = await load(EVERYDAY, { locale: 'de' });
  expect(tours.map(({ tour }) => tour)).toEqual([
    'https://app.example/tours/welcome.json',
    'https://app.example/orders.json?v=2',
  ]);
  const { hints, checklist } = EVERYDAY;
  expect(rest).toEqual({ locale: 'de', fallbackLocale: 'en', gap: 500, hints, checklist });
  expect(await load(EVERYDAY)).not.toHaveProperty('locale');
});

test('UTF-16 gives the same options', async () => {
  const bytes = Buffer.from(`\uFEFF${JSON.stringify(EVERYDAY)}`, 'utf16le');
  expect(await load(bytes)).toStrictEqual(await load(EVERYDAY));
});

test("a tour in place takes the language that it is asked for, or else the file's fallback", async () => {
  const steps = [{ title: { de: 'Hallo', en: 'Hello' } }];
  const { tours } = await load({ fallbackLocale: 'en', tours: [{ id: 'a', tour: { steps } }] });
  expect(['de-AT', 'fr'].map((locale) => tours[0].tour({ locale }).steps[0].title)).toEqual([
    'Hallo',
    'Hello',
  ]);
});

test('a wrong file gets all its faults at once, each with its place', async () => {
  const error = await load(`{
  "tours": [
    { "id": "a", "tour": "javascript:alert(1)", "rout": "/a", "after": ["b"] },
    { "id": "b", "tour": { "steps": [{ "titel": "x" }] }, "after": ["a"], "from": "2026-02-30" },
    { "id": "b2", "tour": "b.json", "audience": { "seats": { "$gtee": 1 } }, "until": "1.2.2026" },
    { "id": "b2", "tour": "c.json", "after": ["b3"] }
  ],
  "hints": [{ "id": "h", "target": "#1", "only": ["x"] }],
  "checklist": { "tasks": [{ "id": "t", "tour": "nowhere" }] }
}`).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TourFileError);
  expect(error.message).toMatchInlineSnapshot(`
    "The onboarding file https://app.example/tours/onboarding.json has 13 faults:
      tours[0].tour, line 3, column 26: It must be an http(s) or relative address.
      tours[0].rout, line 3, column 49: Unknown option "rout". Did you mean "route"?
      tours[1].tour.steps[0].titel, line 4, column 40: Unknown option "titel". Did you mean "title"?
      tours[1].after[0], line 4, column 69: It goes in a circle: "a" after "b" after "a".
      tours[1].from, line 4, column 83: It must be an ISO date, such as "2026-12-01".
      tours[2].audience.seats.$gtee, line 5, column 62: Unknown operator "$gtee". Use $in, $nin, $ne, $lt, $lte, $gt, $gte, $exists, $not. Did you mean "$gte"?
      tours[2].until, line 5, column 87: It must be an ISO date, such as "2026-12-01".
      tours[3].id, line 6, column 13: The id "b2" is already that of tours[2].
      tours[3].after[0], line 6, column 47: There is no tour with the id "b3". Did you mean "b"?
      hints[0].target, line 8, column 36: "#1" is not a valid selector: an id or class cannot start with a digit, unless written as [id="1"].
      hints[0].only, line 8, column 42: It needs a "tour" to take these steps from.
      checklist.tasks[0].title, line 9, column 28: It is missing.
      checklist.tasks[0].tour, line 9, column 49: There is no tour with the id "nowhere"."
  `);
});

test.each([
  ['a later version', { version: 2, novel: 1 }, /version 2.*Update Footlight/],
  ['a tour file', { steps: [{}] }, /This is a tour file/],
  [
    "a server's fallback page",
    '<!doctype html><title>App</title>',
    /onboarding.json has 1 fault.*This is HTML/s,
  ],
  ['nothing', '', /The file is empty/],
  ['a list', [], /It must be an object/],
  [
    'a reserved name',
    '{ "tours": [{ "id": "a", "tour": "a", "after": [{ "toString": 1 }] }] }',
    /is reserved/,
  ],
  ['a user', { user: { id: 1 } }, /Unknown option "user"/],
  ['too many hints', { hints: Array(1001).fill(0) }, /1 fault.*limit of 1,000/s],
  ['too many steps', { tours: [entry('a', { tour: { steps: Array(10_001).fill({}) } })] }, /limit of 10,000/],
  ['too many bytes', `${' '.repeat(5 * 2 ** 20)}{}`, /limit of 5 MB/],
])('%s is refused', async (_, file, words) => {
  await expect(load(file)).rejects.toMatchObject({
    name: 'TourFileError',
    message: expect.stringMatching(words),
  });
});

test('a 404 and a server that is not there are told with the address', async () => {
  await expect(load(EVERYDAY, {}, { status: 404 })).rejects.toThrow(
    /onboarding.json has 1 fault.*answered 404/s,
  );
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')));
  await expect(loadOnboarding(ADDRESS)).rejects.toThrow(`"${ADDRESS}" did not load: Failed to fetch`);
});

test('an onboarding file that is given as a tour names its tour files', () => {
  expect(() => parseTour(EVERYDAY)).toThrow(
    /This is an onboarding file.*"welcome.json", "\/orders.json\?v=2"/,
  );
});

test('the longest chain of tours is read, and the longest circle refused', () => {
  const tours = Array.from({ length: 1000 }, (_, at) => entry(`t${at}`, { after: [`t${(at + 1) % 1000}`] }));
  expect(told({ tours })).toEqual([expect.stringContaining('circle')]);
  expect(told({ tours: changed(tours, [999, 'after'], []) })).toEqual([]);
});

const fitsSchema = new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(jsonSchema)));

test('the schema and the reader agree on a file with one value changed', () => {
  const whole = JSON.parse(EVERY_FIELD);
  const values = [undefined, null, true, 0, -1, 1.5, '', 'auto', [], ['a'], [1], {}, { en: 'a' }, { $a: 1 }];
  const verdicts = new Set();
  const agree = (path, value) => {
    const file = JSON.parse(JSON.stringify(changed(whole, path, value)));
    // A schema cannot know what one part says of another.
    const faults = told(file).filter((fault) => !/no tour with|needs a "tour"|path pattern/.test(fault));
    verdicts.add(!faults.length);
    return fitsSchema(file) === !faults.length;
  };
  fc.assert(fc.property(fc.constantFrom(...pathsIn(whole)), fc.constantFrom(...values), agree), {
    seed: 1,
    numRuns: 1500,
  });
  expect(verdicts.size).toBe(2);
});

test('the schema describes each field of an entry, a hint and a task', () => {
  const { tours, hints, checklist } = jsonSchema.properties;
  const holders = [jsonSchema, tours.items, hints.items, checklist, checklist.properties.tasks.items];
  const fields = holders.flatMap(({ properties }) => Object.entries(properties));
  expect(fields.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([]);
});

test("the manual's onboarding files are valid", () => {
  const page = readFileSync(new URL('../../docs/onboarding-file.md', import.meta.url), 'utf8');
  const samples = [...page.matchAll(/```json\r?\n(.*?)```/gs)].map(([, sample]) => JSON.parse(sample));
  expect(samples.map((sample) => [fitsSchema(sample), told(sample)])).toEqual([
    [true, []],
    [true, []],
  ]);
});
