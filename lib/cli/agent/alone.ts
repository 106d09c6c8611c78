import { TAKEOVER } from '../../tour/run/run.js';
import type { Tour } from '../../tour/types.js';

/** An app often starts its own tour for a new visitor. That one is stopped, in place of the command's. */
export function keepAlone(tour: Tour): void {
  const { stop } = tour;
  let isAnswering = false;
  tour.stop = async () => window.event?.type !== TAKEOVER && stop();
  document.addEventListener(TAKEOVER, () => {
    if (isAnswering) return;
    // By then the newcomer listens too.
    queueMicrotask(() => {
      isAnswering = true;
      document.dispatchEvent(new Event(TAKEOVER));
      isAnswering = false;
    });
  });
}
