export const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

/** An object literal, and not an array, an element or an instance of a class. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** Whether two values are the same, or are plain objects or lists that hold the same. */
export function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (![one, other].every((value) => isPlain(value) || Array.isArray(value))) return false;
  const [a, b] = [Object(one), Object(other)];
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]));
}
