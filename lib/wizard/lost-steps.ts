import type { Progress } from './memory.js';
import type { StepName } from './types.js';

/** Stored progress without the steps that no longer exist. If its own step is one, the step before takes its place. */
export function withoutLostSteps(progress: Progress, exists: (name: StepName) => boolean): Progress {
  const only = progress.only?.filter(exists);
  const history = progress.history.filter(exists);
  return {
    ...progress,
    step: progress.step !== undefined && exists(progress.step) ? progress.step : history.pop(),
    only: only?.length ? only : undefined,
    history,
    done: progress.done.filter(exists),
    skipped: progress.skipped.filter(exists),
  };
}
