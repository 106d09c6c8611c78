import { usageError } from '../shared/errors.js';
import type { Cleanup } from '../shared/types.js';
import type { Memory, Saved, StartDecision } from '../wizard/memory.js';
import { allStepsOf, memoryOf, stepNamed } from '../wizard/operations.js';
import { persist } from '../wizard/plugins/persist.js';
import { withoutLostSteps } from '../wizard/progress.js';
import type { Plugin, StartOptions, StepName } from '../wizard/types.js';
import { decideStart, resumeHere, type StartFacts, type StartKind } from './decide-start.js';
import type { TourExtension } from './extension.js';
import { meetOtherTab, type RunBeginning } from './other-tab.js';
import { isOver, type SavedTour } from './saved-tour.js';
import { namesPage, StepPages } from './step-pages.js';
import type { Tour, TourOptions } from './types.js';

/** For this many ms after the tour has asked for a page, a `start` may be that page's own, or a redirect's. */
const REDIRECT_MEMORY = 30_000;

const DAY = 86_400_000;

/** What lets a tour outlive a page: where its run is, on which pages, and whether the person has seen it. */
export class TourProgress {
  readonly pages = new StepPages(this, () => this.#tour);
  /** What is stored beside the wizard's progress. A run and a demo keep their notes in it, and then `save`. */
  saved: SavedTour = {};
  /** The run was taken from storage, not begun. */
  isResumed = false;
  /** Another tab has played this run of a demo further, so its next action has been done already. */
  isOvertaken = false;
  readonly #revision: number | string;
  #hasPages: boolean;
  #tour!: Tour;
  #memory: Memory | undefined;
  #hasOwnPersist = false;
  #began: RunBeginning = { isAskedFor: false, seen: undefined };
  #hasShown = false;
  #hasMissed = false;
  /** The `from` and `only` of the last start. */
  #lastAsked: string | undefined;

  constructor(
    private readonly options: TourOptions,
    private readonly extension: TourExtension,
  ) {
    this.#revision = options.revision ?? 1;
    this.#hasPages = !!options.steps?.some?.(namesPage);
  }

  /** It comes after the user's plugins, whose own `persist` takes the place of the tour's. */
  readonly plugin: Plugin = (wizard) => {
    const { id, storage } = this.options;
    const tour = wizard as Tour;
    this.#tour = tour;
    this.#hasOwnPersist = !!memoryOf(tour);
    const needsPersist = !this.#hasOwnPersist && (id || this.#hasPages);
    const cleanups: (Cleanup | undefined)[] = [
      needsPersist ? persist({ key: `footlight:${id ?? ''}`, storage })(wizard) : undefined,
      // A run whose steps were all missing has shown the person nothing.
      tour.on('complete', () => (this.#hasShown || !this.#hasMissed) && this.#markSeen()),
      tour.on('show', () => (this.#hasShown = true)),
      tour.on('missing', () => (this.#hasMissed = true)),
      // Only the person or the app can dismiss a tour.
      tour.on(
        'stop',
        ({ reason }) => reason === 'takeover' || reason === 'missing' || this.#markSeen(reason === 'later'),
      ),
      tour.on('show', ({ step }) => this.#notePage(step, location.href)),
      tour.on('missing', ({ step }) => this.#notePage(step, undefined)),
    ];
    this.#memory = memoryOf(tour);
    if (this.#memory) this.#memory.onOtherTab = (theirs) => this.#hearOtherTab(theirs ?? {});
    return () => {
      for (const cleanup of cleanups) cleanup?.();
    };
  };

  /** Whether the tour keeps its own record, from which a page that was in the browser's cache can catch up. */
  get isStored(): boolean {
    return !!(this.options.id || this.saved.pages);
  }

  /** Reads the record, and says what a start comes to. */
  async decide(kind: StartKind, { from, only }: StartOptions, signal: AbortSignal): Promise<StartDecision> {
    if (!this.#memory && kind !== 'start') throw usageError('"once" and resume() need a tour with an "id".');
    const record = await this.#memory?.read();
    const saved: SavedTour = { ...record?.tour };
    signal.throwIfAborted();
    this.#keep(saved);

    const { status, id } = this.#tour.state;
    const isActive = status === 'active';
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
      stored: this.#runUnderWay(record),
    });
    this.#lastAsked = asked;
    if (decision.kind !== 'refuse') this.#beginRun(kind, decision);
    if (decision.kind === 'fresh') {
      const pages = this.#hasPages ? {} : undefined;
      this.#keep({
        revision: this.#revision,
        seen: saved.seen,
        snoozed: saved.snoozed,
        base: location.href,
        pages,
      });
    }
    return decision;
  }

  /** The steps have changed, and may name pages now. */
  noteSteps(): void {
    this.#hasPages ||= allStepsOf(this.#tour).some(({ step }) => namesPage(step));
    if (this.#hasPages && this.#tour.state.status === 'active') this.saved.pages ??= {};
  }

  /** Resolves to false if this step's `prepare` has loaded this very page, when running it again could be a loop. */
  async beginPreparing(name: StepName): Promise<boolean> {
    if (this.saved.preparing === name) return false;
    this.saved.preparing = name;
    await this.#memory?.save();
    return true;
  }

  /** The tour is about to ask for another page. Resolves once that is stored. */
  async saveNavigation(): Promise<void> {
    this.saved.sentAt = Date.now();
    await this.#memory?.save();
  }

  /** The tour has moved on, so no later start is that of the page that it asked for. */
  forgetNavigation(): void {
    this.saved.sentAt = undefined;
    this.saved.preparing = undefined;
  }

  async save(): Promise<void> {
    await this.#memory?.save();
  }

  /** The person has come back to this tab, and may have used the tour in another. */
  async lookForOtherTab(): Promise<void> {
    await this.#memory?.lookForOtherTab();
  }

  async forget(): Promise<void> {
    // Otherwise the save would take up another tab's `seen` again.
    const looking = this.#tour.state.status === 'active' && this.#memory?.lookForOtherTab();
    if (looking) await looking;
    this.#holdBack(false);
    this.#keep({ ...this.saved, seen: undefined, snoozed: undefined });
    await (this.#tour.state.status === 'active' ? this.#memory?.save() : this.#memory?.clear());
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
    this.isOvertaken ||= !!this.extension.isOvertakenBy?.(theirs, this);
    Object.assign(this.saved, adopted);
    if (mustYield || this.isOvertaken) this.#holdBack(true);
  }

  /** Leaves the record to another tab, or takes it again. */
  #holdBack(isHeldBack: boolean): void {
    if (this.#memory) this.#memory.isHeldBack = isHeldBack;
  }

  #markSeen(isPutOff = false): void {
    // A start that was stopped before its first step has shown nothing.
    if (this.#tour.state.id === undefined) return;
    const revision = this.#revision;
    // JSON has no Infinity.
    const until = Math.min(Date.now() + (this.options.snooze ?? DAY), Number.MAX_SAFE_INTEGER);
    this.#keep({
      ...(isPutOff ? { seen: this.saved.seen, snoozed: { revision, until } } : { seen: revision }),
      acted: this.saved.acted,
    });
    this.#memory?.save();
  }

  #notePage(step: StepName, address: string | undefined): void {
    if (this.saved.pages) this.saved.pages[step] = address;
    this.saved.preparing = undefined;
    this.#memory?.save();
  }

  #runUnderWay(record: Saved | undefined): StartFacts['stored'] {
    if (!record?.active || !record.progress || this.saved.revision !== this.#revision) return;
    const progress = withoutLostSteps(record.progress, (name) => !!stepNamed(this.#tour, name));
    const all = allStepsOf(this.#tour).map(({ name }) => name);
    return {
      progress,
      data: record.data,
      here: resumeHere(progress, all, (name) => this.pages.placeOf(name)),
    };
  }
}
