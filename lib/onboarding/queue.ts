import { isOpenedByCommand } from '../shared/command.js';
import { watchPresence } from '../tour/presence.js';
import type { StartOptions } from '../wizard/types.js';
import type { Ending } from './play.js';
import type { Facts } from './rules.js';
import { whenTurnIsFree } from './tab-lock.js';
import { Turn, type TurnHost } from './turn.js';
import type { TourEntry } from './types.js';

/** A tab hears of another's write to `localStorage` within this many ms. */
const STORAGE_LAG = 250;

export interface QueueHost extends Omit<TurnHost, 'onEnd'> {
  /** Aborts when the user changes. */
  readonly signal: AbortSignal;
  /** Has the rules asked again soon. */
  wake(): void;
}

/** Gives one user's tours their turns, and knows each cause for which none may start by itself. */
export class Queue {
  #turn: Turn | undefined;
  #lastReleased: Turn['released'];
  /** The tours that could not be shown on this page. */
  readonly #failed = new Set<string>();
  #hasDismissed = false;
  /** What is being waited for, each with its sentence. */
  readonly #waits = new Set<{ why: string }>();
  /** Whatever else is on screen, or wants no tour to be. */
  readonly #others = new Set<AbortSignal>();

  constructor(private readonly host: QueueHost) {}

  get facts(): Pick<Facts, 'failed' | 'showing' | 'pause'> {
    const turn = this.#turn;
    return { failed: this.#failed, showing: turn?.isShowing ? turn.entry.id : undefined, pause: this.#pause };
  }

  get #pause(): string | undefined {
    if (!globalThis.document) return 'There is no page.';
    if (this.host.signal.aborted) return 'The onboarding has been destroyed.';
    if (isOpenedByCommand()) return 'The footlight command has opened this page.';
    if (this.#turn?.asked) return 'A tour that was asked for is starting.';
    if (this.#others.size) return 'Another tour is on screen.';
    if (this.#hasDismissed) return 'The user has dismissed a tour, so it waits for another page.';
    if (document.visibilityState === 'hidden') return 'The tab is hidden.';
    if (document.readyState === 'loading') return 'The page is loading.';
    return [...this.#waits][0]?.why;
  }

  /** Begins to heed the tours that are not the onboarding's own. */
  watchOthers(): void {
    const { signal, wake } = this.host;
    watchPresence((presence) => {
      const other = presence?.signal;
      if (!other || other.aborted || this.#others.has(other)) return;
      this.#others.add(other);
      const onGone = (): void => {
        this.#others.delete(other);
        this.waitFor(this.#sleep(), 'A tour has only just ended.');
      };
      other.addEventListener('abort', onGone, { signal });
      wake();
    }, signal);
  }

  /** Starts the tour that is due, if there is one. A tour that has ceased to be due before it has shown is called off. */
  offer(due: TourEntry | undefined): void {
    const turn = this.#turn;
    if (turn && (turn.isShowing || turn.asked || turn.entry === due)) return;
    turn?.end();
    if (due) this.#begin(due);
  }

  start(entry: TourEntry, asked: StartOptions): Promise<boolean> {
    this.interrupt();
    return this.host.signal.aborted ? Promise.resolve(false) : this.#begin(entry, asked).started;
  }

  /** Ends the turn of any tour, or only of this one. */
  interrupt(entry?: TourEntry): void {
    if (!entry || entry === this.#turn?.entry) this.#turn?.end();
  }

  noteDismissal(): void {
    this.#hasDismissed = true;
  }

  /** Forgets what has happened on the last page. */
  turnPage(): void {
    this.#failed.clear();
    this.#hasDismissed = false;
  }

  /** Lets nothing start by itself until `done` has settled. */
  async waitFor(done: Promise<unknown>, why: string): Promise<void> {
    const wait = { why };
    this.#waits.add(wait);
    this.host.wake();
    try {
      await done;
    } finally {
      this.#waits.delete(wait);
      this.host.wake();
    }
  }

  #sleep(least = 0): Promise<void> {
    const { gap = 1000 } = this.host.options;
    return new Promise((resolve) => setTimeout(resolve, Math.max(gap, least)));
  }

  #begin(entry: TourEntry, asked?: StartOptions): Turn {
    const host: TurnHost = { ...this.host, onEnd: (turn, how) => this.#onEnd(turn, how) };
    this.#turn = new Turn(entry, asked, host, this.#lastReleased);
    return this.#turn;
  }

  #onEnd(turn: Turn, ending: Ending | 'elsewhere'): void {
    const { records, user = '', signal, wake } = this.host;
    this.#turn = undefined;
    this.#lastReleased = turn.released;
    if (signal.aborted) return;
    if (ending === 'failed') this.#failed.add(turn.entry.id);
    if (ending === 'dismissed') this.noteDismissal();
    if (ending === 'elsewhere') {
      const free = whenTurnIsFree(user, signal).then(() => this.#sleep(STORAGE_LAG));
      this.waitFor(
        free.then(() => signal.aborted || records.read()),
        'Another tab is showing a tour.',
      );
    } else if (turn.isShowing)
      this.waitFor(Promise.all([this.#sleep(), records.read()]), 'A tour has only just ended.');
    wake();
  }
}
