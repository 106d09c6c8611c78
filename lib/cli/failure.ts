import { withoutSecrets } from '../shared/address-secrets.js';

/** The exit statuses. */
export const FITS = 0;
export const DOES_NOT_FIT = 1;
export const WRONG_CALL = 2;

/** Something that the person can mend. It is printed as it is, with no stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = WRONG_CALL,
  ) {
    super(message);
  }
}

/** The first line of what was thrown, without the name of the Playwright call or the secrets of an address. */
export const reasonOf = (thrown: unknown): string =>
  (String((thrown as Error)?.message ?? thrown).split('\n')[0] ?? '')
    .replace(/^\w+\.\w+: (Error: )?/, '')
    .replace(/https?:\/\/[^\s"]+/g, withoutSecrets);
