import type { ChangeReason, Problem } from '../wizard/types.js';

/** A stepper's data: the value of each named field in its steps. */
export type StepperData = Record<string, unknown>;

/** Every word that a stepper shows or speaks. */
export interface StepperLabels {
  /** @default 'Back' */
  back: string;
  /** @default 'Next' */
  next: string;
  /** Next, on the last step. @default 'Complete' */
  complete: string;
  /** @default 'Skip' */
  skip: string;
  /** @default 'Cancel' */
  cancel: string;
  /** The name of the header. @default 'Steps' */
  steps: string;
  /** @default 'Step {current} of {total}' */
  progress: string;
  /** Spoken after a done step's name. @default 'done' */
  done: string;
  /** Spoken after a skipped step's name. @default 'skipped' */
  skipped: string;
  /** Shown while a hook is pending and has reported nothing. @default 'One moment…' */
  busy: string;
  /** Shown when a hook throws an error with no message. @default 'Something went wrong. Try again.' */
  failed: string;
}

/** Your own transition. Going back, each is played in reverse in the other's place. */
export interface StepperFrames {
  /** Keyframes for the step that comes. */
  enter: Keyframe[];
  /** Keyframes for the step that goes. */
  exit: Keyframe[];
}

/** A change of step, in a stepper's events. */
export interface StepperChange {
  /** The name of the step left; none at the start. */
  from: string | undefined;
  /** The name of the step entered. */
  name: string;
  /** Its label. */
  label: string;
  /** Why. */
  reason: ChangeReason;
}

/** The `detail` of each event. Its DOM name is `footlight-` and the key, and it bubbles. */
export interface StepperDetails {
  /** The step is about to change. `preventDefault()` refuses that. */
  beforechange: StepperChange;
  /** The step has changed. */
  change: StepperChange;
  /** A step failed its validation. */
  invalid: { name: string; error: Problem };
  /** The transition to a step begins. */
  transitionstart: StepperChange;
  /** It has ended, or was cut short by the next. */
  transitionend: StepperChange;
  /** The last step was passed. */
  complete: { data: StepperData };
  /** The person cancelled. */
  cancel: { name: string | undefined };
  /** Back was asked for on the first step. */
  return: { name: string };
  /** The stepper was reset. */
  reset: Record<string, never>;
  /** The `orientation` attribute changed. */
  orientation: { orientation: 'horizontal' | 'vertical' };
}

/** A stepper's DOM events, by name. */
export type StepperEventMap = {
  [Name in keyof StepperDetails as `footlight-${Name}`]: CustomEvent<StepperDetails[Name]>;
};
