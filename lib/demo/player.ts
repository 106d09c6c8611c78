import { toError } from '../shared/errors.js';
import type { Session } from '../tour/session.js';
import type { Tour, TourData, TourStartOptions, TourStep } from '../tour/types.js';
import { type Core, coreOf } from '../wizard/core.js';
import { findRecord, planRoute, type StepRecord } from '../wizard/route.js';
import type { StepName } from '../wizard/types.js';
import type { InputState } from './actions/perform.js';
import { type Clock, createClock } from './clock.js';
import type { Cursor } from './cursor.js';
import { watchDeparture } from './departure.js';
import { type PlaybackState, spend } from './playback-state.js';
import { isClickOn, playStep } from './script.js';
import { distanceTo, rankOf, retreatTo, stepsSince, subsetOf } from './seek.js';
import type { DemoOptions } from './types.js';

/** How often to look whether another move, which the demo must not abort, has ended. */
const BUSY_INTERVAL = 50;

/** What there is to play with while a session is open. */
interface Props {
  session: Session;
  cursor: Cursor;
}

/**
 * Drives a tour through time. It decides when to act and move; where a move leads is the wizard's affair.
 * Going forward is always a take: one step played, then `next`. A seek only hurries the clock until its goal shows.
 * Every other way of moving is a jump. Jumps run one at a time, and the clock stands still for them.
 */
export class Player {
  readonly clock: Clock;
  loop: boolean;
  readonly #core: Core<TourData>;
  readonly #startTour: Tour['start'];
  #cue: PlaybackState = { wantsToPlay: false, performed: {} };
  #input: InputState = {};
  #set: Props | undefined;
  #take: AbortController | undefined;
  /** The last of the jumps that are under way or waiting. */
  #jumps: Promise<boolean> | undefined;
  /** Counts the runs that have ended, so that a jump can tell that its own has. */
  #endings = 0;
  #endSeek: ((hasArrived: boolean) => void) | undefined;
  /** A step that acted on the page before. It is finished here without waiting to be shown: its target is gone. */
  #carriedOver: StepRecord<TourData> | undefined;
  #isTargetMissing = false;
  #isPageLeaving = false;
  #hasShownAStep = false;

  constructor(
    private readonly tour: Tour,
    private readonly options: DemoOptions,
    private readonly onChange: () => void,
  ) {
    this.#core = coreOf(tour);
    this.#startTour = tour.start;
    this.clock = createClock(options.speed ?? 1);
    this.loop = !!options.loop;
    tour.on('start', () => this.#adoptCue());
    tour.on('change', ({ from, to }) => {
      this.#cut();
      this.#isTargetMissing = false;
      // Of the two steps, the earlier is in the past: what it has not done, the person has done or passed.
      if (from !== undefined) {
        this.#cue.acting = this.#carriedOver = undefined;
        const isBackward = distanceTo(this.#core, from) > 0;
        spend(this.#cue, findRecord(this.#core.records, isBackward ? to : from));
      }
      this.#release();
      this.#update();
    });
    tour.on('missing', () => (this.#isTargetMissing = true));
    tour.on('show', () => {
      this.#hasShownAStep = true;
      this.#proceed();
    });
    tour.on('complete', () => {
      // The last step was passed over, so no take was there to go round again.
      const goesRound = this.loop && this.#cue.wantsToPlay && this.#hasShownAStep;
      this.#end();
      this.#cue.wantsToPlay = goesRound;
      if (goesRound) this.#goRound();
    });
    tour.on('stop', () => this.#end());
    tour.on('reset', () => {
      this.#cue.performed = {};
      this.#end();
    });
  }

  get isPlaying(): boolean {
    return this.#cue.wantsToPlay && !!this.#core.active && !document.hidden;
  }

  /** It is playing or seeking. */
  get isRunning(): boolean {
    return this.isPlaying || this.#cue.goal !== undefined;
  }

  /** The index of the step that a seek is on its way to. */
  get goal(): number | undefined {
    return this.#cue.goal;
  }

  /** Joins a session as it opens. */
  join(session: Session, cursor: Cursor): void {
    this.#set = { session, cursor };
    this.#isPageLeaving = false;
    this.#adoptCue();
    document.addEventListener('visibilitychange', () => this.#update(), { signal: session.signal });
    // What follows a page load must be played on the new page, however long that takes to come.
    watchDeparture((isLeaving) => {
      this.#isPageLeaving = isLeaving;
      this.#update();
    }, session.signal);
    this.#proceed();
  }

  async start(options: TourStartOptions & { resume?: boolean } = {}): Promise<boolean> {
    if (options.resume || (options.once && this.#core.active)) return this.#startTour(options);
    // A wrong name rejects here, before the app is reset for nothing.
    planRoute(this.#core.records, options.from, options.only);
    this.#settleSeek(false);
    return this.#jump(() => {
      this.#cue.from = options.from;
      return this.#restart(options);
    });
  }

  async play(options: TourStartOptions = {}): Promise<boolean> {
    const core = this.#core;
    const isFresh = options.from !== undefined || !!options.only || !(core.active || this.#jumps);
    this.#cue.wantsToPlay = true;
    try {
      await (isFresh ? this.start(options) : this.#jumps);
    } catch (error) {
      this.pause();
      throw error;
    }
    if (!core.active && !this.#jumps) this.#cue.wantsToPlay = false;
    this.#proceed();
    return this.#cue.wantsToPlay;
  }

  /** Gives up a start that has not reached the wizard yet. Returns whether there was one. */
  cancelStart(): boolean {
    if (this.#core.active || !this.#jumps) return false;
    this.#end();
    return true;
  }

  /** Focus stays where the demo left it: a field that is half typed may close when it loses it. */
  pause(): void {
    this.#cue.wantsToPlay = false;
    this.#update();
  }

  /** Pauses, and leaves focus and events to the person, as in a plain tour. */
  handOver(): void {
    this.#release();
    if (this.#cue.wantsToPlay || this.isRunning) this.pause();
  }

  /** The person has clicked. If that was the demo's next action, it is done. */
  creditClick(path: EventTarget[]): void {
    const { step, index } = this.#core.state;
    const performed = this.#cue.performed[index] ?? 0;
    if (!this.#set?.session.guard(() => isClickOn(step as TourStep, performed, path))) return;
    this.#cue.performed[index] = performed + 1;
    this.#cut();
    this.#update();
  }

  async seek(name: StepName): Promise<boolean> {
    const core = this.#core;
    const goal = findRecord(core.records, name);
    if (core.active && (rankOf(core, name) < 0 || goal.applies === false)) return false;
    if (goal === core.active && this.#cue.goal === undefined && !this.#jumps) return true;
    this.#settleSeek(false);
    this.#cue.goal = goal.index;
    const arrival = new Promise<boolean>((resolve) => (this.#endSeek = resolve));
    this.#jump(() => this.#getBehindGoal());
    return arrival;
  }

  /** Puts the tour where playing forward will reach the goal, which by now may be a later seek's. */
  async #getBehindGoal(): Promise<boolean> {
    const core = this.#core;
    const { goal, from, performed } = this.#cue;
    if (goal === undefined) return true;
    if (!core.active) {
      this.#cue.from = undefined;
      return this.#restart({});
    }
    const distance = distanceTo(core, goal);
    if (distance > 0) return true;
    if (this.options.onReset && (distance < 0 || goal in performed)) {
      const beginsBefore = from !== undefined && rankOf(core, from) <= rankOf(core, goal);
      return this.#restart({ from: beginsBefore ? from : undefined, only: subsetOf(core) });
    }
    this.#cut();
    for (const entry of stepsSince(core, goal)) spend(this.#cue, entry);
    return !distance || retreatTo(core, goal);
  }

  /** Starts again. If anything has been played, the app is reset first, where there is a way to. */
  async #restart(options: TourStartOptions): Promise<boolean> {
    const { onReset } = this.options;
    const endings = this.#endings;
    this.#cue.acting = this.#carriedOver = undefined;
    this.#cut();
    if (onReset && Object.keys(this.#cue.performed).length) {
      try {
        await onReset();
      } catch (thrown) {
        this.#fail(thrown);
        return false;
      }
      this.#cue.performed = {};
      this.#input = {};
    }
    return endings === this.#endings && this.#startTour(options);
  }

  #goRound(): void {
    this.#jump(() => this.#restart({ from: this.#cue.from, only: subsetOf(this.#core) }));
  }

  #jump(move: () => Promise<boolean>): Promise<boolean> {
    const endings = this.#endings;
    const moving = Promise.resolve(this.#jumps).then(() => endings === this.#endings && move());
    const jump: Promise<boolean> = moving
      .catch(() => false)
      .then((hasMoved) => {
        if (this.#jumps !== jump) return hasMoved;
        this.#jumps = undefined;
        if (hasMoved) this.#proceed();
        else this.#halt();
        return hasMoved;
      });
    this.#jumps = jump;
    this.#update();
    return jump.then(() => moving);
  }

  /** Plays the step on screen, unless that is in hand. After a failure, this tries the action again. */
  #proceed(): void {
    const { active } = this.#core;
    const isShown = this.#set?.session.showing?.signal.aborted === false;
    const entry = this.#jumps ? undefined : (this.#carriedOver ?? (isShown ? active : undefined));
    const { goal } = this.#cue;
    if (entry && entry === active && goal !== undefined) {
      // A branch or a missing target can carry a seek past its goal.
      const distance = distanceTo(this.#core, goal);
      if (distance <= 0) this.#settleSeek(distance === 0);
    }
    this.#update();
    if (entry && this.#set && !this.#take && this.isRunning) this.#roll(entry, this.#set);
  }

  async #roll(entry: StepRecord<TourData>, { session, cursor }: Props): Promise<void> {
    const { clock } = this;
    const { step, name, index } = entry;
    this.#take = new AbortController();
    const { signal } = this.#take;
    this.#core.model.failure = undefined;
    this.#core.publish();
    try {
      await playStep({
        name,
        step: (this.#carriedOver ? { ...step, dwell: 0 } : step) as TourStep,
        clock,
        cursor,
        signal,
        input: this.#input,
        performed: this.#cue.performed[index] ?? 0,
        isMissing: this.#isTargetMissing,
        onAct: () => (this.#cue.performed[index] ??= 0),
        commit: async (count) => {
          signal.throwIfAborted();
          this.#cue.performed[index] = count;
          this.#cue.acting = index;
          session.followsPageAct = true;
          await this.#save();
          // A slow storage leaves time for a pause or a seek.
          await clock.idle(0, signal);
        },
      });
      await this.#moveOn(entry, signal);
    } catch (thrown) {
      if (!signal.aborted) this.#fail(thrown);
    }
  }

  async #moveOn(played: StepRecord<TourData>, signal: AbortSignal): Promise<void> {
    const core = this.#core;
    while (core.state.busy) await this.clock.idle(BUSY_INTERVAL, signal);
    signal.throwIfAborted();
    spend(this.#cue, played);
    if (played !== core.active) {
      this.#cue.acting = this.#carriedOver = undefined;
      this.#cut();
      this.#proceed();
    } else if (this.loop && core.state.isLast && this.#cue.goal === undefined) this.#goRound();
    // A guard that refuses has put its reason on the label.
    else if (!(await this.tour.next()) && !signal.aborted) this.#halt();
  }

  #cut(): void {
    this.#take?.abort();
    this.#take = undefined;
  }

  #halt(): void {
    this.#cut();
    this.#isTargetMissing = false;
    this.#settleSeek(false);
    this.#release();
    this.pause();
  }

  #end(): void {
    this.#set = undefined;
    this.#input = {};
    this.#hasShownAStep = false;
    this.#endings++;
    this.#jumps = undefined;
    this.#halt();
  }

  #fail(thrown: unknown): void {
    const core = this.#core;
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

  /** A run that was resumed brings the cue from the page before. */
  #adoptCue(): void {
    const journey = this.#set?.session.journey;
    if (!journey?.isResumed || !journey.notes.demo) return;
    this.#cue = journey.notes.demo as PlaybackState;
    const entry = this.#core.model.all[this.#cue.acting ?? -1];
    // The tour moves one step on by itself where that step names this page.
    this.#carriedOver = entry && [0, -1].includes(distanceTo(this.#core, entry.index)) ? entry : undefined;
  }

  #save(): Promise<void> | undefined {
    const journey = this.#set?.session.journey;
    if (journey) journey.notes.demo = this.#cue;
    return journey?.save();
  }

  #release(): void {
    if (this.#set) this.#set.session.isScripted = false;
  }

  #update(): void {
    const { isRunning } = this;
    const isHeld = !isRunning || this.#jumps || this.#isPageLeaving;
    this.clock.pace = isHeld ? 'paused' : this.#cue.goal === undefined ? 'playing' : 'rushing';
    if (this.#set && isRunning) this.#set.session.isScripted = true;
    this.#save();
    this.onChange();
  }
}
