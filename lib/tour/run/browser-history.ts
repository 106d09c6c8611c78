import { capture } from '../../dom/events.js';
import type { RunContext } from '../run-context.js';
import type { StepPages } from './step-pages.js';

/** Where there is no Navigation API, a `popstate` within this many ms of a click, or of the tour's own move, is taken for a link to a hash. */
const LINK_TIME = 500;

/** Follows the browser's Back and Forward, and knows when they have led the person out of the tour. */
export class BrowserHistory {
  /** The address at which the last step was shown. */
  #shownAt = location.href;
  #hasTraversed = false;
  #clickedAt = -Infinity;
  #movedAt = -Infinity;
  #navigationType: string | null | undefined;

  /** `currentStep` gives a signal that aborts when the current step is left. */
  constructor(
    private readonly context: RunContext,
    private readonly pages: StepPages,
    private readonly currentStep: () => { signal: AbortSignal; isOnScreen: boolean } | undefined,
  ) {
    const { progress, signal } = context;
    // A page comes out of the browser's cache with the tour as it was when it left.
    capture(window, 'pageshow', ({ persisted }) => persisted && progress.isStored && this.#catchUp(), signal);
    capture(window, 'popstate', () => this.#onPopState(), signal);
    capture(window, 'click', () => (this.#clickedAt = performance.now()), signal);
    globalThis.navigation?.addEventListener(
      'currententrychange',
      ({ navigationType }) => (this.#navigationType = navigationType),
      { signal },
    );
  }

  /** The person has gone Back or Forward to another address, and no step has found its target since. */
  get hasLeft(): boolean {
    return this.#hasTraversed && location.href !== this.#shownAt;
  }

  /** Whether the person may have gone somewhere of their own accord since a time. */
  hasPersonMovedSince(time: number): boolean {
    return this.#hasTraversed || this.#clickedAt > time;
  }

  /** The tour is about to change the hash. */
  noteOwnMove(): void {
    this.#movedAt = performance.now();
  }

  /** A new step has come on screen. One with no target fits any page, and so says nothing of this one. */
  noteShown(hasTarget: boolean): void {
    if (!hasTarget && this.hasLeft) return;
    this.#shownAt = location.href;
    this.#hasTraversed = false;
  }

  #onPopState(): void {
    const { tour } = this.context;
    const step = this.currentStep();
    // A link to a hash sends this event too.
    const isTraversal = globalThis.navigation
      ? this.#navigationType === 'traverse'
      : performance.now() - Math.max(this.#clickedAt, this.#movedAt) > LINK_TIME;
    // A step that this very change moves on has been left by then.
    setTimeout(() => {
      if (!step || step.signal.aborted) return;
      if (isTraversal && !tour.state.busy) this.#hasTraversed = true;
      if (step.isOnScreen && this.pages.isAway) this.#catchUp();
    });
  }

  /** Where Back or Forward has led to a page that has no step, the tour ends. */
  async #catchUp(): Promise<void> {
    const { tour, catchUp, stop } = this.context;
    if (!(await catchUp()) && !tour.state.busy) stop('missing');
  }
}
