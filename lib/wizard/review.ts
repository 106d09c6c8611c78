import { coreOf } from './core.js';
import { Move, runMove } from './move.js';
import { includedSteps } from './snapshot.js';
import type { StepName } from './types.js';

/**
 * For `onComplete`: validates the steps that a jump passed, and the done ones that `isInDoubt` names.
 * At the first that fails the wizard goes there, which aborts the completion.
 */
export async function review(wizard: object, isInDoubt: (step: StepName) => boolean): Promise<void> {
  const core = coreOf(wizard);
  const { model, gate } = core;
  if (!gate.pending) return;
  const move = new Move(core, gate.pending);
  let isOffBranch = false;
  for (const record of includedSteps(model)) {
    const from = core.active;
    if (!from || record === from) return;
    // What follows a step with a `next` of its own, and was not visited, lies on another branch.
    if (model.history.includes(record)) isOffBranch = !!record.step.next;
    else if (isOffBranch) continue;
    const isOwed = record.mark === 'done' ? isInDoubt(record.name) : !record.mark && !record.step.optional;
    if (isOwed && !(await move.validate(record))) {
      await runMove(core, 'review', (back) => back.retreat(from, record, 'goTo'));
      return;
    }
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
