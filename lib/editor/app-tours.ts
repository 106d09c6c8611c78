import { ASK, PRESENT, type Presence } from '../tour/presence.js';
import { stopOtherTours } from '../tour/takeover.js';

/**
 * Keeps the app's own tours and onboarding away until `signal` aborts, whichever copy of the library they are
 * from. A tour that is taken over does not count as seen. The editor's own tours do not heed a takeover.
 */
export function holdAppTours(signal: AbortSignal): void {
  // An onboarding waits, and a checklist stands aside, for as long as they take a tour to be on screen.
  const announce = (): unknown =>
    signal.aborted || document.dispatchEvent(new CustomEvent<Presence>(PRESENT, { detail: { signal } }));

  function onPresent(event: Event): void {
    if ((event as CustomEvent<Presence>).detail.signal === signal) return;
    // By then the newcomer has finished opening, and the others have heard of it.
    queueMicrotask(() => {
      stopOtherTours();
      announce();
    });
  }

  document.addEventListener(PRESENT, onPresent, { signal });
  document.addEventListener(ASK, announce, { signal });
  stopOtherTours();
  announce();
}
