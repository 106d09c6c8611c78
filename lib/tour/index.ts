export type * from '../overlay/types.js';
export type * from '../target/types.js';
export type * from './action-types.js';
export { createTour } from './tour.js';
export type * from './types.js';
