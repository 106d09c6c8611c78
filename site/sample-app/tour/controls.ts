import type { Tour, TourStep } from 'footlight';
import { find } from '../app/dom.js';
import { mountOnboarding } from './onboarding.js';
import { TASK_STEPS } from './steps.js';

/** A tour, and the steps that the "start from" list offers. */
export interface Playable {
  tour: Tour;
  steps: readonly TourStep[];
}

/** Wires the bar's controls to a tour, and starts it for a newcomer. */
export function mountControls(bar: HTMLElement, build: (debug: boolean) => Playable): void {
  const debug = find<HTMLInputElement>(bar, '#debug');
  const from = find<HTMLSelectElement>(bar, 'select');
  let { tour, steps } = build(debug.checked);
  let unmountOnboarding = mountOnboarding(tour);

  from.append(...steps.map((step, index) => new Option(`${index + 1}. ${step.title}`, String(index))));
  from.selectedIndex = 4;

  find(bar, '#play-all').addEventListener('click', () => tour.start());
  find(bar, '#play-subset').addEventListener('click', () => tour.start({ only: TASK_STEPS }));
  find(bar, '#play-from').addEventListener('submit', (event: SubmitEvent) => {
    event.preventDefault();
    tour.start({ from: Number(from.value) });
  });

  // `debug` is fixed when a tour is made, so the switch makes another and keeps the place.
  debug.addEventListener('change', () => {
    const { status, index } = tour.state;
    unmountOnboarding();
    tour.destroy();
    tour = build(debug.checked).tour;
    unmountOnboarding = mountOnboarding(tour);
    if (status === 'active') tour.start({ from: index });
  });

  // A reload goes on with the run that was under way, and a tour that has been seen waits to be asked for.
  tour.resume();
  tour.start({ once: true });
}
