import type { TourStep } from 'footlight';
import type { Onboarding } from 'footlight/onboarding';
import { find } from '../app/dom.js';
import { LONG_TOUR } from './dashboard-tour.js';
import { TASK_STEPS } from './steps.js';

/** Wires the bar's controls to the long tour. */
export function mountControls(bar: HTMLElement, onboarding: Onboarding, steps: readonly TourStep[]): void {
  const from = find<HTMLSelectElement>(bar, 'select');
  from.append(...steps.map((step, index) => new Option(`${index + 1}. ${step.title}`, String(index))));
  from.selectedIndex = 4;

  find(bar, '#play-all').addEventListener('click', () => onboarding.start(LONG_TOUR));
  find(bar, '#play-subset').addEventListener('click', () =>
    onboarding.start(LONG_TOUR, { only: TASK_STEPS }),
  );
  find(bar, '#play-from').addEventListener('submit', (event: SubmitEvent) => {
    event.preventDefault();
    onboarding.start(LONG_TOUR, { from: Number(from.value) });
  });

  // `debug` is fixed when a tour is made, so the switch starts the tour anew and keeps the place.
  let shownStep: string | number | undefined;
  onboarding.on('event', ({ type, tour, step }) => {
    if (type === 'show' && tour === LONG_TOUR) shownStep = step;
  });
  find(bar, '#debug').addEventListener('change', () => {
    const isPlaying = onboarding.state.tours.some(
      ({ id, status }) => id === LONG_TOUR && status === 'active',
    );
    if (isPlaying && shownStep !== undefined) onboarding.start(LONG_TOUR, { from: shownStep });
  });
}
