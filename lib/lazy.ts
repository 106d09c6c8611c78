export type * from './overlay/types.js';
export type * from './target/types.js';
export type * from './tour/action-types.js';
export { createTour } from './tour/lazy.js';
export type * from './tour/types.js';
