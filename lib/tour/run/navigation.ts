import { capture } from '../../dom/events.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import { isAt } from '../address.js';
import type { RunContext } from '../run-context.js';
import type { StepPages } from './step-pages.js';

/** After an act on the page, the page gets this many ms to go to the step's address by itself. */
const GRACE = 1000;

/** A page load gets this many ms. One that turns out to be a download gives no sign of its end. */
const LOAD_TIME = 30_000;

/** The way to a step's page. */
export interface Navigation {
  /** None for a step that has only a `route`, which the person must reach by themselves. */
  readonly address: URL | undefined;
  /** Looks again. `away` means that nothing is under way that could still arrive. */
  check(): 'arrived' | 'loading' | 'away';
}

/** Knows whether the page is loading another by itself, and takes the person to a step's page when it is not. */
export class PageLoads {
  #loadsUntil = 0;
  #followsPageAct = false;

  constructor(
    private readonly context: RunContext,
    private readonly pages: StepPages,
  ) {
    capture(window, 'beforeunload', () => (this.#loadsUntil = performance.now() + LOAD_TIME), context.signal);
  }

  /** Until this time, the page is taken to be loading another. */
  get loadsUntil(): number {
    return this.#loadsUntil;
  }

  /** The coming move follows an act on the page, which may be going to the next step's address by itself. */
  notePageAct(): void {
    this.#followsPageAct = true;
  }

  /** Called once for each step entered. Gives its navigation, if it needs one, which is given up when `signal` aborts. */
  navigationTo(step: StepName, reason: ChangeReason, signal: AbortSignal): Navigation | undefined {
    const { progress } = this.context;
    const leavesAt = performance.now() + (this.#followsPageAct ? GRACE : 0);
    if (!this.#followsPageAct) this.#loadsUntil = 0;
    this.#followsPageAct = false;
    // The tour has moved on, so no later start is that of the page that it asked for.
    if (reason !== 'start') Object.assign(progress.saved, { sentAt: undefined, preparing: undefined });
    const address = this.pages.addressFor(step, reason);
    const isThere = (): boolean =>
      this.pages.isOnRouteOf(step) || (address ? isAt(address) : this.pages.isOnRouteOf(step) !== false);
    if (isThere()) return;

    let status: 'waiting' | 'leaving' | 'left' = address ? 'waiting' : 'left';
    return {
      address,
      check: () => {
        if (isThere()) return 'arrived';
        // The page's own navigation, such as a form's, must not be overtaken.
        if (address && status === 'waiting' && performance.now() >= Math.max(leavesAt, this.#loadsUntil)) {
          status = 'leaving';
          this.#leave(address, signal, () => (status = 'left'));
        }
        return status === 'left' ? 'away' : 'loading';
      },
    };
  }

  /** A full page load never calls `onRouted`: this page ends with it. */
  async #leave(to: URL, signal: AbortSignal, onRouted: () => void): Promise<void> {
    const { progress, options, guard } = this.context;
    const { navigate } = options;
    progress.saved.sentAt = Date.now();
    await progress.save();
    if (signal.aborted) return;
    if (!navigate || to.origin !== location.origin) return location.assign(to);
    await Promise.allSettled([guard(() => navigate(to.pathname + to.search + to.hash))]);
    onRouted();
  }
}
