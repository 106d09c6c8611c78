import type { TourData } from '../tour/types.js';
import type { Core } from '../wizard/core.js';
import { createMove } from '../wizard/move.js';
import { findRecord, type StepRecord } from '../wizard/route.js';
import { playOrder } from '../wizard/snapshot.js';
import type { StepName } from '../wizard/types.js';

type DemoCore = Core<TourData>;

/** Where a step comes in what is being played, or -1. */
export const rankOf = (core: DemoCore, step: StepName): number =>
  playOrder(core.model).indexOf(findRecord(core.records, step));

/** How many steps ahead of the current one a step is. It is negative for one behind. */
export const distanceTo = (core: DemoCore, step: StepName): number =>
  rankOf(core, step) - rankOf(core, core.state.index);

/** The subset being played, as `start` takes it. */
export const subsetOf = ({ model }: DemoCore): StepName[] | undefined => model.only?.map(({ name }) => name);

/** The steps from an earlier one up to the current one, which is left out. */
export const stepsSince = (core: DemoCore, step: StepName): StepRecord<TourData>[] =>
  playOrder(core.model).slice(rankOf(core, step), rankOf(core, core.state.index));

/** Goes to an earlier step as Back would: to the page where it was shown, and out of the history. */
export function retreatTo(core: DemoCore, step: StepName): Promise<boolean> {
  const [from, to] = [core.state.index, step].map((name) => findRecord(core.records, name));
  core.model.failure = undefined;
  return core.turns.take(
    'seek',
    async (turn) => !!from && !!to && createMove(core, turn).retreat(from, to, 'back'),
  );
}
