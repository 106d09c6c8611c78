export type * from '../overlay/types.js';
export type * from '../target/types.js';
export type * from './action-types.js';
export { type Checklist, type ChecklistOptions, createChecklist, type Task } from './checklist.js';
export { createHints, type Hint, type Hints, type HintsOptions } from './hints.js';
export { createTour } from './tour.js';
export type * from './types.js';
