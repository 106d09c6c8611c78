import type { Onboarding, OnboardingState, TourStatus, TourSummary } from 'footlight/onboarding';
import { create, find } from '../app/dom.js';
import markup from './help-menu.part.html';

const STATUS_WORDS: Record<TourStatus, string> = {
  new: 'New',
  active: 'Playing',
  completed: 'Finished',
  dismissed: 'Dismissed',
  snoozed: 'Put off',
};

function createRow({ id, title, status }: TourSummary, menu: HTMLElement): HTMLElement {
  const button = create('button', '', title, ' ', create('span', status, STATUS_WORDS[status]));
  button.dataset.footlightStart = id;
  button.popoverTargetElement = menu;
  return create('li', '', button);
}

/** Puts a menu of the user's tours in the head of the app. */
export function mountHelpMenu(app: HTMLElement, onboarding: Onboarding): void {
  find(app, '#alerts').insertAdjacentHTML('beforebegin', markup);
  const menu = find(app, '#help-menu');

  menu.addEventListener('beforetoggle', () => {
    const { bottom, right } = find(app, '#help').getBoundingClientRect();
    menu.style.top = `${scrollY + bottom}px`;
    menu.style.left = `${scrollX + right}px`;
  });

  function show({ tours }: OnboardingState): void {
    find(menu, 'ul').replaceChildren(...tours.map((tour) => createRow(tour, menu)));
  }
  show(onboarding.state);
  onboarding.subscribe(show);
}
