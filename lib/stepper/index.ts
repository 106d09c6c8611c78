import { FootlightStep } from './step.js';
import { FootlightStepper } from './stepper.js';
import type { StepperEventMap } from './types.js';

export { closestWizard } from './closest.js';
export type * from './types.js';
export { FootlightStep, FootlightStepper };

declare global {
  interface HTMLElementTagNameMap {
    'footlight-stepper': FootlightStepper;
    'footlight-step': FootlightStep;
  }
  interface GlobalEventHandlersEventMap extends StepperEventMap {}
}

// A server has no registry, and a page may load the library twice.
if (globalThis.customElements && !customElements.get('footlight-stepper')) {
  customElements.define('footlight-step', FootlightStep);
  customElements.define('footlight-stepper', FootlightStepper);
}
