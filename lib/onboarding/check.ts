// What can be wrong with an onboarding's options, or with its file. Nothing here reads the page, or throws.
import type { Finding, Path } from '../format/fault.js';
import { quote } from '../shared/errors.js';
import { isObject } from '../shared/objects.js';
import { isRoutePattern, toAddress } from '../tour/address-syntax.js';
import { hasFields } from './audience.js';
import { checkAudience, inEach, must, unknownName } from './check-audience.js';
import { periodOf, timeOf } from './dates.js';

type Check = (value: unknown, path: Path) => Finding[];
type Fields = Record<string, unknown>;

const is =
  (test: (value: unknown) => unknown, wanted: string): Check =>
  (value, path) =>
    must(test(value), path, wanted);

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';

export const isId = (value: unknown): boolean => isName(value) || Number.isFinite(value);

const anything: Check = () => [];
const name = is(isName, 'text');
const flag = is((value) => typeof value === 'boolean', 'true or false');
const date = is((value) => !Number.isNaN(timeOf(value)), 'an ISO date, such as "2026-12-01"');
const url = is((value) => isName(value) && toAddress(value, 'http://x'), 'an http(s) address');
const target = is((value) => isName(value) || Object(value) === value, 'a selector or an element');
const text = is((value) => {
  const texts = hasFields(value) ? Object.values(value) : [value];
  return texts.length && texts.every((one) => typeof one === 'string');
}, 'text, or texts by language');
const audience: Check = (value, path) => (typeof value === 'function' ? [] : checkAudience(value, path));

const listOf =
  (check: Check): Check =>
  (list, path) =>
    Array.isArray(list) ? inEach(list, path, check) : must(false, path, 'a list');

/** A field that is `undefined` counts as not given. */
const objectOf =
  (checks: Record<string, Check>, needed: string[] = []): Check =>
  (holder, path) => {
    if (!hasFields(holder)) return must(false, path, 'an object');
    const missing = needed.filter((key) => holder[key] === undefined);
    const faults = inEach(holder, path, (value, at) => {
      const key = at.at(-1) as string;
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
      if (!check) return unknownName('field', at, Object.keys(checks));
      return value === undefined ? [] : check(value, at);
    });
    const [from, until] = periodOf(holder);
    return [
      ...faults,
      ...missing.map((key) => ({ path, message: `It needs ${quote(key)}.` })),
      ...must(!(until <= from), [...path, 'until'], 'later than "from"'),
    ];
  };

/** A list of things that each have an `id` of their own. */
const entriesOf =
  (check: Check): Check =>
  (list, path) => {
    const taken = new Set<unknown>();
    return listOf((entry, at) => {
      const { id } = Object(entry);
      const isTaken = isName(id) && taken.has(id);
      taken.add(id);
      const twice = isTaken ? [{ path: [...at, 'id'], message: `The id ${quote(id)} is used twice.` }] : [];
      return [...check(entry, at), ...twice];
    })(list, path);
  };

/** The fields of a step that a hint may have. Their values are checked when the hints are made. */
const HINT_FIELDS =
  'also only hole label overlay media bodyFormat content buttons progress labels region scroll prepare delay ' +
  'hitTest popups overlayClick onTap wait ifMissing advanceOn url className pulse';

const unchecked = (names: string): Record<string, Check> =>
  Object.fromEntries(names.split(' ').map((field) => [field, anything]));

/** One fault for each circle of tours that wait for one another. */
function checkCircles(tours: Fields[]): Finding[] {
  const places = new Map(tours.map(({ id }, index) => [id, index]));
  const cleared = new Set<unknown>();
  function search(id: unknown, way: unknown[]): Finding[] {
    const index = places.get(id);
    if (index === undefined || cleared.has(id)) return [];
    const faults = [tours[index]?.after ?? []].flat().flatMap((earlier, at) => {
      const here = [...way, id];
      if (!here.includes(earlier)) return search(earlier, here);
      const circle = [...here.slice(here.indexOf(earlier)), earlier].map(quote).join(' after ');
      return { path: ['tours', index, 'after', at], message: `It goes in a circle: ${circle}.` };
    });
    cleared.add(id);
    return faults;
  }
  return tours.flatMap(({ id }) => search(id, []));
}

/** Every fault of `createOnboarding`'s options, each with its path. A file's `version` and `$schema` are let through. */
export function checkOnboarding(options: unknown): Finding[] {
  const given = Object(options).tours;
  const tours: Fields[] = Array.isArray(given) ? given.map(Object) : [];
  const ids = new Set(tours.map(({ id }) => id));
  const tourId: Check = (id, path) =>
    ids.has(id) ? [] : [{ path, message: `There is no tour with the id ${quote(id)}.` }];
  const rules = {
    audience,
    route: is(
      (value) => isName(value) && isRoutePattern(value),
      'a pattern such as "/orders/:id", with no query',
    ),
    event: name,
    after: listOf(tourId),
    from: date,
    until: date,
  };
  const tour = objectOf(
    {
      id: name,
      title: text,
      tour: is(
        (value) => isName(value) || typeof value === 'function' || (isObject(value) && 'steps' in value),
        'options with "steps", a function, or the address of a file',
      ),
      ...rules,
      target,
      auto: flag,
      revision: is(isId, 'a number or text'),
    },
    ['id', 'tour'],
  );
  const aid = { id: name, title: text, body: text, tour: tourId };
  const hint = objectOf({ ...aid, target, ...rules, ...unchecked(HINT_FIELDS) }, ['id', 'target']);
  const task = objectOf({ ...aid, url, doneOn: name, audience, ...unchecked('only onClick') }, [
    'id',
    'title',
  ]);
  const whole = objectOf({
    tours: entriesOf(tour),
    hints: entriesOf(hint),
    checklist: objectOf({ tasks: entriesOf(task), ...rules, open: flag, ...unchecked('labels container') }, [
      'tasks',
    ]),
    gap: is((value) => Number.isFinite(value) && (value as number) >= 0, 'a number of milliseconds'),
    fallbackLocale: name,
    ...unchecked('user storage navigate locale version $schema'),
  });
  return [...whole(options, []), ...checkCircles(tours)];
}
