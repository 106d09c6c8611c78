import type { StartOptions } from '../wizard/types.js';
import type { RunFacts } from './aids-host.js';
import { loadTour } from './load-tour.js';
import type { Ending } from './play.js';
import type { Records } from './records.js';
import { type Release, takeTurn } from './tab-lock.js';
import type { OnboardingEvent, OnboardingOptions, TourEntry } from './types.js';

/** What a turn needs of its queue. */
export interface TurnHost {
  readonly options: OnboardingOptions;
  readonly user: string | undefined;
  readonly records: Records;
  /** Asks the rules again, at once, which calls off a turn that is no longer due. */
  update(): void;
  onEvent(event: OnboardingEvent, run: RunFacts, error?: Error): void;
  /** `elsewhere`: another tab is showing a tour. */
  onEnd(turn: Turn, ending: Ending | 'elsewhere'): void;
}

/** One try at showing one tour, from its loading to its end. */
export class Turn {
  isShowing = false;
  /** Resolves to whether the tour has started. It never rejects. */
  readonly started: Promise<boolean>;
  /** From its end on, resolves when it has given up its lock. */
  released: Promise<unknown> | undefined;
  readonly #life = new AbortController();
  #locking: Promise<Release | undefined> | undefined;
  #writing: Promise<unknown> | undefined;

  /** `asked` is what `start` was called with. A tour that starts by itself has none. */
  constructor(
    readonly entry: TourEntry,
    readonly asked: StartOptions | undefined,
    private readonly host: TurnHost,
    lastReleased: Turn['released'],
  ) {
    this.started = this.#start(lastReleased).then(
      (hasStarted) => {
        if (!hasStarted && !this.isShowing) this.end('failed');
        return hasStarted;
      },
      (error) => {
        if (!this.#life.signal.aborted) host.onEvent({ type: 'error', tour: entry.id }, { asked }, error);
        this.end('failed');
        return false;
      },
    );
  }

  /** Takes the tour off the screen, and dismisses nothing. */
  end(ending: Ending | 'elsewhere' = 'interrupted'): void {
    if (this.#life.signal.aborted) return;
    this.#life.abort();
    // The next tab must find the record as this one leaves it. A tour that is telling of an event closes after that.
    this.released = Promise.resolve()
      .then(() => this.#writing)
      .then(() => this.#unlock());
    this.host.onEnd(this, ending);
  }

  /** Whether this tab may show it. */
  async #lock(): Promise<boolean> {
    this.#locking = takeTurn(this.host.user ?? '', !!this.asked, () => this.end('elsewhere'));
    if (!(await this.#locking)) this.end('elsewhere');
    return !this.#life.signal.aborted;
  }

  async #unlock(): Promise<unknown> {
    return (await this.#locking)?.();
  }

  async #start(lastReleased: Turn['released']): Promise<boolean> {
    const { entry, asked, host } = this;
    const { options, user, records } = host;
    const { signal } = this.#life;
    // Otherwise this tab's last turn would be taken for another tab's.
    await lastReleased;
    if (signal.aborted || !(await this.#lock())) return false;
    const [own, { play }] = await loadTour(entry, { locale: options.locale });
    await records.read();
    host.update();
    if (signal.aborted) return false;
    return play(own, {
      entry,
      options,
      user,
      asked,
      signal,
      records,
      lock: () => this.#lock(),
      unlock: () => this.#unlock(),
      onEvent: (event, run, error) => {
        this.isShowing ||= event.type === 'start';
        host.onEvent(event, run, error);
      },
      onEnd: (ending, writing) => {
        this.#writing = writing;
        this.end(ending);
      },
    });
  }
}
