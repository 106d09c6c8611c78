export { createChecklist } from './checklist/checklist.js';
export type * from './checklist/types.js';
export { createHints } from './hints/hints.js';
export type * from './hints/types.js';
export type * from './overlay/types.js';
export type * from './target/types.js';
export type * from './tour/action-types.js';
export { createTour } from './tour/eager.js';
export type * from './tour/types.js';
