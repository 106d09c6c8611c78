import { checksumOf } from '../shared/checksum.js';
import { usageError } from '../shared/errors.js';
import type { Store } from '../shared/store.js';
import type { Cleanup } from '../shared/types.js';
import { openStore } from '../shared/users.js';
import type { Memory, Progress, Saved, StartDecision } from '../wizard/memory.js';
import { allStepsOf, memoryOf, setMemory } from '../wizard/operations.js';
import { persist } from '../wizard/plugins/persist.js';
import type { Plugin, StartOptions, StepName } from '../wizard/types.js';
import { decideStart, type StartFacts, type StartKind } from './decide-start.js';
import { namesPage } from './names-page.js';
import { meetOtherTab, type RunBeginning } from './other-tab.js';
import { isOver, type SavedTour, savedTourIn, tourKey } from './saved-tour.js';
import type { StopReason, Tour, TourOptions, TourStep } from './types.js';

/** For this many ms after the tour has asked for a page, a `start` may be that page's own, or a redirect's. */
const REDIRECT_MEMORY = 30_000;

const DAY = 86_400_000;

/** What tells a step from another tour's. Only text counts, since a function or an element is another on each page. */
const signsOf = ({ id, url, route, target, title, body }: TourStep): string =>
  [id, url, route, target, title ?? body]
    .flat()
    .filter((sign) => typeof sign === 'string')
    .join();

/** Gives a stored run with the place in it that fits this page. */
export type FitRun = (stored: Progress, data: Saved['data']) => StartFacts['stored'];

/** What progress asks of code that not every page has. */
export interface RecordJudges {
  loadFitter(): Promise<FitRun>;
  /** Whether the tab that stored `theirs` has played this run further. */
  isOvertakenBy(theirs: SavedTour): boolean;
}

/** What lets a tour outlive a page: where its run is, on which pages, and whether the person has seen it. */
export class TourProgress {
  /** What is stored beside the wizard's progress. A run and a demo keep their notes in it, and then `save`. */
  saved: SavedTour = {};
  /** The whole addresses at which the run began, and showed its steps, on this page. They are never stored as they are. */
  visited: { base?: string; pages: Record<StepName, string | undefined> } = { pages: {} };
  /** A step names a page, or has done so. */
  hasPages = false;
  /** The run was taken from storage, not begun. */
  isResumed = false;
  /** Another tab has played this run of a demo further, so its next action has been done already. */
  isOvertaken = false;
  readonly #revision: number | string;
  #tour!: Tour;
  #memory: Memory | undefined;
  #hasOwnPersist = false;
  /** The `persist` that the tour has added by itself. */
  #persist: { key: string; remove: Cleanup | undefined } | undefined;
  #began: RunBeginning = { isAskedFor: false, seen: undefined };
  #hasShown = false;
  #hasMissed = false;
  /** The `from` and `only` of the last start. */
  #lastAsked: string | undefined;

  constructor(
    private readonly options: TourOptions,
    private readonly judges: RecordJudges,
  ) {
    this.#revision = options.revision ?? 1;
  }

  /** It comes after the user's plugins, whose own `persist` takes the place of the tour's. */
  readonly plugin: Plugin = (wizard) => {
    const tour = wizard as Tour;
    this.#tour = tour;
    this.#hasOwnPersist = !!memoryOf(tour);
    this.#adopt(memoryOf(tour));
    this.#openMemory();
    const cleanups: Cleanup[] = [
      () => this.#persist?.remove?.(),
      // A run whose steps were all missing has shown the person nothing.
      tour.on('complete', () => (this.#hasShown || !this.#hasMissed) && this.#markSeen('complete')),
      tour.on('show', () => (this.#hasShown = true)),
      tour.on('missing', () => (this.#hasMissed = true)),
      // Only the person or the app can dismiss a tour.
      tour.on(
        'stop',
        ({ reason }) => reason === 'takeover' || reason === 'missing' || this.#markSeen(reason),
      ),
    ];
    return () => {
      for (const cleanup of cleanups) cleanup();
    };
  };

  /** Whether the tour keeps its own record, from which a page that was in the browser's cache can catch up. */
  get isStored(): boolean {
    return !!(this.options.id || this.hasPages);
  }

  /** Reads the record, and says what a start comes to. */
  async decide(kind: StartKind, { from, only }: StartOptions, signal: AbortSignal): Promise<StartDecision> {
    if (this.#tour.state.status !== 'active') this.#openMemory();
    if (!this.#memory && kind !== 'start') throw usageError('"once" and resume() need a tour with an "id".');
    const own = await this.#memory?.read();
    const shared = own ? undefined : this.#sharedRecord();
    const record = own ?? (await shared?.read());
    const saved = savedTourIn(record);
    const run = record?.active && saved.revision === this.#revision ? record.progress : undefined;
    // Whoever has a run under way has fetched this code before.
    const fitRun = run && (await this.judges.loadFitter());
    signal.throwIfAborted();
    this.#keep(saved);

    const { status, id } = this.#tour.state;
    const isActive = status === 'active';
    if (!isActive) this.visited = { pages: {} };
    const asked = `${from} ${only}`;
    const isJustSent = Date.now() - (saved.sentAt ?? 0) < REDIRECT_MEMORY;
    const decision = decideStart({
      kind,
      isActive,
      isSeen: isOver(saved, this.#revision),
      // A press of the person's own is never a repeat.
      isRepeatStart:
        isJustSent && (isActive ? asked === this.#lastAsked : !navigator.userActivation?.isActive),
      prefersStoredRun: this.#hasOwnPersist && id === undefined && from === undefined && !only,
      stored: run && fitRun?.(run, record?.data),
    });
    this.#lastAsked = asked;
    if (decision.kind !== 'refuse') this.#beginRun(kind, decision);
    if (decision.kind === 'fresh') {
      const { seen, isDismissed, snoozed } = saved;
      this.visited = { base: location.href, pages: {} };
      this.#keep({ revision: this.#revision, seen, isDismissed, snoozed, began: Date.now(), prepared: [] });
    } else if (decision.kind === 'resume') {
      // A record that does not list them has prepared every step that it has reached.
      saved.prepared ??= [run?.history ?? [], run?.step ?? []].flat();
      shared?.write(undefined);
    }
    return decision;
  }

  /** The steps have changed, and may name pages now. */
  noteSteps(): void {
    this.hasPages ||= this.#steps.some(namesPage);
    if (!this.#memory && this.saved.began) this.#beginStoring();
  }

  #beginStoring(): void {
    this.#openMemory();
    // The run under way is stored from here on, which nothing is until the record has been read.
    this.#keep(this.saved);
    this.#memory?.read().then(() => (this.#tour.state.status === 'active' ? this.save() : undefined));
  }

  async save(): Promise<void> {
    await this.#memory?.save();
  }

  /** The person has come back to this tab, and may have used the tour in another. */
  async lookForOtherTab(): Promise<void> {
    await this.#memory?.lookForOtherTab();
  }

  async forget(): Promise<void> {
    if (this.#tour.state.status !== 'active') this.#openMemory();
    // Otherwise the save would take up another tab's `seen` again.
    const looking = this.#tour.state.status === 'active' && this.#memory?.lookForOtherTab();
    if (looking) await looking;
    this.#holdBack(false);
    this.#keep({ ...this.saved, seen: undefined, isDismissed: undefined, snoozed: undefined });
    await (this.#tour.state.status === 'active' ? this.#memory?.save() : this.#memory?.clear());
    await this.#sharedRecord()?.write(undefined);
  }

  /** Stores nothing more. Returns the function that opens the record of whoever is the user by then. */
  closeRecord(): () => void {
    const memory = this.#memory;
    this.#adopt(undefined);
    return () => {
      this.saved = {};
      this.#adopt(memory);
    };
  }

  get #steps(): TourStep[] {
    return allStepsOf(this.#tour).map(({ step }) => step);
  }

  /** A tour with no `id` is known by its steps, as they are when a run begins or first has pages. */
  #openMemory(): void {
    const { id, storage } = this.options;
    this.hasPages ||= this.#steps.some(namesPage);
    if (!this.#hasOwnPersist && (id || this.hasPages)) {
      const key = id ? tourKey(id) : `footlight-steps:${checksumOf(this.#steps.map(signsOf).join())}`;
      if (key === this.#persist?.key) return;
      this.#persist?.remove?.();
      this.#persist = { key, remove: persist({ key, storage })(this.#tour) };
      this.#adopt(memoryOf(this.#tour));
    }
  }

  /** Makes the user's own version of a record the one that the tour keeps. */
  #adopt(memory: Memory | undefined): void {
    this.#memory = memory?.forUser(this.options.user);
    setMemory(this.#tour, this.#memory);
    if (this.#memory) this.#memory.onOtherTab = (theirs) => this.#hearOtherTab(theirs ?? {});
  }

  /** Tours with no `id` may have stored one record between them. It goes to the first that resumes it. */
  #sharedRecord(): Store<Saved> | undefined {
    const { id, user, storage } = this.options;
    if (id || !this.#persist) return;
    return openStore({ key: tourKey(''), user, storage, accept: (record) => record, report() {} });
  }

  #keep(saved: SavedTour): void {
    this.saved = saved;
    this.#memory?.keepForTour(saved);
  }

  #beginRun(kind: StartKind, decision: StartDecision): void {
    this.isResumed = decision.kind === 'resume';
    this.#began = { isAskedFor: kind === 'start', seen: this.saved.seen };
    this.#hasShown = this.isResumed;
    this.#hasMissed = this.isOvertaken = false;
    this.#holdBack(false);
  }

  #hearOtherTab(theirs: SavedTour): void {
    const isActive = this.#tour.state.status === 'active';
    const { adopted, mustYield } = meetOtherTab(this.saved, theirs, this.#revision, this.#began, isActive);
    this.isOvertaken ||= this.judges.isOvertakenBy(theirs);
    Object.assign(this.saved, adopted);
    if (mustYield || this.isOvertaken) this.#holdBack(true);
  }

  /** Leaves the record to another tab, or takes it again. */
  #holdBack(isHeldBack: boolean): void {
    if (this.#memory) this.#memory.isHeldBack = isHeldBack;
  }

  #markSeen(how: StopReason | 'complete'): void {
    const { seen, isDismissed, acted } = this.saved;
    const revision = this.#revision;
    // JSON has no Infinity.
    const until = Math.min(Date.now() + (this.options.snooze ?? DAY), Number.MAX_SAFE_INTEGER);
    const hasCompleted = how === 'complete' || (seen === revision && !isDismissed);
    this.#keep(
      how === 'later'
        ? { seen, isDismissed, snoozed: { revision, until }, acted }
        : { seen: revision, isDismissed: !hasCompleted, acted },
    );
    this.#memory?.save();
  }
}
