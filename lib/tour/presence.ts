// How whatever shares the page with tours, such as a checklist, knows that one is on screen. Any copy of the library is heard.

export const PRESENT = 'footlight-present';
export const ASK = 'footlight-ask';

/** A tour that is on screen. */
export interface Presence {
  /** Aborts at the end of its run. */
  signal: AbortSignal;
  /** What its step is about. */
  target?: Element | undefined;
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
