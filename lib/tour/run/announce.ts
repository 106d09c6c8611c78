import { ASK, PRESENT, type Presence } from '../presence.js';
import type { Tour } from '../types.js';

/** Tells of a run as it opens, at each step, and whenever a newcomer asks. */
export function announcePresence(tour: Pick<Tour, 'on'>, signal: AbortSignal): void {
  const detail: Presence = { signal };
  const announce = (): unknown => document.dispatchEvent(new CustomEvent(PRESENT, { detail }));
  const unsubscribe = tour.on('show', ({ element }) => {
    detail.target = element;
    announce();
  });
  signal.addEventListener('abort', unsubscribe);
  document.addEventListener(ASK, announce, { signal });
  announce();
}
