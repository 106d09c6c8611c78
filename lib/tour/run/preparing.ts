import type { StepName } from '../../wizard/types.js';
import type { TourProgress } from '../progress.js';

/**
 * Resolves to whether a step's `prepare` is to run now, and stores that it has. Only a target that is out of sight
 * shows that it is needed a second time in a run. `signal` aborts when the step is left.
 */
export async function claimPrepare(
  progress: TourProgress,
  name: StepName,
  hasTarget: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  if (!hasTarget) await progress.lookForOtherTab();
  const { saved } = progress;
  const before = saved.prepared ?? [];
  // One that is still `preparing` has loaded this very page, and running it again could be a loop.
  if (signal.aborted || saved.preparing === name || (!hasTarget && before.includes(name))) return false;
  saved.preparing = name;
  saved.prepared = [...new Set([...before, name])];
  await progress.save();
  if (signal.aborted && !before.includes(name)) saved.prepared = saved.prepared.filter((one) => one !== name);
  return !signal.aborted;
}
