export { createDemo } from './demo.js';
export type * from './types.js';
