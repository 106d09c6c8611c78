import { createOverlay } from '../overlay/overlay.js';
import type { Emitter } from '../wizard/emitter.js';
import { toError } from '../wizard/errors.js';
import type { ChangeReason } from '../wizard/types.js';
import { createPresenter } from './presenter.js';
import type { Session } from './session.js';
import { DEFAULT_LABELS, overlaid } from './steps.js';
import type { Tour, TourEvents, TourOptions } from './types.js';

/** Sent on the document as a tour starts. Any other stops, even one from another copy of the library. */
const TAKEOVER = 'footlight-takeover';

/** Opens a session on the page until `signal` aborts, and returns the function that presents each step. */
export function run(
  tour: Tour,
  options: TourOptions,
  events: Emitter<TourEvents>,
  signal: AbortSignal,
): (reason: ChangeReason) => void {
  document.dispatchEvent(new Event(TAKEOVER));
  document.addEventListener(TAKEOVER, () => tour.stop(), { signal });

  function report(thrown: unknown): void {
    const error = toError(thrown);
    if (!events.emit('error', { step: tour.state.id, error })) console.error(error);
  }

  const session: Session = {
    tour,
    options,
    events,
    signal,
    labels: overlaid(DEFAULT_LABELS, options.labels),
    overlay: createOverlay({ animate: options.animate !== false, debug: !!options.debug, onError: report }),
    isRightToLeft: false,
    guard(callback) {
      try {
        const result = callback();
        if (result instanceof Promise) result.catch(report);
        return result;
      } catch (thrown) {
        report(thrown);
      }
    },
  };
  return createPresenter(session);
}
