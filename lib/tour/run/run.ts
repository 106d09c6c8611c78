import { createOverlay } from '../../overlay/overlay.js';
import { coreOf } from '../../wizard/core.js';
import type { ChangeReason, StartOptions } from '../../wizard/types.js';
import { createPresenter } from '../presenter.js';
import { capture, type Session } from '../session.js';
import { DEFAULT_LABELS, overlaid } from '../steps.js';

/** Sent on the document as a tour starts. Any other stops, even one from another copy of the library. */
export const TAKEOVER = 'footlight-takeover';

/** A page load gets this many ms. One that turns out to be a download gives no sign of its end. */
const LOAD_TIME = 30_000;

/** Opens a session on the page until its signal aborts, and returns the function that presents each step. */
export function run(
  shared: Pick<Session, 'tour' | 'options' | 'events' | 'journey' | 'stop' | 'signal'>,
  onSession?: (session: Session) => void,
): (reason: ChangeReason) => void {
  const { tour, options, journey, signal, stop } = shared;
  document.dispatchEvent(new Event(TAKEOVER));
  document.addEventListener(TAKEOVER, () => stop('takeover'), { signal });

  /** Catches up with the browser's Back or Forward. Where they have led out of the tour, it ends. */
  async function follow(): Promise<void> {
    if (!(await tour.start({ resume: true } as StartOptions)) && !tour.state.busy) stop('missing');
  }
  // A page comes out of the browser's cache with the tour as it was when it left.
  capture(
    window,
    'pageshow',
    ({ persisted }) => persisted && (options.id || journey.notes.pages) && follow(),
    signal,
  );
  capture(
    window,
    'popstate',
    () => {
      const { showing } = session;
      // A link to a hash sends this too. A step that its click moves on has been left by then.
      setTimeout(() => showing && !showing.signal.aborted && journey.isAway() && follow());
    },
    signal,
  );
  capture(window, 'beforeunload', () => (session.unloadsBy = performance.now() + LOAD_TIME), signal);

  const report = (thrown: unknown): void => coreOf(tour).report(thrown);
  const session: Session = {
    ...shared,
    unloadsBy: 0,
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
