/** True for a promise of any library or frame, which `instanceof` is not. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Runs the user's code, and reports what it throws or rejects with. */
export function guard<Result>(callback: () => Result, report: (thrown: unknown) => void): Result | undefined {
  try {
    const result = callback();
    if (isThenable(result)) Promise.resolve(result).catch(report);
    return result;
  } catch (thrown) {
    report(thrown);
  }
}
