// Conditions on a user's fields, with the meaning that MongoDB gives them. They have passed `check-audience.ts`.
import { isObject } from '../shared/objects.js';
import { timeOf } from './dates.js';
import type { Conditions } from './types.js';

/** An object with fields, from any frame, and not a list, a date or the like. */
export const hasFields = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

export const hasOperators = (value: unknown): value is Record<string, unknown> =>
  hasFields(value) && Object.keys(value).some((key) => key.startsWith('$'));

/** All that a dotted path leads to. It goes into each item of a list, and gives `undefined` for a field that is missing. */
function valuesAt(holder: unknown, path: string[]): unknown[] {
  const [key, ...rest] = path;
  if (key === undefined) return [holder];
  if (Array.isArray(holder) && !/^\d+$/.test(key))
    return holder.filter(hasFields).flatMap((item) => valuesAt(item, path));
  return valuesAt(
    isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined,
    rest,
  );
}

const instantOf = (value: unknown): number => (value instanceof Date ? value.getTime() : timeOf(value, 'Z'));

/** Below zero if `value` comes first. Values of different kinds have no order, which is `NaN`. */
function compare(value: unknown, wanted: unknown): number {
  const instant = instantOf(wanted);
  if (!Number.isNaN(instant)) return instantOf(value) - instant;
  if (value === wanted) return 0;
  if (typeof value !== typeof wanted || isObject(wanted)) return Number.NaN;
  const [one, other] = [value, wanted] as [string, string];
  return one < other ? -1 : one > other ? 1 : Number.NaN;
}

function isEqual(value: unknown, wanted: unknown): boolean {
  if (wanted === null) return value === null || value === undefined;
  if (![value, wanted].every(Array.isArray) && ![value, wanted].every(hasFields))
    return compare(value, wanted) === 0;
  const [own, others] = [new Map(Object.entries(value as object)), Object.entries(wanted as object)];
  return (
    own.size === others.length && others.every(([key, field]) => own.has(key) && isEqual(own.get(key), field))
  );
}

/** A list stands for itself and for each of its items. */
const withItems = (values: unknown[]): unknown[] => [...values, ...values.filter(Array.isArray).flat()];

const has = (values: unknown[], wanted: unknown): boolean =>
  withItems(values).some((value) => isEqual(value, wanted));

const ordered =
  (holds: (order: number) => boolean) =>
  (values: unknown[], limit: unknown): boolean =>
    withItems(values).some((value) => holds(compare(value, limit)));

export const OPERATORS: Record<string, (values: unknown[], operand: never) => boolean> = {
  $in: (values, list: unknown[]) => list.some((wanted) => has(values, wanted)),
  $nin: (values, list: unknown[]) => !list.some((wanted) => has(values, wanted)),
  $ne: (values, wanted) => !has(values, wanted),
  $lt: ordered((order) => order < 0),
  $lte: ordered((order) => order <= 0),
  $gt: ordered((order) => order > 0),
  $gte: ordered((order) => order >= 0),
  $exists: (values, isWanted) => values.some((value) => value !== undefined) === isWanted,
  $not: (values, condition) => !meets(values, condition),
};

const meets = (values: unknown[], condition: unknown): boolean =>
  hasOperators(condition)
    ? Object.entries(condition).every(([name, operand]) => OPERATORS[name]?.(values, operand as never))
    : has(values, condition);

/** The first field, or `$or` or `$not`, whose condition a user does not meet. None if they meet all. */
export function unmetBy(user: object, conditions: Conditions): string | undefined {
  const fits = (inner: Conditions): boolean => unmetBy(user, inner) === undefined;
  return Object.keys(conditions).find((key) => {
    if (key === '$and') return !conditions.$and?.every(fits);
    if (key === '$or') return !conditions.$or?.some(fits);
    if (key === '$not') return fits(conditions.$not as Conditions);
    return !meets(valuesAt(user, key.split('.')), conditions[key]);
  });
}
