import type { TourStep } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';

/** What a demo must know after a page load. It is stored with the tour's notes, in format 1. */
export interface PlaybackState {
  wantsToPlay: boolean;
  /** Where the run began. A loop and a replay begin there too. */
  from?: StepName | undefined;
  /** The step that a seek is on its way to, by index. */
  goal?: number | undefined;
  /** The step that has acted and not yet been left, by index. Its action may have loaded this page. */
  acting?: number | undefined;
  /** For each step that has been begun, by index, how many of its actions must not be done again. */
  performed: Record<number, number>;
}

/** Counts all of a step's actions as done. Only a reset undoes that. */
export function spend(cue: PlaybackState, { index, step }: { index: number; step: object }): void {
  cue.performed[index] = (step as TourStep).actions?.length ?? 0;
}
