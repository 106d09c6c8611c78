/** A value as JavaScript for the page. Functions must be arrows that use nothing from the test's scope. */
export function toSource(value) {
  if (typeof value === 'function') return `(${value})`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(toSource)}]`;
  if (value === null || typeof value !== 'object') return String(value);
  return `({${Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${toSource(field)}`)}})`;
}
