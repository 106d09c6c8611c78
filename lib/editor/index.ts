export { createEditor } from './create.js';
export { selectorsFor } from './selectors/selectors-for.js';
export type * from './types.js';
