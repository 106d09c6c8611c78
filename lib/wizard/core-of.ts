import type { Core } from './core.js';

/** Where a wizard keeps its core. It is a registered symbol, so that a plugin of one bundle suits a wizard of another. */
export const CORE: unique symbol = Symbol.for('footlight');

export const coreOf = <Data = Record<string, unknown>>(wizard: object): Core<Data> =>
  (wizard as { [CORE]: Core<Data> })[CORE];
