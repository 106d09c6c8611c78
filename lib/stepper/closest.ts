import type { Wizard } from '../wizard/types.js';
import { enclosing } from './dom.js';
import type { StepperData } from './types.js';

/** The wizard of the stepper around an element; with `root`, that of the outermost one. */
export function closestWizard(
  element: Element,
  { root = false }: { root?: boolean } = {},
): Wizard<StepperData> | undefined {
  const stepper = enclosing(element, 'footlight-stepper');
  const outside = stepper?.parentElement ?? (stepper?.parentNode as ShadowRoot | undefined)?.host;
  return (root && outside && closestWizard(outside, { root })) || stepper?.wizard;
}
