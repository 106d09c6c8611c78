import { capture } from '../../dom/events.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import type { RunContext } from '../run-context.js';
import type { BrowserHistory } from './browser-history.js';
import { LOAD_TIME, Navigation } from './navigation.js';
import type { StepPages } from './step-pages.js';

/** After an act on the page, the page gets this many ms to go to the step's address by itself. */
const GRACE = 1000;

/** Knows whether the page is loading another by itself, and takes the person to a step's page when it is not. */
export class PageLoads {
  #loadsUntil = 0;
  #followsPageAct = false;

  constructor(
    private readonly context: RunContext,
    private readonly pages: StepPages,
    private readonly history: BrowserHistory,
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

  /** Called once for each step entered. Gives its navigation, which is given up when `signal` aborts. */
  navigationTo(step: StepName, reason: ChangeReason, signal: AbortSignal): Navigation {
    const { progress } = this.context;
    const leavesAt = performance.now() + (this.#followsPageAct ? GRACE : 0);
    if (!this.#followsPageAct) this.#loadsUntil = 0;
    this.#followsPageAct = false;
    // The tour has moved on, so no later start is that of the page that it asked for.
    if (reason !== 'start') Object.assign(progress.saved, { sentAt: undefined, preparing: undefined });
    return new Navigation(this.context, {
      address: this.pages.addressFor(step, reason),
      isAlsoThere: () => this.pages.isAlsoOn(step),
      // The page's own navigation, such as a form's, must not be overtaken.
      mayLeave: () => performance.now() >= Math.max(leavesAt, this.#loadsUntil),
      history: this.history,
      signal,
    });
  }
}
