import type { RunHandle } from '../tour/extension.js';
import type { TourStep } from '../tour/types.js';
import { allStepsOf, type StepInfo } from '../wizard/operations.js';
import type { StepName } from '../wizard/types.js';
import { distanceTo } from './order.js';
import { usesPage } from './persons-acts.js';
import { actedIn, takeUpRun } from './tab.js';

/** What a demo must know after a page load. It is stored with the tour's progress, in format 1. */
interface SavedPlayback {
  wantsToPlay: boolean;
  /** Where the run began. A loop and a replay begin there too. */
  from?: StepName | undefined;
  /** The step that a seek is on its way to, by index. */
  goal?: number | undefined;
  /** The step that has acted and not yet been left, by index. Its action may have loaded this page. */
  acting?: number | undefined;
  /** For each step that has been begun, by index, how many of its actions must not be done again. */
  performed: Record<number, number>;
  /** The same for each step that the person has passed. It is empty once the demo has caught up on those. */
  passed?: Record<number, number> | undefined;
  /** Where it was playing. A record with none is taken up by any tab. */
  origin?: string;
}

/** What the demo means to do, and which actions it has done already. */
export class PlaybackState {
  wantsToPlay = false;
  from: StepName | undefined;
  goal: number | undefined;
  #run: string | undefined;
  #acting: number | undefined;
  #performed: Record<number, number> = {};
  #passed: Record<number, number> | undefined;
  #carriedOver: StepInfo | undefined;

  /** A step that acted on the page before. It is finished here without waiting to be shown: its target is gone. */
  get carriedOver(): StepInfo | undefined {
    return this.#carriedOver;
  }

  /** Whether any step has been begun, so that the app may need a reset. */
  get hasPlayed(): boolean {
    return Object.keys(this.#performed).length > 0;
  }

  hasBegun(index: number): boolean {
    return index in this.#performed;
  }

  actionsDone(index: number): number {
    return this.#performed[index] ?? 0;
  }

  setActionsDone(index: number, count: number): void {
    this.#performed[index] = count;
  }

  /** Counts all of a step's actions as done. Only a reset undoes that. */
  finishActions({ index, step }: StepInfo): void {
    this.#performed[index] = (step as TourStep).actions?.length ?? 0;
  }

  forgetActions(): void {
    this.#performed = {};
    this.#passed = undefined;
  }

  /** The person has passed a step in this run, so the app may not be as the later steps expect. */
  get isOffScript(): boolean {
    return !!this.#passed;
  }

  /** The indexes of the steps whose actions the person has passed, and the demo has not caught up on. */
  get passedSteps(): number[] {
    return Object.keys(this.#passed ?? {}).map(Number);
  }

  /** The person is leaving a step. Its remaining actions are left out, unless a later step turns out to need them. */
  pass({ index, step }: StepInfo): void {
    const done = this.actionsDone(index);
    if ((step as TourStep).actions?.slice(done).some(usesPage))
      this.#passed = { ...this.#passed, [index]: done };
  }

  /** Lets the actions that were passed be performed after all. */
  reopenPassed(): void {
    Object.assign(this.#performed, this.#passed);
    this.#passed = {};
  }

  /** A step is about to do something that may load another page. */
  beginActing(index: number): void {
    this.#acting = index;
  }

  endActing(): void {
    this.#acting = this.#carriedOver = undefined;
  }

  save({ progress }: RunHandle): Promise<void> {
    const { wantsToPlay, from, goal } = this;
    const saved: SavedPlayback = {
      wantsToPlay,
      from,
      goal,
      acting: this.#acting,
      performed: this.#performed,
      passed: this.#passed,
      origin: location.origin,
    };
    progress.saved.demo = saved;
    return progress.save();
  }

  /** A run that was resumed brings the state from the page before. */
  restore({ tour, progress }: RunHandle): void {
    const saved = progress.saved.demo as SavedPlayback | undefined;
    const { run } = actedIn(progress);
    // A tab can leave itself a note only within one origin.
    const isOwn = takeUpRun(run) || run === this.#run || saved?.origin !== location.origin;
    this.#run = run;
    if (!progress.isResumed || !saved) return;
    this.from = saved.from;
    this.#performed = saved.performed;
    this.#passed = saved.passed;
    // The tab that it was playing in may be playing it still, so here it is shown paused.
    if (!isOwn) return;
    ({ wantsToPlay: this.wantsToPlay, goal: this.goal } = saved);
    this.#acting = saved.acting;
    const step = allStepsOf(tour)[saved.acting ?? -1];
    // The tour moves one step on by itself where that step names this page.
    this.#carriedOver = step && [0, -1].includes(distanceTo(tour, step.index)) ? step : undefined;
  }
}
