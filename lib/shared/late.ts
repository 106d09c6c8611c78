import { toError, usageError } from './errors.js';

/** Code that a tour file needs, and that is fetched only for such a file. */
export interface Late<Value = unknown> {
  /** As errors call it. */
  readonly name: string;
  /** None until it has come. */
  value?: Value;
  /** A failure is not kept, so the next call asks again. */
  load(): Promise<Value>;
}

/** Where an option holds the code that it waits for. It survives a spread, and is the same in every copy of the package. */
export const LATE = Symbol.for('footlight.late');

export const lateOf = <Value>(option: unknown): Late<Value> | undefined => Object(option)[LATE];

export const notLoaded = ({ name }: Late, cause: unknown): Error =>
  Object.assign(usageError(`${name} did not load: ${toError(cause).message}`), { cause });
