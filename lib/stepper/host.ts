import type { Hook } from '../wizard/types.js';
import type { StepperData, StepperFrames } from './types.js';

/** What the parts of a stepper read from its element. */
export interface StepperHost extends HTMLElement {
  readonly onComplete?: Hook<StepperData>;
  readonly frames?: StepperFrames;
}
