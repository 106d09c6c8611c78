import type { Core } from '../core.js';
import { Move } from '../move.js';
import type { PendingMove } from '../pending-move.js';
import { type NestedProgress, toProgress } from '../progress.js';
import { type Failure, findFailure, hasToPass, isUnfinished, stepsOnTheWay } from '../review.js';
import type { Review } from '../route.js';
import { isEnabled, type StepRecord } from '../route.js';
import { playOrder } from '../snapshot.js';

/** The steps of a nested wizard that count: those on its way if it completed, or else those that Next leads through. */
async function* stepsThatCount<Data>(
  core: Core<Data>,
  pending: PendingMove,
): AsyncGenerator<StepRecord<Data>> {
  if (core.model.status === 'completed') return yield* await stepsOnTheWay(core, pending);
  const move = new Move(core, pending);
  const seen = new Set<StepRecord<Data>>();
  let record = await move.firstThatApplies(playOrder(core.model));
  // A branch may lead backward.
  for (; record && !seen.has(record); record = await move.stepAfter(record)) {
    seen.add(record);
    yield record;
  }
}

/** Where a nested wizard that is not running should open, if one of its steps would not let the person pass. */
export async function findFailingPlace<Data>(
  core: Core<Data>,
  review: Review,
): Promise<NestedProgress | undefined> {
  core.collectData?.();
  if (core.memory && !core.memory.hasRead) core.wizard.update((await core.memory.read())?.data ?? {});
  const history: NestedProgress['history'] = [];
  for await (const record of stepsThatCount(core, review.pending)) {
    const isBarred = isUnfinished(record) && !isEnabled(record, 'next');
    const failure: Failure | false | undefined = isBarred
      ? {}
      : hasToPass(record) && (await findFailure(core, record, review));
    if (failure) {
      const { nested = [], ...progress } = toProgress(core) ?? { done: [], skipped: [] };
      if (failure.innerPlace) nested.push({ step: record.name, progress: failure.innerPlace });
      return { ...progress, step: record.name, history, nested };
    }
    history.push(record.name);
  }
}
