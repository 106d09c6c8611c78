import type { WizardState } from '../wizard/types.js';
import type { ElementStep } from './bridge.js';
import type { StepperHost } from './host.js';
import type { StepperData, StepperLabels } from './types.js';

/** All that one rendering of a stepper reads. */
export interface RenderContext {
  host: StepperHost;
  state: WizardState<StepperData>;
  steps: ElementStep[];
  labels: StepperLabels;
  /** A hook has been pending long enough to show it. */
  isWaiting: boolean;
  /** Back would abort that hook. */
  canAbort: boolean;
  /** Back works even with no way back, and then emits `return`. */
  canReturn: boolean;
  /** A constraint, or `validate`, is known to refuse the current step's values. */
  isRefused: boolean;
  /** It is inside another stepper's step, so its ends are not the ends. */
  isNested: boolean;
  /** Next would complete: no step is left, here or in a stepper inside this step. */
  isAtEnd: boolean;
  /** It has completed, and so has any stepper around it, whose hook Back could otherwise abort. */
  isOver: boolean;
}

export const DEFAULT_LABELS: StepperLabels = {
  back: 'Back',
  next: 'Next',
  complete: 'Complete',
  skip: 'Skip',
  cancel: 'Cancel',
  steps: 'Steps',
  progress: 'Step {current} of {total}',
  done: 'done',
  skipped: 'skipped',
  busy: 'One moment…',
  failed: 'Something went wrong. Try again.',
};

/** The children meant for a slot: those for this step if there are any, else those for every step. */
export function slotted(host: Element, slot: string, step?: string): Element[] {
  const forStep = (name: string | null): Element[] =>
    [...host.children].filter((child) => child.slot === slot && child.getAttribute('step') === name);
  const own = step === undefined ? [] : forStep(step);
  return own.length ? own : forStep(null);
}

export const placeOf = ({ labels, state }: RenderContext): string =>
  labels.progress.replace('{current}', `${state.position + 1}`).replace('{total}', `${state.count}`);
