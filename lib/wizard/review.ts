// Before a wizard completes, each step on its way must have passed with the values that it has now.
import { quote, usageError } from '../shared/errors.js';
import { watchValues } from './checks.js';
import type { Core } from './core.js';
import { coreOf } from './core-of.js';
import type { Progress } from './memory.js';
import { Move } from './move.js';
import type { PendingMove } from './pending-move.js';
import type { Review, StepRecord } from './route.js';
import { runMove } from './run-move.js';
import { includedSteps } from './snapshot.js';

/** Why a step failed its review. `innerPlace` is there if the fault lies in the wizard nested in it. */
export interface Failure {
  innerPlace?: Progress;
}

/** Values that change during every one of so many rounds are changed by a program, which would never end. */
const MOST_ROUNDS = 10;

/** Whether a step is required, and is neither done nor skipped. */
export const isUnfinished = <Data>({ mark, step }: StepRecord<Data>): boolean => !mark && !step.optional;

/** Whether a step has to pass: it was not skipped, nor is it an optional one that was never tried. */
export const hasToPass = <Data>(record: StepRecord<Data>): boolean =>
  record.mark === 'done' || !!record.problem || isUnfinished(record);

/** Has a wizard remember the values on which each step passed, and review them before it completes. */
export function reviewValues<Data>(core: Core<Data>): void {
  core.watch = (record, validator) => watchValues(core, record, validator);
  addReview(core);
}

export function addReview<Data>(core: Core<Data>): void {
  core.review = async (pending, isLastSkipped, isIgnored, goOn) => {
    const review: Review = { pending, isIgnored };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = valuesWithin(core);
      if (!(await passesRound(core, review, isLastSkipped))) return false;
      const after = valuesWithin(core);
      // There is no wait between this look and going on, so no edit can come between them.
      if (before.length === after.length && before.every((value, at) => Object.is(value, after[at])))
        return goOn();
    }
    throw usageError(`the values of step ${quote(review.lastChecked)} change each time that it is checked.`);
  };
}

/** A list that stays the same for as long as the values of a wizard, and of those nested in it, do. */
function valuesWithin<Data>(core: Core<Data>): unknown[] {
  core.collectData?.();
  const inSteps = core.model.all.flatMap((record) => [
    ...Object.values(core.ownValues?.(record) ?? {}),
    ...(record.inner ? valuesWithin(coreOf(record.inner)) : []),
  ]);
  return [core.model.data, ...inSteps];
}

/** At the first step that fails, the wizard goes there, which aborts the completion. */
async function passesRound<Data>(core: Core<Data>, review: Review, isLastSkipped: boolean): Promise<boolean> {
  const last = core.active;
  for (const record of await stepsOnTheWay(core, review.pending)) {
    if (record === last ? isLastSkipped : !hasToPass(record)) continue;
    const failure = await findFailure(core, record, review);
    if (!failure) continue;
    if (!last || record === last) return false;
    review.pending.signal.throwIfAborted();
    record.innerPlace = failure.innerPlace;
    await runMove(core, 'review', (back) => back.retreat(last, record, 'goTo'));
    record.innerPlace = undefined;
    return false;
  }
  return true;
}

/** The steps up to the current one, without those that lie on another branch. */
export async function stepsOnTheWay<Data>(
  core: Core<Data>,
  pending: PendingMove,
): Promise<StepRecord<Data>[]> {
  const { history, current } = core.model;
  const included = includedSteps(core.model);
  const way: StepRecord<Data>[] = [];
  /** The step before, if it has a `next` of its own. */
  let fork: StepRecord<Data> | undefined;
  async function isOnBranch(from: StepRecord<Data>, record: StepRecord<Data>): Promise<boolean> {
    const leftAt = history.lastIndexOf(from);
    if (history.includes(record, leftAt + 1)) return true;
    // Next has shown where the branch goes. A jump has not, and stored progress does not say which it was.
    const wasTaken = from.leftBy ? from.leftBy === 'next' || from.leftBy === 'skip' : !record.mark;
    if (leftAt >= 0 && wasTaken) return false;
    return record === (await new Move(core, pending, from.payload).stepAfter(from));
  }
  for (const record of included.slice(0, included.indexOf(current as StepRecord<Data>) + 1)) {
    if (fork && record !== current && !(await isOnBranch(fork, record))) continue;
    way.push(record);
    fork = record.step.next ? record : undefined;
  }
  return way;
}

function isInDoubt<Data>(core: Core<Data>, record: StepRecord<Data>, { isIgnored }: Review): boolean {
  // A tour keeps no checks: its steps ask about the page as it was at their time.
  if (!core.watch) return isUnfinished(record) && record !== core.active && !!(record.inner || core.outer);
  return !!core.breaksConstraint?.(record) || (record.hasChanged?.(isIgnored) ?? true);
}

/** Validates what is in doubt in a step, beginning with the wizard nested in it. */
export async function findFailure<Data>(
  core: Core<Data>,
  record: StepRecord<Data>,
  review: Review,
): Promise<Failure | undefined> {
  const innerPlace = await record.findFailingPlace?.(review);
  // When the step itself fails, as it does for an empty required field, a wizard that was never opened begins at its start.
  const asksStep = !innerPlace || record.inner?.state.status === 'idle';
  if (asksStep && record.step.validate && isInDoubt(core, record, review)) {
    review.lastChecked = record.name;
    if (!(await new Move(core, review.pending, record.payload).validate(record))) return {};
  }
  if (innerPlace) record.mark = undefined;
  return innerPlace && { innerPlace };
}

/** Drops from the current step's problem the fields that a caller has seen pass. */
export function narrowProblem(wizard: object, stillFailing: string[]): void {
  const core = coreOf(wizard);
  const { active } = core;
  if (typeof active?.problem !== 'object') return;
  const all = Object.entries(active.problem);
  const left = all.filter(([field]) => stillFailing.includes(field));
  if (left.length === all.length) return;
  active.problem = left.length ? Object.fromEntries(left) : undefined;
  core.publish();
}
