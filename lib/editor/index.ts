export { selectorsFor } from '../selectors/selectors-for.js';
export { createEditor } from './create.js';
export type * from './types.js';
