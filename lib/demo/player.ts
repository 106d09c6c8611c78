import type { Session } from '../tour/session.js';
import type { Tour, TourStartOptions, TourStep } from '../tour/types.js';
import { coreOf } from '../wizard/core.js';
import { toError } from '../wizard/errors.js';
import { findEntry } from '../wizard/route.js';
import { includedSteps } from '../wizard/snapshot.js';
import type { StepName } from '../wizard/types.js';
import type { Hands } from './actions/perform.js';
import { type Clock, createClock } from './clock.js';
import type { Cursor } from './cursor.js';
import { playStep } from './script.js';
import type { DemoOptions } from './types.js';

/** What a demo must know after a page load. It is stored with the tour's notes, in format 1. */
interface Cue {
  wantsToPlay: boolean;
  /** The step that a seek is on its way to, by index. */
  goal?: number | undefined;
  /** For each step by index, how many of its actions must not be done again. */
  performed: Record<number, number>;
}

/** Drives a tour through time. It decides when to act and move; where a move leads is the wizard's affair. */
export class Player {
  readonly clock: Clock;
  loop: boolean;
  #cue: Cue = { wantsToPlay: false, performed: {} };
  #set: { session: Session; cursor: Cursor } | undefined;
  /** The playing of the step on screen. */
  #take: AbortController | undefined;
  #endSeek: ((hasArrived: boolean) => void) | undefined;
  #missing: StepName | undefined;
  /** The app is being reset. */
  #isRewinding = false;
  #from: StepName | undefined;
  readonly #hands: Hands = {};

  constructor(
    private readonly tour: Tour,
    private readonly options: DemoOptions,
    private readonly onChange: () => void,
  ) {
    this.clock = createClock(options.speed ?? 1);
    this.loop = !!options.loop;
    tour.on('change', ({ from, to, reason }) => {
      this.#cut();
      // Whatever a step that was left has not done, the person has done or passed. Only a reset undoes that.
      if (from !== undefined) this.#spend(from);
      if (reason === 'back') this.#spend(to);
    });
    tour.on('missing', ({ step }) => (this.#missing = step));
    tour.on('show', () => this.#onShow());
    tour.on('reset', () => (this.#cue.performed = {}));
    for (const name of ['complete', 'stop', 'reset'] as const) {
      tour.on(name, () => {
        this.#set = undefined;
        this.#cut();
        this.#settleSeek(false);
        this.pause();
      });
    }
  }

  get isPlaying(): boolean {
    return this.#cue.wantsToPlay && !!coreOf(this.tour).active && !document.hidden;
  }

  /** Joins a session as it opens. One that was resumed brings the cue from the page before. */
  join(session: Session, cursor: Cursor): void {
    const { notes, isResumed } = session.journey;
    this.#set = { session, cursor };
    if (isResumed && notes.demo) this.#cue = notes.demo as Cue;
    document.addEventListener('visibilitychange', () => this.#update(), { signal: session.signal });
    this.#update();
  }

  async play(options?: TourStartOptions): Promise<boolean> {
    const { tour } = this;
    this.#cue.wantsToPlay = true;
    if (options || tour.state.status !== 'active') {
      this.#from = options?.from;
      const hasStarted = await this.#restart(options ?? {}).catch((error) => {
        this.pause();
        throw error;
      });
      if (!hasStarted && tour.state.status !== 'active') this.pause();
    }
    this.#update();
    // After a failure, playing tries the action again.
    if (!this.#take && this.#set?.session.showing) this.#roll();
    return this.#cue.wantsToPlay;
  }

  pause(): void {
    this.#cue.wantsToPlay = false;
    this.#update();
  }

  async seek(name: StepName): Promise<boolean> {
    const { tour } = this;
    const core = coreOf(tour);
    const goal = findEntry(core.entries, name);
    const isActive = !!core.active;
    const position = includedSteps(core.model).indexOf(goal);
    if (isActive && position < 0) return false;
    const isBehind = isActive && position < tour.state.position;
    if (isActive && position === tour.state.position && this.#cue.goal === undefined) return true;

    this.#settleSeek(false);
    if (isBehind && !this.options.onReset) {
      for (const { name: passed } of includedSteps(core.model).slice(position, tour.state.position))
        this.#spend(passed);
      this.#update();
      return tour.goTo(name);
    }
    const arrival = new Promise<boolean>((resolve) => (this.#endSeek = resolve));
    this.#cue.goal = goal.index;
    if (!isActive || isBehind) {
      if (!(await this.#restart({ only: isActive ? this.#subset() : undefined }))) this.#settleSeek(false);
    } else if (this.#set?.session.showing && (!this.#take || position === tour.state.position))
      this.#onShow();
    this.#update();
    return arrival;
  }

  #subset(): StepName[] | undefined {
    return coreOf(this.tour).model.only?.map(({ name }) => name);
  }

  /** Starts from the top. If anything has been played, the app is reset first, where there is a way to. */
  async #restart(options: TourStartOptions): Promise<boolean> {
    const { onReset } = this.options;
    // A second seek during a reset has only changed the goal.
    if (this.#isRewinding) return true;
    this.#cut();
    if (onReset && Object.keys(this.#cue.performed).length) {
      const { status } = this.tour.state;
      this.#isRewinding = true;
      try {
        await onReset();
        this.#cue.performed = {};
      } catch (thrown) {
        this.#fail(thrown);
        return false;
      } finally {
        this.#isRewinding = false;
      }
      if (status !== this.tour.state.status) return false;
    }
    return this.tour.start(options);
  }

  #onShow(): void {
    const { model, entries } = coreOf(this.tour);
    const { goal } = this.#cue;
    if (goal !== undefined) {
      // A branch or a missing target can carry a seek past its goal.
      const beyond = this.tour.state.position - includedSteps(model).indexOf(findEntry(entries, goal));
      if (beyond >= 0) this.#settleSeek(beyond === 0);
    }
    this.#update();
    this.#roll();
  }

  async #roll(): Promise<void> {
    if (!this.#set || this.#isRewinding) return;
    const { tour, clock } = this;
    const { session, cursor } = this.#set;
    const { step, id: name, index } = tour.state as { step: TourStep; id: StepName; index: number };
    this.#cut();
    const take = new AbortController();
    this.#take = take;
    try {
      await playStep({
        name,
        step,
        clock,
        cursor,
        hands: this.#hands,
        signal: take.signal,
        performed: this.#cue.performed[index] ?? 0,
        isMissing: this.#missing === name,
        commit: async (count) => {
          take.signal.throwIfAborted();
          this.#cue.performed[index] = count;
          session.followsPageAct = true;
          await this.#save();
        },
      });
      const isLooping = this.loop && tour.state.isLast && this.#cue.goal === undefined;
      const hasMoved = await (isLooping
        ? this.#restart({ from: this.#from, only: this.#subset() })
        : tour.next());
      // A guard has refused, and its reason is on the label.
      if (!hasMoved && !take.signal.aborted && !tour.state.busy) this.#halt();
    } catch (thrown) {
      if (!take.signal.aborted) this.#fail(thrown);
    }
  }

  #cut(): void {
    this.#take?.abort();
    this.#take = undefined;
  }

  #spend(name: StepName): void {
    const { index, step } = findEntry(coreOf(this.tour).entries, name);
    this.#cue.performed[index] = (step as TourStep).actions?.length ?? 0;
  }

  #halt(): void {
    this.#cut();
    this.#missing = undefined;
    this.#settleSeek(false);
    this.pause();
  }

  #fail(thrown: unknown): void {
    const core = coreOf(this.tour);
    core.model.failure = toError(thrown);
    this.#halt();
    core.publish();
    core.report(thrown);
  }

  #settleSeek(hasArrived: boolean): void {
    this.#cue.goal = undefined;
    this.#endSeek?.(hasArrived);
    this.#endSeek = undefined;
  }

  #save(): Promise<void> | undefined {
    const journey = this.#set?.session.journey;
    if (journey) journey.notes.demo = this.#cue;
    return journey?.save();
  }

  #update(): void {
    const pace = this.#cue.goal !== undefined ? 'rushing' : this.isPlaying ? 'playing' : 'paused';
    this.clock.pace = pace;
    if (this.#set) this.#set.session.isScripted = pace !== 'paused';
    this.#save();
    this.onChange();
  }
}
