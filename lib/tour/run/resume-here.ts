import type { Progress } from '../../wizard/memory.js';
import type { StepName } from '../../wizard/types.js';

/** How a step stands to the page that the person is on. */
export interface StepPlace {
  /** `unknown` for a step that names no page and has not been shown. */
  page: 'here' | 'elsewhere' | 'unknown';
  namesPage: boolean;
  wasShown: boolean;
  /** A demo has acted on the step and not left it, so the app may have gone to any page. */
  hasActed?: boolean;
}

/** Fits a stored run to this page. None if it belongs to another. `all` is the order when no subset is played. */
export function resumeHere(
  progress: Progress,
  all: StepName[],
  placeOf: (step: StepName) => StepPlace,
): Progress | undefined {
  const { step, history, only = all } = progress;
  if (step === undefined || placeOf(step).page !== 'elsewhere') return progress;
  // The person's own click has led on to the next step's page, or the browser's Back to an earlier one's.
  const next = only[only.indexOf(step) + 1];
  if (next !== undefined && placeOf(next).page === 'here') {
    return { ...progress, step: next, history: [...history, step] };
  }
  if (placeOf(step).hasActed) return progress;
  // A step that was missing would be passed again, and lead into the same redirect.
  const at = history.map(placeOf).findLastIndex(({ page, wasShown }) => page === 'here' && wasShown);
  if (at >= 0) return { ...progress, step: history[at], history: history.slice(0, at) };
  return placeOf(step).namesPage ? undefined : progress;
}
