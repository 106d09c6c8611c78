import type { Tour } from '../tour/types.js';
import { findStep, playOrderOf, type StepInfo, subsetOf } from '../wizard/operations.js';
import type { StepName } from '../wizard/types.js';

/** Where a step comes in what is being played, or -1. */
export const rankOf = (tour: Tour, step: StepName): number => playOrderOf(tour).indexOf(findStep(tour, step));

/** How many steps ahead of the current one a step is. It is negative for one behind. */
export const distanceTo = (tour: Tour, step: StepName): number =>
  rankOf(tour, step) - rankOf(tour, tour.state.index);

/** The subset being played, as `start` takes it. */
export const subsetNames = (tour: Tour): StepName[] | undefined => subsetOf(tour)?.map(({ name }) => name);

/** The steps from an earlier one up to the current one, which is left out. */
export const stepsSince = (tour: Tour, step: StepName): StepInfo[] =>
  playOrderOf(tour).slice(rankOf(tour, step), rankOf(tour, tour.state.index));
