/** An error in what the developer wrote. */
export const usageError = (message: string): Error => new Error(`Footlight: ${message}`);

/** Writes a value as it would appear in code. */
export const quote = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value));

const MOST_LISTED = 30;

export const quoteAll = (values: readonly unknown[]): string =>
  values.slice(0, MOST_LISTED).map(quote).join(', ') + (values.length > MOST_LISTED ? ', …' : '');

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
