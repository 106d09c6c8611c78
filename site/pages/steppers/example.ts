import 'footlight/stepper';
import type { FootlightStepper } from 'footlight/stepper';
import { find } from '../../sample-app/app/dom.js';

/** What the examples share: text that follows the data, and a button that starts again. */
export function mountExample(): FootlightStepper {
  const stepper = find<FootlightStepper>(document, 'footlight-stepper');
  stepper.wizard.subscribe(({ data }) => {
    for (const output of stepper.querySelectorAll<HTMLElement>('[data-shows]')) {
      output.textContent = String(data[output.dataset.shows ?? ''] ?? '');
    }
  });
  find(stepper, '#again').addEventListener('click', () => stepper.wizard.reset());
  return stepper;
}
