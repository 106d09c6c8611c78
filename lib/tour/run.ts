import { createOverlay } from '../overlay/overlay.js';
import { coreOf } from '../wizard/core.js';
import type { ChangeReason, StartOptions } from '../wizard/types.js';
import { createPresenter } from './presenter.js';
import type { Session } from './session.js';
import { DEFAULT_LABELS, overlaid } from './steps.js';

/** Sent on the document as a tour starts. Any other stops, even one from another copy of the library. */
const TAKEOVER = 'footlight-takeover';

/** Opens a session on the page until its signal aborts, and returns the function that presents each step. */
export function run(
  shared: Pick<Session, 'tour' | 'options' | 'events' | 'journey' | 'stop' | 'signal'>,
  onSession?: (session: Session) => void,
): (reason: ChangeReason) => void {
  const { tour, options, signal, stop } = shared;
  document.dispatchEvent(new Event(TAKEOVER));
  document.addEventListener(TAKEOVER, () => stop('takeover'), { signal });
  // The browser's Back can bring this page out of its cache, with the tour as it was when it left.
  addEventListener('pageshow', ({ persisted }) => persisted && tour.start({ resume: true } as StartOptions), {
    signal,
  });

  const report = (thrown: unknown): void => coreOf(tour).report(thrown);
  const session: Session = {
    ...shared,
    labels: overlaid(DEFAULT_LABELS, options.labels),
    overlay: createOverlay({ animate: options.animate !== false, debug: !!options.debug, onError: report }),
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
  onSession?.(session);
  return createPresenter(session);
}
