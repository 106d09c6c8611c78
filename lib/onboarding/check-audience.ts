import type { Finding, Path } from '../format/fault.js';
import { quote } from '../shared/errors.js';
import { hasFields, hasOperators, OPERATORS } from './audience.js';
import { timeOf } from './dates.js';

/** MongoDB's own limit. It also ends the check of an object that holds itself. */
const DEEPEST = 100;

/** No fault if the thing at `path` is right, and else one that says what it must be. */
export const must = (isRight: unknown, path: Path, wanted: string): Finding[] =>
  isRight ? [] : [{ path, message: `It must be ${wanted}.` }];

export const unknownName = (kind: string, path: Path, known: string[]): Finding[] => [
  { path, isInKey: true, message: `Unknown ${kind} ${quote(path.at(-1))}. Use ${known.join(', ')}.` },
];

type Check = (value: unknown, path: Path) => Finding[];

/** The faults of each field of an object, or of each item of a list. */
export const inEach = (holder: object, path: Path, check: Check): Finding[] =>
  path.length > DEEPEST
    ? must(false, path, 'less deeply nested')
    : Object.entries(holder).flatMap(([key, value]) =>
        check(value, [...path, Array.isArray(holder) ? Number(key) : key]),
      );

const isOrdered = (value: unknown): boolean =>
  typeof value === 'string' ||
  ((typeof value === 'number' || value instanceof Date) && !Number.isNaN(+value));

function checkValue(value: unknown, path: Path): Finding[] {
  if (hasOperators(value))
    return must(false, path, 'a value. For a field inside another, write "outer.inner"');
  if (hasFields(value) || Array.isArray(value)) return inEach(value, path, checkValue);
  const isValue = value === null || typeof value === 'boolean' || isOrdered(value);
  return must(isValue, path, 'text, a number, a date, true, false or null');
}

function checkOperator(operand: unknown, path: Path): Finding[] {
  const name = path.at(-1) as string;
  if (!Object.hasOwn(OPERATORS, name)) return unknownName('operator', path, Object.keys(OPERATORS));
  if (name === '$not' || name === '$ne') return (name === '$ne' ? checkValue : checkField)(operand, path);
  if (name === '$exists') return must(typeof operand === 'boolean', path, 'true or false');
  if (name === '$in' || name === '$nin')
    return Array.isArray(operand) ? checkValue(operand, path) : must(false, path, 'a list');
  // It would be compared as text, and so let in the wrong people.
  const isBadDate =
    typeof operand === 'string' && /^\d+[-/]\d+[-/]\d/.test(operand) && Number.isNaN(timeOf(operand));
  return must(isOrdered(operand) && !isBadDate, path, 'a number, text or an ISO date, such as 2026-12-01');
}

const checkField: Check = (condition, path) =>
  hasOperators(condition) ? inEach(condition, path, checkOperator) : checkValue(condition, path);

/** The faults of an `audience` that is written as conditions. */
export function checkAudience(conditions: unknown, path: Path): Finding[] {
  if (!hasFields(conditions)) return must(false, path, 'conditions, such as { "role": "admin" }');
  return inEach(conditions, path, (value, at) => {
    const key = at.at(-1) as string;
    if (key === '$not') return checkAudience(value, at);
    if (key === '$and' || key === '$or')
      return Array.isArray(value) && value.length
        ? inEach(value, at, checkAudience)
        : must(false, at, 'a list of conditions');
    return key.startsWith('$') ? unknownName('operator', at, ['$and', '$or', '$not']) : checkField(value, at);
  });
}
