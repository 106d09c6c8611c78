// How whatever shares the page with tours, such as a checklist, knows that one is on screen. Any copy of the library is heard.
import type { Tour } from './types.js';

const PRESENT = 'footlight-present';
const ASK = 'footlight-ask';

/** A tour that is on screen. */
export interface Presence {
  /** Aborts at the end of its run. */
  signal: AbortSignal;
  /** What its step is about. */
  target?: Element | undefined;
}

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

/** Calls `onChange` with the tour that is on screen, and with nothing when it has gone. */
export function watchPresence(onChange: (presence?: Presence) => void, signal: AbortSignal): void {
  let latest: Presence | undefined;
  // One that was taken over may end after the next has begun.
  const onEnd = (): unknown => latest?.signal.aborted && onChange();
  function onPresent(event: Event): void {
    latest = (event as CustomEvent<Presence>).detail;
    latest.signal.addEventListener('abort', onEnd, { signal });
    onChange(latest);
  }
  document.addEventListener(PRESENT, onPresent, { signal });
  document.dispatchEvent(new Event(ASK));
}
