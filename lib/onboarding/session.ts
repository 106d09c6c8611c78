import { readersLocales, Translator } from '../format/locale.js';
import { isOpenedByCommand } from '../shared/command.js';
import { toError } from '../shared/errors.js';
import { nameOf, nameUser } from '../shared/users.js';
import type { StartOptions } from '../wizard/types.js';
import type { Aids, RunFacts } from './aids-host.js';
import { periodOf } from './dates.js';
import { Queue } from './queue.js';
import { Records } from './records.js';
import { type Facts, judge, judgeAccess, judgeMoment } from './rules.js';
import type { Sight } from './sight.js';
import type {
  OnboardingEvent,
  OnboardingOptions,
  OnboardingState,
  TourEntry,
  TourStatus,
  Verdict,
} from './types.js';
import { pageName, watchRoute } from './watch-route.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

interface Listeners {
  publish(state: OnboardingState): void;
  emit(event: OnboardingEvent): void;
}

/** An onboarding as it is for one user. Another user gets another, so that nothing of the first can reach them. */
export class Session {
  readonly #life = new AbortController();
  readonly #tours: readonly TourEntry[];
  readonly #records: Records;
  readonly #queue: Queue;
  /** The id under which progress is kept. The app may change its `user` object in place, but not this. */
  readonly name: string | undefined;
  /** There is a page, and somebody to show things to. */
  readonly #isLive: boolean;
  /** Resolves when the records have first been read. */
  readonly #opened: Promise<void> | undefined;
  #isOpen = false;
  /** The messages of the errors that have been told of. */
  readonly #reported = new Set<string>();
  /** When each thing begins and ceases to be shown. */
  readonly #dates: number[];
  readonly #routesByHash: boolean;
  #page: string | undefined;
  #statuses = new Map<string, TourStatus>();
  #aids: Aids | undefined;
  #aidsLoading: Promise<void> | undefined;
  #sight: Sight | undefined;
  #sightLoading: Promise<void> | undefined;
  #isWoken = false;
  #alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly options: OnboardingOptions,
    public user: OnboardingOptions['user'],
    readonly tracked: Set<string>,
    private readonly listeners: Listeners,
  ) {
    const { tours = [], hints = [], checklist = {}, storage } = options;
    const rules = [...tours, ...hints, checklist as Partial<TourEntry>];
    this.#tours = tours;
    this.#dates = rules.flatMap(periodOf);
    this.#routesByHash = rules.some(({ route }) => route?.includes('#'));
    this.name = nameOf(user?.id) || undefined;
    this.#isLive = !!globalThis.document && user !== null;
    const keeper = { user: this.name, storage };
    this.#records = new Records(tours, keeper, this.#report, () => this.#queue.noteDismissal());
    this.#queue = new Queue({
      options,
      user: this.name,
      records: this.#records,
      signal: this.#life.signal,
      wake: this.#wake,
      update: () => this.#update(),
      onEvent: (event, run, error) => this.#hearTour(event, run, error),
    });
    if (!this.#isLive) return;
    nameUser(keeper);
    this.#opened = this.#open();
  }

  /** The same user, whose fields may have changed. */
  setFields(user: OnboardingOptions['user']): void {
    this.user = user;
    this.#wake();
  }

  track(name: string): void {
    if (this.#life.signal.aborted) return;
    this.tracked.add(name);
    this.#aids?.track(name);
    this.#wake();
  }

  async start(entry: TourEntry, asked: StartOptions): Promise<boolean> {
    return this.#isLive && this.#queue.start(entry, asked);
  }

  async explain({ id }: TourEntry): Promise<Verdict> {
    await this.#opened;
    // The first look may find that there are targets to watch.
    if (this.#isLive) this.#judge();
    await this.#sightLoading;
    return this.#judge().get(id) as Verdict;
  }

  async reset(entry: TourEntry | undefined): Promise<void> {
    if (!this.#isLive || this.#life.signal.aborted) return;
    if (!entry) this.tracked.clear();
    this.#queue.interrupt(entry);
    const erase = async (): Promise<void> => {
      await this.#opened;
      await this.#records.erase(entry ? [entry] : this.#tours);
      if (!entry) await this.#aidsLoading?.then(() => this.#aids?.reset());
      this.#queue.turnPage();
    };
    await this.#queue.waitFor(erase(), 'Progress is being reset.');
  }

  end(): void {
    this.#life.abort();
    this.#queue.interrupt();
    clearTimeout(this.#alarm);
  }

  async #open(): Promise<void> {
    const { signal } = this.#life;
    const catchUp = (all?: boolean): unknown => this.#records.read(all).then(this.#wake);
    const onVisibility = (): unknown => (document.hidden ? this.#wake() : catchUp());
    watchRoute(this.#wake, signal);
    document.addEventListener('DOMContentLoaded', this.#wake, { signal });
    document.addEventListener('visibilitychange', onVisibility, { signal });
    // With no key, another tab has cleared the storage.
    addEventListener('storage', ({ key }) => (!key || key.startsWith('footlight')) && catchUp(true), {
      signal,
    });
    this.#queue.watchOthers();
    await this.#records.read();
    this.#isOpen = true;
    this.#update();
    const { hints, checklist } = this.options;
    if ((hints?.length || checklist) && !signal.aborted && !isOpenedByCommand())
      this.#aidsLoading = this.#openAids().catch(this.#report);
  }

  async #openAids(): Promise<void> {
    const { openAids } = await import('./aids/index.js');
    const { signal } = this.#life;
    if (signal.aborted) return;
    this.#aids = openAids({
      options: this.options,
      user: this.name,
      signal,
      tracked: this.tracked,
      holds: (rules) => {
        const facts = this.#facts();
        return !(judgeAccess(rules, facts) ?? judgeMoment(rules, facts));
      },
      statusOf: (tour) => this.#statuses.get(tour),
      start: (tour, asked = {}) => this.start(this.#tours.find(({ id }) => id === tour) as TourEntry, asked),
      emit: (event) => this.#emit(event),
      report: this.#report,
    });
  }

  async #openSight(): Promise<void> {
    const { Sight } = await import('./sight.js');
    this.#sight = new Sight(this.#wake, this.#report, this.#life.signal);
  }

  readonly #wake = (): void => {
    if (this.#isWoken) return;
    this.#isWoken = true;
    queueMicrotask(() => {
      this.#isWoken = false;
      this.#update();
    });
  };

  #facts(inSight: Facts['inSight'] = () => false): Facts {
    return {
      ...this.#queue.facts,
      user: this.user,
      page: globalThis.document ? location : new URL('about:blank'),
      now: Date.now(),
      past: this.#records.past,
      tracked: this.tracked,
      inSight,
      report: this.#report,
    };
  }

  /** Only a tour whose earlier rules hold has its target looked for, and watched. */
  #judge(): Map<string, Verdict> {
    const looked: TourEntry[] = [];
    const verdicts = judge(
      this.#tours,
      this.#facts((entry) => {
        looked.push(entry);
        return !!this.#sight?.has(entry);
      }),
    );
    this.#sight?.watch(looked);
    if (looked.length && this.#isLive)
      this.#sightLoading ??= this.#queue.waitFor(
        this.#openSight().catch(this.#report),
        'A target is being looked for.',
      );
    return verdicts;
  }

  #update(): void {
    const { signal } = this.#life;
    if (!this.#isOpen || signal.aborted) return;
    const page = pageName(this.#routesByHash);
    if (this.#page !== undefined && page !== this.#page) this.#turnPage();
    this.#page = page;
    const verdicts = this.#judge();
    const facts = this.#facts();
    this.#queue.offer(facts.pause ? undefined : this.#tours.find(({ id }) => verdicts.get(id)?.due));
    this.#setAlarm(facts.now);
    this.#publish(facts);
    if (!signal.aborted) this.#aids?.update();
  }

  #turnPage(): void {
    this.#queue.turnPage();
    if ([...this.#records.past.values()].some(({ isUnreadable }) => isUnreadable))
      this.#records.read().then(this.#wake);
  }

  /** Wakes when the clock alone next changes a verdict. */
  #setAlarm(now: number): void {
    const snoozes = [...this.#records.past.values()].map(({ snoozedUntil = 0 }) => snoozedUntil);
    const next = Math.min(...[...this.#dates, ...snoozes].filter((time) => time > now));
    clearTimeout(this.#alarm);
    if (next < Infinity) this.#alarm = setTimeout(this.#wake, Math.min(next - now, LONGEST_TIMER));
  }

  #publish(facts: Facts): void {
    const { locale = readersLocales(), fallbackLocale } = this.options;
    const translator = new Translator([locale, fallbackLocale].flat());
    function statusOf(id: string): TourStatus {
      const { outcome, snoozedUntil = 0 } = facts.past.get(id) ?? {};
      if (id === facts.showing) return 'active';
      return outcome ?? (facts.now < snoozedUntil ? 'snoozed' : 'new');
    }
    const tours = this.#tours
      .filter((entry) => !judgeAccess(entry, facts))
      .map(({ id, title = id }) => ({ id, title: translator.pick(title), status: statusOf(id) }));
    this.#statuses = new Map(tours.map(({ id, status }) => [id, status]));
    if (!this.#life.signal.aborted) this.listeners.publish({ tours });
  }

  #hearTour(event: OnboardingEvent, run: RunFacts, error?: Error): void {
    if (this.#life.signal.aborted) return;
    if (error) {
      // Whoever asks for a tour is told each time why it does not come.
      if (run.asked) this.#reported.delete(toError(error).message);
      this.#report(error, event);
    } else this.#emit(event);
    if (!this.#life.signal.aborted) this.#aids?.hear(event, run);
    if (event.type === 'start') this.#wake();
  }

  #emit(event: OnboardingEvent): void {
    if (!this.#life.signal.aborted)
      this.listeners.emit({ ...event, ...(this.user && { user: this.user.id }) });
  }

  /** The stream mostly goes to analytics, so the console hears of an error too. */
  readonly #report = (thrown: unknown, event?: OnboardingEvent): void => {
    const { message } = toError(thrown);
    if (this.#reported.has(message) || this.#life.signal.aborted) return;
    this.#reported.add(message);
    console.error(thrown);
    this.#emit({ ...event, type: 'error', message });
  };
}
