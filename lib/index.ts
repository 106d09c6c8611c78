export { type Checklist, type ChecklistOptions, createChecklist, type Task } from './checklist/checklist.js';
export { createHints, type Hint, type Hints, type HintsOptions } from './hints/hints.js';
export type * from './overlay/types.js';
export type * from './target/types.js';
export type * from './tour/action-types.js';
export { createTour } from './tour/tour.js';
export type * from './tour/types.js';
