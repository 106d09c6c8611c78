import type { Onboarding, TourEntry } from 'footlight/onboarding';
import { create, find } from '../app/dom.js';

/** A tour's card, and the function that asks for its verdict again. */
function createCard({ id, title }: TourEntry, onboarding: Onboarding): [HTMLElement, () => Promise<void>] {
  const reason = create('code', '');
  const message = create('p', '');
  const card = create('li', '', create('strong', '', String(title)), ' ', reason, message);
  async function explain(): Promise<void> {
    const verdict = await onboarding.explain(id);
    card.classList.toggle('due', verdict.due);
    reason.textContent = verdict.reason ?? 'due';
    message.textContent = verdict.message;
  }
  return [card, explain];
}

/** Runs the panel that says why each tour is due or not. Returns the function that brings it up to date. */
export function mountRulesPanel(
  page: ParentNode,
  onboarding: Onboarding,
  tours: readonly TourEntry[],
): () => void {
  const panel = find(page, '#rules');
  const opener = find(page, '#show-rules');
  const cards = tours.map((tour) => createCard(tour, onboarding));
  find(panel, '#verdicts').append(...cards.map(([card]) => card));

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen;
    opener.setAttribute('aria-expanded', String(isOpen));
  }
  // It begins shut where it would leave the app little room, unless the person has used its switch.
  setOpen(
    matchMedia('(min-width: 1100px) and (min-height: 800px)').matches || location.search.includes('user='),
  );
  opener.addEventListener('click', () => setOpen(!!panel.hidden));

  function refresh(): void {
    for (const [, explain] of cards) explain();
  }
  refresh();
  onboarding.subscribe(refresh);
  onboarding.on('event', refresh);
  find(panel, '#reset').addEventListener('click', () => onboarding.reset().then(refresh));
  // Another page may let a tour that was waiting start.
  addEventListener('hashchange', refresh);
  return refresh;
}
