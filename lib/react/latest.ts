import { isPlain } from '../shared/objects.js';

/** A copy of `value` in which each function calls the one that `latest()` has in its place by then. */
export function callingLatest(value: unknown, latest: () => unknown): unknown {
  const within = (key: string | number) => (): unknown => Object(latest())[key];
  if (typeof value === 'function') {
    const call = (...given: unknown[]): unknown => {
      const newest = latest();
      return (typeof newest === 'function' ? newest : value)(...given);
    };
    // A warning names a target by its function.
    return Object.defineProperty(call, 'name', { value: value.name });
  }
  if (Array.isArray(value)) return value.map((item, index) => callingLatest(item, within(index)));
  // A ref is filled in later, so a copy would stay empty.
  if (!isPlain(value) || 'current' in value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, callingLatest(field, within(key))]),
  );
}
