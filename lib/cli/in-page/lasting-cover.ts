import type { Tour } from '../../tour/types.js';
import type { StepName } from '../../wizard/types.js';
import { targetProblem } from './diagnose.js';
import { LOOK_INTERVAL } from './reach.js';

/** Tells of a step whose target was covered for all the time that it showed, since a video of it would show the cover. */
export function onLastingCover(
  tour: Pick<Tour, 'on' | 'state'>,
  tell: (step: StepName, reason: string) => void,
): void {
  let covered: { step: StepName; reason: string } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function look(): void {
    const { id, step } = tour.state;
    const problem = step?.target ? targetProblem(step.target, step, true) : undefined;
    covered = problem?.kind === 'covered' ? { step: id as StepName, reason: problem.reason } : undefined;
    if (covered) timer = setTimeout(look, LOOK_INTERVAL);
  }

  function leave(): void {
    clearTimeout(timer);
    if (covered) tell(covered.step, covered.reason);
    covered = undefined;
  }

  tour.on('show', look);
  tour.on('change', leave);
  tour.on('complete', leave);
}
