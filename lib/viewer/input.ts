// What the viewer hears for itself. It listens before the tour does.
import { originOf } from '../dom/events.js';
import type { Player } from './player.js';

export function listenToKeys(player: Player, last: number): void {
  const keys: Record<string, () => unknown> = {
    Home: () => player.go(0),
    End: () => player.go(last),
    Escape: () => player.setPlaying(false),
    k: () => player.setPlaying(!player.isPlaying),
  };
  function onKeyDown(event: KeyboardEvent): void {
    // The tour would keep Tab in its label and end at Escape, but a demo is only a part of the page around it.
    if (event.key === 'Tab' || event.key === 'Escape') event.stopImmediatePropagation();
    const action = keys[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  }
  addEventListener('keydown', onKeyDown, true);
}

/** Tells the player whether its tab is in front and its frame on screen. */
export function watchSight(player: Player): void {
  let isOnScreen = true;
  const update = (): void => player.setSeen(isOnScreen && !document.hidden);
  document.addEventListener('visibilitychange', update);
  new IntersectionObserver((entries) => {
    isOnScreen = !!entries.at(-1)?.isIntersecting;
    update();
  }).observe(document.body);
}

/** A link in a label would load its page in the demo's frame. */
export function openLinksApart(): void {
  function onClick(event: Event): void {
    const link = originOf(event).closest?.('a');
    if (link) Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  }
  addEventListener('click', onClick, true);
}
