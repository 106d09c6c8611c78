import type { Cleanup } from '../shared/types.js';
import type { Core } from './core.js';
import { coreOf } from './core-of.js';
import { Move } from './move.js';
import type { StepInfo } from './operations.js';
import type { PendingMove } from './pending-move.js';
import { type NestedProgress, toProgress } from './progress.js';
import { isEnabled, type StepRecord } from './route.js';
import { runMove } from './run-move.js';
import { includedSteps, playOrder } from './snapshot.js';

/** Why a step failed its review. `innerPlace` is there if the fault lies in the wizard nested in it. */
interface Failure {
  innerPlace?: NestedProgress;
}

/** Whether a step is required, and is neither done nor skipped. */
export const isUnfinished = ({
  mark,
  step,
}: {
  mark?: StepInfo['mark'];
  step: { optional?: boolean };
}): boolean => !mark && !step.optional;

/** Has the steps that `isInDoubt` names validated before the wizard completes. */
export function addDoubt(wizard: object, isInDoubt: (step: StepInfo) => boolean): Cleanup {
  const core = coreOf(wizard);
  core.review = (pending) => review(core, pending);
  core.doubts.add(isInDoubt);
  return () => void core.doubts.delete(isInDoubt);
}

const isDoubted = <Data>(core: Core<Data>, record: StepRecord<Data>): boolean =>
  [...core.doubts].some((isInDoubt) => isInDoubt(record));

/** At the first step in doubt that fails, the wizard goes there, which aborts the completion. */
async function review<Data>(core: Core<Data>, pending: PendingMove): Promise<void> {
  const { model } = core;
  let isOffBranch = false;
  for (const record of includedSteps(model)) {
    const from = core.active;
    if (!from || record === from) return;
    // What follows a step with a `next` of its own, and was not visited, lies on another branch.
    if (model.history.includes(record)) isOffBranch = !!record.step.next;
    else if (isOffBranch) continue;
    const failure = isDoubted(core, record) && (await check(core, record, pending));
    if (!failure) continue;
    record.innerPlace = failure.innerPlace;
    await runMove(core, 'review', (back) => back.retreat(from, record, 'goTo'));
    record.innerPlace = undefined;
    return;
  }
}

/** Validates a step, beginning with the wizard nested in it. */
async function check<Data>(
  core: Core<Data>,
  record: StepRecord<Data>,
  pending: PendingMove,
): Promise<Failure | undefined> {
  const innerPlace = record.inner && (await findFailingPlace(coreOf(record.inner), pending));
  // When the step itself fails, as it does for an empty required field, a wizard that was never opened begins at its start.
  const asksStep = !innerPlace || record.inner?.state.status === 'idle';
  if (asksStep && !(await new Move(core, pending).validate(record))) return {};
  if (innerPlace) record.mark = undefined;
  return innerPlace && { innerPlace };
}

/** The steps of a nested wizard that count: those it went through if it completed, or else those that Next leads through. */
async function* stepsThatCount<Data>(
  { model }: Core<Data>,
  move: Move<Data>,
): AsyncGenerator<StepRecord<Data>> {
  if (model.status === 'completed') return yield* includedSteps(model).filter(({ mark }) => mark);
  const seen = new Set<StepRecord<Data>>();
  let record = await move.firstThatApplies(playOrder(model));
  // A branch may lead backward.
  for (; record && !seen.has(record); record = await move.stepAfter(record)) {
    seen.add(record);
    yield record;
  }
}

/** Where a nested wizard that is not running should open, if one of its steps would not let the person pass. */
async function findFailingPlace<Data>(
  core: Core<Data>,
  pending: PendingMove,
): Promise<NestedProgress | undefined> {
  core.collectData?.();
  if (core.memory && !core.memory.hasRead) core.wizard.update((await core.memory.read())?.data ?? {});
  const history: NestedProgress['history'] = [];
  for await (const record of stepsThatCount(core, new Move(core, pending))) {
    const isOwed = isUnfinished(record) || isDoubted(core, record);
    const failure: Failure | false | undefined =
      isOwed && (isEnabled(record, 'next') ? await check(core, record, pending) : {});
    if (failure) {
      const { nested = [], ...progress } = toProgress(core) ?? { done: [], skipped: [] };
      if (failure.innerPlace) nested.push({ step: record.name, progress: failure.innerPlace });
      return { ...progress, step: record.name, history, nested };
    }
    history.push(record.name);
  }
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
