import type { TourExtension } from '../../tour/extension.js';
import { stopOtherTours } from '../../tour/takeover.js';

/** An app often starts its own tour for a new visitor. That one is stopped, in place of the command's. */
export function keepAlone(): Pick<TourExtension, 'onTakeover'> {
  let isAnswering = false;
  return {
    onTakeover() {
      if (isAnswering) return;
      // By then the newcomer listens too.
      queueMicrotask(() => {
        isAnswering = true;
        stopOtherTours();
        isAnswering = false;
      });
    },
  };
}
