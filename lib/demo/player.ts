import { watchDeparture } from '../actions/departure.js';
import { ActionFailure } from '../actions/failure.js';
import type { ActionGuard } from '../actions/perform.js';
import type { RunHandle } from '../tour/extension.js';
import type { Tour, TourStartOptions, TourStep } from '../tour/types.js';
import {
  checkStart,
  findStep,
  playOrderOf,
  reportError,
  retreatTo,
  type StepInfo,
  setFailure,
} from '../wizard/operations.js';
import { activeStepOf } from '../wizard/run-operations.js';
import type { StepName, WizardEvents } from '../wizard/types.js';
import { isOpenedForActions } from './adopt-steps.js';
import { type Clock, createClock } from './clock.js';
import type { Cursor } from './cursor.js';
import { JumpQueue } from './jump-queue.js';
import { distanceTo, rankOf, stepsSince, subsetNames } from './order.js';
import { PlaybackState } from './playback-state.js';
import { planSeek, Seek } from './seek.js';
import { StepPlayer } from './step-player.js';
import { keepRunInTab } from './tab.js';
import type { DemoOptions } from './types.js';

/**
 * Decides when a demo plays a step and when it moves; where a move leads is the wizard's affair.
 * Going forward is always one step played, then `next`, and a seek only hurries the clock until its goal shows.
 * Every other way of moving is a jump, for which the clock stands still.
 */
export class Player {
  readonly clock: Clock;
  loop: boolean;
  readonly #playback = new PlaybackState();
  readonly #seek = new Seek(this.#playback);
  readonly #jumps = new JumpQueue((hasMoved) => (hasMoved ? this.#proceed() : this.#halt()));
  #running: { run: RunHandle; steps: StepPlayer; isPageLeaving: boolean } | undefined;
  #isScripted = false;
  #hasShownAStep = false;

  /** `tour` is the plain tour under the demo. */
  constructor(
    private readonly tour: Tour,
    private readonly options: DemoOptions,
    private readonly onChange: () => void,
    private readonly guard: ActionGuard | undefined,
  ) {
    this.clock = createClock(options.speed ?? 1);
    this.loop = !!options.loop;
    tour.on('start', () => this.#running && this.#playback.restore(this.#running.run));
    tour.on('change', (change) => this.#onStepChange(change));
    tour.on('show', () => {
      this.#hasShownAStep = true;
      this.#proceed();
    });
    tour.on('complete', () => {
      // The last step was passed over, so it was never played and could not go round again.
      const goesRound = this.loop && this.#playback.wantsToPlay && this.#hasShownAStep;
      this.#end();
      this.#playback.wantsToPlay = goesRound;
      if (goesRound) this.#goRound();
    });
    tour.on('stop', () => this.#end());
    tour.on('reset', () => {
      this.#playback.forgetActions();
      this.#end();
    });
  }

  get isPlaying(): boolean {
    return this.#playback.wantsToPlay && this.#isActive && !document.hidden;
  }

  /** It is playing or seeking. */
  get isRunning(): boolean {
    return this.isPlaying || this.goal !== undefined;
  }

  /** The demo has the page. It keeps it through a pause, until the person takes over or the step changes. */
  get isScripted(): boolean {
    return this.#isScripted;
  }

  /** The index of the step that a seek is on its way to. */
  get goal(): number | undefined {
    return this.#playback.goal;
  }

  /** Joins a run as it opens. */
  join(run: RunHandle, cursor: Cursor): void {
    const running = {
      run,
      steps: new StepPlayer(run, cursor, this.clock, this.#playback, this.guard),
      isPageLeaving: false,
    };
    this.#running = running;
    this.#playback.restore(run);
    keepRunInTab(run);
    document.addEventListener('visibilitychange', () => this.#update(), { signal: run.signal });
    // What follows a page load must be played on the new page, however long that takes to come.
    watchDeparture((isLeaving) => {
      running.isPageLeaving = isLeaving;
      this.#update();
    }, run.signal);
    this.#proceed();
  }

  async start(options: TourStartOptions = {}): Promise<boolean> {
    if (options.once && this.#isActive) return this.tour.start(options);
    // A wrong name rejects here, before the app is reset for nothing.
    checkStart(this.tour, options);
    this.#seek.end(false);
    return this.#jump((signal) => {
      this.#playback.from = options.from;
      return this.#restart(options, signal);
    });
  }

  async play(options: TourStartOptions = {}): Promise<boolean> {
    const isFresh = options.from !== undefined || !!options.only || !(this.#isActive || this.#jumps.pending);
    this.#playback.wantsToPlay = true;
    try {
      await (isFresh ? this.start(options) : this.#jumps.pending);
    } catch (error) {
      this.pause();
      throw error;
    }
    if (!this.#isActive && !this.#jumps.pending) this.#playback.wantsToPlay = false;
    this.#proceed();
    return this.#playback.wantsToPlay;
  }

  /** It also gives up a start that has not reached the wizard yet. */
  async stop(): Promise<boolean> {
    const wasStarting = !this.#isActive && !!this.#jumps.pending;
    if (wasStarting) this.#end();
    return (await this.tour.stop()) || wasStarting;
  }

  /** Focus stays where the demo left it: a field that is half typed may close when it loses it. */
  pause(): void {
    this.#playback.wantsToPlay = false;
    this.#update();
  }

  /** Pauses, and leaves focus and events to the person, as in a plain tour. */
  handOver(): void {
    this.#isScripted = false;
    if (this.#playback.wantsToPlay || this.isRunning) this.pause();
  }

  /** Hears what the person does with the page. A step that is only usable for its actions ends with the last of them. */
  credit(event: Event): void {
    const running = this.#running;
    const active = activeStepOf(this.tour);
    if (!running || !active || !running.steps.credit(event)) return;
    this.#proceed();
    const step = active.step as TourStep;
    if (!isOpenedForActions(step) || this.#playback.actionsDone(active.index) !== step.actions?.length)
      return;
    // The page handles its event first.
    setTimeout(() => {
      if (activeStepOf(this.tour) !== active || this.isRunning) return;
      running.run.notePageAct();
      this.tour.next();
    });
  }

  async seek(name: StepName): Promise<boolean> {
    const goal = findStep(this.tour, name);
    if (this.#isActive && (rankOf(this.tour, name) < 0 || !goal.applies)) return false;
    if (goal === activeStepOf(this.tour) && this.goal === undefined && !this.#jumps.pending) return true;
    const arrival = this.#seek.begin(goal.index);
    this.#jump((signal) => this.#getBehindGoal(signal));
    return arrival;
  }

  get #isActive(): boolean {
    return this.tour.state.status === 'active';
  }

  #onStepChange({ from, to }: WizardEvents['change']): void {
    this.#running?.steps.cancel();
    // Of the two steps, the earlier is in the past: what it has not done, the person has done or passed.
    if (from !== undefined) {
      this.#playback.endActing();
      const left = findStep(this.tour, from);
      const isBackward = distanceTo(this.tour, from) > 0;
      this.#running?.steps.leave(left.index);
      if (!isBackward && !this.isRunning) this.#playback.pass(left);
      this.#playback.finishActions(isBackward ? findStep(this.tour, to) : left);
    }
    this.#isScripted = false;
    this.#update();
  }

  /** By the time that this runs, the goal may be a later seek's. */
  async #getBehindGoal(signal: AbortSignal): Promise<boolean> {
    const plan = planSeek(this.tour, this.#playback, !!this.options.onReset);
    if (plan.kind === 'playOn') return true;
    if (plan.kind === 'restart') {
      if (!this.#isActive) this.#playback.from = undefined;
      return this.#restart(plan.options, signal);
    }
    this.#running?.steps.cancel();
    for (const step of stepsSince(this.tour, plan.to)) this.#playback.finishActions(step);
    return plan.to === this.tour.state.index || retreatTo(this.tour, plan.to);
  }

  /** Starts again. If anything has been played, the app is reset first, where there is a way to. */
  async #restart(options: TourStartOptions, signal: AbortSignal): Promise<boolean> {
    const { onReset } = this.options;
    this.#playback.endActing();
    this.#running?.steps.cancel();
    if (onReset && this.#playback.hasPlayed) {
      try {
        await onReset();
      } catch (thrown) {
        this.#fail(thrown);
        return false;
      }
      this.#playback.forgetActions();
      this.#running?.steps.forgetInput();
    }
    return !signal.aborted && this.tour.start(options);
  }

  #goRound(): void {
    this.#jump((signal) =>
      this.#restart({ from: this.#playback.from, only: subsetNames(this.tour) }, signal),
    );
  }

  #jump(jump: (signal: AbortSignal) => Promise<boolean>): Promise<boolean> {
    const result = this.#jumps.add(jump);
    this.#update();
    return result;
  }

  /** Plays the step on screen, unless that is in hand. After a failure, this tries the action again. */
  #proceed(): void {
    const active = activeStepOf(this.tour);
    const shown = this.#running?.run.label && active;
    const step = this.#jumps.pending ? undefined : (this.#playback.carriedOver ?? shown);
    if (step && step === active) this.#seek.checkArrival(this.tour);
    this.#update();
    const steps = this.#running?.steps;
    if (!step || !steps || steps.isBusy || !this.isRunning) return;
    if (steps.isTargetMissing && this.#catchUp()) return;
    steps.play(step, (signal) => this.#moveOn(step, signal)).catch((thrown) => this.#recover(step, thrown));
  }

  /** An action that fails because the person has passed a step is no fault of the demo's, and must not end it. */
  #recover(step: StepInfo, thrown: unknown): void {
    if (!(thrown instanceof ActionFailure && this.#playback.isOffScript)) this.#fail(thrown);
    else if (!this.#catchUp()) {
      this.#playback.finishActions(step);
      this.#running?.steps.cancel();
      this.#proceed();
    }
  }

  /** Goes back to the first step that the person passed, and hurries from there to the current one. Returns whether there was one. */
  #catchUp(): boolean {
    const { tour } = this;
    const isBehind = (index: number): boolean => distanceTo(tour, index) < 0;
    const first = playOrderOf(tour).find(
      ({ index }) => this.#playback.passedSteps.includes(index) && isBehind(index),
    );
    if (!first) return false;
    this.#playback.goal ??= tour.state.index;
    this.#running?.steps.cancel();
    this.#jump(async () => {
      const hasMoved = await retreatTo(tour, first.index);
      this.#playback.reopenPassed();
      return hasMoved;
    });
    return true;
  }

  async #moveOn(played: StepInfo, signal: AbortSignal): Promise<void> {
    if (played !== activeStepOf(this.tour)) {
      this.#playback.endActing();
      this.#running?.steps.cancel();
      this.#proceed();
    } else if (this.loop && this.tour.state.isLast && this.goal === undefined) this.#goRound();
    // A guard that refuses has put its reason on the label.
    else if (!(await this.tour.next()) && !signal.aborted) this.#halt();
  }

  #halt(): void {
    this.#running?.steps.halt();
    this.#seek.end(false);
    this.#isScripted = false;
    this.pause();
  }

  #end(): void {
    this.#running = undefined;
    this.#hasShownAStep = false;
    this.#jumps.cancel();
    this.#halt();
  }

  #fail(thrown: unknown): void {
    // The failure is in the state before the pause, so that no subscriber sees a pause with no cause.
    setFailure(this.tour, thrown);
    this.#halt();
    reportError(this.tour, thrown);
  }

  #update(): void {
    const running = this.#running;
    const isHeld = !this.isRunning || this.#jumps.pending || running?.isPageLeaving;
    this.clock.pace = isHeld ? 'paused' : this.goal === undefined ? 'playing' : 'rushing';
    if (running && this.isRunning) this.#isScripted = true;
    if (running) this.#playback.save(running.run);
    this.onChange();
  }
}
