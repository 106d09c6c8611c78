import { usageError } from '../shared/errors.js';
import type { Cleanup } from '../shared/types.js';
import type { Memory, Saved, StartDecision } from '../wizard/memory.js';
import { allStepsOf, memoryOf, stepNamed } from '../wizard/operations.js';
import { persist } from '../wizard/plugins/persist.js';
import { withoutLostSteps } from '../wizard/progress.js';
import type { ChangeReason, Plugin, StartOptions, StepName } from '../wizard/types.js';
import { isAt, toAddress } from './address.js';
import { decideStart, resumeHere, type StartFacts, type StartKind, type StepPlace } from './decide-start.js';
import type { Tour, TourOptions, TourStep } from './types.js';

/** For this many ms after the tour has asked for a page, a `start` may be that page's own, or a redirect's. */
const REDIRECT_MEMORY = 30_000;

/** What a tour stores beside its wizard's progress. It is part of format 1. */
interface SavedTour {
  /** The revision of the run under way. */
  revision?: number | string;
  /** The revision that the person last finished or dismissed. */
  seen?: number | string | undefined;
  /** The page on which the run began. Relative addresses are read against it. */
  base?: string;
  /** Where each step was shown, for Back to a step that names no page. */
  pages?: Record<StepName, string | undefined> | undefined;
  /** When the current step's page was asked for. */
  sentAt?: number | undefined;
  /** A demo's own. `acting` is the index of the step whose action may have loaded this page. */
  demo?: { acting?: number | undefined } | undefined;
  /** How many actions a run of a demo has performed. It outlasts the run, for another tab that still shows it. */
  acted?: { run: string; count: number } | undefined;
}

/** What lets a tour outlive a page: where its run is, on which pages, and whether the person has seen it. */
export class TourProgress {
  readonly #revision: number | string;
  readonly #hasPages: boolean;
  #tour!: Tour;
  #memory: Memory | undefined;
  #hasOwnPersist = false;
  #saved: SavedTour = {};
  #isResumed = false;
  /** The person, or the app, asked for this run whether or not it had been seen. */
  #isAskedFor = false;
  #isOvertaken = false;
  /** The `from` and `only` of the last start. */
  #lastAsked: string | undefined;

  constructor(private readonly options: TourOptions) {
    this.#revision = options.revision ?? 1;
    this.#hasPages = !!options.steps?.some?.((step) => step?.url);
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
      tour.on('complete', () => this.#markSeen()),
      // Only the person or the app can dismiss a tour.
      tour.on('stop', ({ reason }) => reason === 'takeover' || reason === 'missing' || this.#markSeen()),
      tour.on('show', ({ step }) => this.#notePage(step, location.href)),
      tour.on('missing', ({ step }) => this.#notePage(step, undefined)),
    ];
    this.#memory = memoryOf(tour);
    if (this.#memory) this.#memory.onOtherTab = (theirs) => this.#hearOtherTab(theirs ?? {});
    return () => {
      for (const cleanup of cleanups) cleanup?.();
    };
  };

  /** The run was taken from storage, not begun. */
  get isResumed(): boolean {
    return this.#isResumed;
  }

  /** Whether the tour keeps its own record, from which a page that was in the browser's cache can catch up. */
  get isStored(): boolean {
    return !!(this.options.id || this.#saved.pages);
  }

  /** Whether the person has left the current step's page. */
  get isAway(): boolean {
    const { status, id } = this.#tour.state;
    return status === 'active' && id !== undefined && this.#placeOf(id).page === 'elsewhere';
  }

  /** Another tab has played this run of a demo further, so its next action has been done already. */
  get isOvertaken(): boolean {
    return this.#isOvertaken;
  }

  /** Names this run of a demo, in every tab and on every page. */
  get demoRun(): string {
    this.#saved.acted ??= { run: Math.random().toString(36).slice(2), count: 0 };
    return this.#saved.acted.run;
  }

  get demoState(): object | undefined {
    return this.#saved.demo;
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
      isSeen: saved.seen === this.#revision,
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
      this.#keep({ revision: this.#revision, seen: saved.seen, base: location.href, pages });
    }
    return decision;
  }

  /** The page that a step is to be shown on, if it has one. */
  addressFor(name: StepName, reason: ChangeReason): URL | undefined {
    // Going back to the step's own page would undo what its action has led to.
    if (reason === 'start' && this.#isResumed && this.#hasActed(name)) return;
    return this.#toAddress(this.#urlOf(name) ?? (reason === 'back' ? this.#saved.pages?.[name] : undefined));
  }

  /** The tour is about to ask for another page. Resolves once that is stored. */
  async saveNavigation(): Promise<void> {
    this.#saved.sentAt = Date.now();
    await this.#memory?.save();
  }

  /** The tour has moved on, so no later start is that of the page that it asked for. */
  forgetNavigation(): void {
    this.#saved.sentAt = undefined;
  }

  async saveDemoState(state: object): Promise<void> {
    this.#saved.demo = state;
    await this.#memory?.save();
  }

  /** A demo is about to perform an action. Call it before the save. */
  async countAction(): Promise<void> {
    await this.lookForOtherTab();
    const run = this.demoRun;
    if (!this.#isOvertaken) this.#saved.acted = { run, count: (this.#saved.acted?.count ?? 0) + 1 };
  }

  /** The person has come back to this tab, and may have used the tour in another. */
  async lookForOtherTab(): Promise<void> {
    await this.#memory?.lookForOtherTab();
  }

  async forget(): Promise<void> {
    // Otherwise the save would take up another tab's `seen` again.
    const looking = this.#tour.state.status === 'active' && this.#memory?.lookForOtherTab();
    if (looking) await looking;
    if (this.#memory) this.#memory.isHeldBack = false;
    this.#keep({ ...this.#saved, seen: undefined });
    await (this.#tour.state.status === 'active' ? this.#memory?.save() : this.#memory?.clear());
  }

  #keep(saved: SavedTour): void {
    this.#saved = saved;
    this.#memory?.keepForTour(saved);
  }

  #beginRun(kind: StartKind, decision: StartDecision): void {
    this.#isResumed = decision.kind === 'resume';
    this.#isAskedFor = kind === 'start';
    this.#isOvertaken = false;
    if (this.#memory) this.#memory.isHeldBack = false;
  }

  /** Whether the tour has been seen is for the last tab that said so, and a run that another has finished is over. */
  #hearOtherTab({ seen, acted }: SavedTour): void {
    const mine = this.#saved;
    const isFinishedThere = seen === this.#revision && mine.seen !== seen && !this.#isAskedFor;
    this.#isOvertaken ||= !!acted && acted.run === mine.acted?.run && acted.count > mine.acted.count;
    const isFinishedHere = mine.seen === this.#revision && this.#tour.state.status !== 'active';
    if (!isFinishedHere) mine.seen = seen;
    if (this.#memory) this.#memory.isHeldBack ||= isFinishedThere || this.#isOvertaken;
  }

  #markSeen(): void {
    // A start that was stopped before its first step has shown nothing.
    if (this.#tour.state.id === undefined) return;
    this.#keep({ seen: this.#revision, acted: this.#saved.acted });
    this.#memory?.save();
  }

  #notePage(step: StepName, address: string | undefined): void {
    if (this.#saved.pages) this.#saved.pages[step] = address;
    this.#memory?.save();
  }

  #runUnderWay(record: Saved | undefined): StartFacts['stored'] {
    if (!record?.active || !record.progress || this.#saved.revision !== this.#revision) return;
    const progress = withoutLostSteps(record.progress, (name) => !!stepNamed(this.#tour, name));
    const all = allStepsOf(this.#tour).map(({ name }) => name);
    return { progress, data: record.data, here: resumeHere(progress, all, (name) => this.#placeOf(name)) };
  }

  #placeOf(name: StepName): StepPlace {
    const url = this.#urlOf(name);
    const shownAt = this.#saved.pages?.[name];
    const address = this.#toAddress(url ?? shownAt);
    const page = address ? (isAt(address) ? 'here' : 'elsewhere') : 'unknown';
    return { page, namesPage: !!url, wasShown: !!shownAt, hasActed: this.#hasActed(name) };
  }

  #hasActed(name: StepName): boolean {
    return allStepsOf(this.#tour)[this.#saved.demo?.acting ?? -1]?.name === name;
  }

  #urlOf(name: StepName): string | undefined {
    return (stepNamed(this.#tour, name)?.step as TourStep | undefined)?.url;
  }

  #toAddress(url: string | undefined): URL | undefined {
    return url ? toAddress(url, this.#saved.base ?? location.href) : undefined;
  }
}
