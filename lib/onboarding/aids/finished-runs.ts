import { readTourRecord } from '../../tour/record.js';
import type { StartOptions, StepName } from '../../wizard/types.js';
import type { AidsHost, RunFacts } from '../aids-host.js';
import type { OnboardingEvent } from '../types.js';

/** The steps that a run plays. None is the whole tour. */
export type Part = StartOptions['only'];

interface Run {
  part: Part | Promise<Part>;
  hasShown: boolean;
  hasMissed: boolean;
}

/** Returns a listener to tours' events, which tells of each run that the person has gone through to its end. */
export function watchFinishedRuns(
  host: AidsHost,
  onFinished: (tour: string, part: Part, skipped: readonly StepName[]) => void,
): (event: OnboardingEvent & { tour: string }, facts: RunFacts) => void {
  const runs = new Map<string, Run>();

  /** A run that has come from another page was asked for there. */
  async function storedPart(id: string): Promise<Part> {
    const { user, options } = host;
    return (await readTourRecord({ id, user, storage: options.storage, report() {} })).only;
  }

  /** The start of a run goes unheard if it comes before this code has loaded. */
  function meet(tour: string, only: Part, isFresh: boolean): Run {
    const part = only ?? (isFresh ? undefined : storedPart(tour));
    return { part, hasShown: !isFresh, hasMissed: false };
  }

  return async ({ type, tour, resumed }, { asked, skipped = [] }) => {
    const isStart = type === 'start';
    const run = (!isStart && runs.get(tour)) || meet(tour, asked?.only, isStart && !resumed);
    runs.set(tour, run);
    run.hasShown ||= type === 'show';
    run.hasMissed ||= type === 'missing';
    // A run whose steps were all missing has shown the person nothing.
    if (type === 'complete' && (run.hasShown || !run.hasMissed)) onFinished(tour, await run.part, skipped);
  };
}
