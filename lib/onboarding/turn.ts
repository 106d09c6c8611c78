import type { Cleanup } from '../shared/types.js';
import type { StartOptions } from '../wizard/types.js';
import { loadTour } from './load-tour.js';
import type { Ending } from './play.js';
import type { Records } from './records.js';
import { takeTurn } from './tab-lock.js';
import type { OnboardingEvent, OnboardingOptions, TourEntry } from './types.js';

/** What a turn needs of its queue. */
export interface TurnHost {
  readonly options: OnboardingOptions;
  readonly user: string | undefined;
  readonly records: Records;
  /** Aborts when the user changes. */
  readonly signal: AbortSignal;
  /** Asks the rules again, at once, which calls off a turn that is no longer due. */
  update(): void;
  onEvent(event: OnboardingEvent, asked: StartOptions | undefined, error?: Error): void;
  /** `elsewhere`: another tab is showing a tour. */
  onEnd(turn: Turn, ending: Ending | 'elsewhere'): void;
}

/** One try at showing one tour, from its loading to its end. */
export class Turn {
  isShowing = false;
  /** Resolves to whether the tour has started. It never rejects. */
  readonly started: Promise<boolean>;
  readonly #life = new AbortController();
  #release: Cleanup | undefined;
  #writing: Promise<unknown> | undefined;

  /** `asked` is what `start` was called with. A tour that starts by itself has none. */
  constructor(
    readonly entry: TourEntry,
    readonly asked: StartOptions | undefined,
    private readonly host: TurnHost,
  ) {
    this.started = this.#start().then(
      (hasStarted) => {
        if (!hasStarted && !this.isShowing) this.end('failed');
        return hasStarted;
      },
      (error) => {
        if (!this.#life.signal.aborted) host.onEvent({ type: 'error', tour: entry.id }, asked, error);
        this.end('failed');
        return false;
      },
    );
  }

  /** Takes the tour off the screen, and dismisses nothing. */
  end(ending: Ending | 'elsewhere' = 'interrupted'): void {
    if (this.#life.signal.aborted) return;
    this.#life.abort();
    this.host.onEnd(this, ending);
    // The next tab must find the record as this one leaves it. A tour that is telling of an event closes after that.
    queueMicrotask(() => Promise.resolve(this.#writing).then(this.#release));
  }

  /** Whether this tab may show it. */
  async #lock(): Promise<boolean> {
    const release = await takeTurn(this.host.user ?? '', !!this.asked, () => this.end('elsewhere'));
    if (!release) this.end('elsewhere');
    if (this.#life.signal.aborted) release?.();
    this.#release = release;
    return !this.#life.signal.aborted;
  }

  async #start(): Promise<boolean> {
    const { entry, asked, host } = this;
    const { options, user, records } = host;
    const { signal } = this.#life;
    const [own, { play }] = await loadTour(entry, { locale: options.locale });
    // The function that gives the tour may itself have changed the user, before the queue knew of this turn.
    if (signal.aborted || host.signal.aborted || !(await this.#lock())) return false;
    // A page that holds a lock is kept out of the browser's cache for Back.
    addEventListener('pagehide', () => this.#release?.(), { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && this.#lock(), { signal });
    await records.read();
    host.update();
    if (signal.aborted) return false;
    return play(own, {
      entry,
      options,
      user,
      asked,
      signal,
      isUnderWay: !!records.past.get(entry.id)?.isUnderWay,
      onEvent: (event, error) => {
        this.isShowing ||= event.type === 'start';
        host.onEvent(event, asked, error);
      },
      onEnd: (ending, past, writing) => {
        this.#writing = writing;
        records.waitFor(writing);
        if (past) records.note(entry.id, past);
        this.end(ending);
      },
    });
  }
}
