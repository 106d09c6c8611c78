import type { ActionGuard, InputState } from '../actions/perform.js';
import type { RunHandle } from '../tour/extension.js';
import type { TourStep } from '../tour/types.js';
import { type StepInfo, setFailure } from '../wizard/operations.js';
import type { Clock } from './clock.js';
import type { Cursor } from './cursor.js';
import { returnOuterFocus } from './outer-focus.js';
import type { PlaybackState } from './playback-state.js';
import { isClickOn, playStep } from './script.js';
import { actedIn } from './tab.js';

/** How often to look whether another move, which the demo must not abort, has ended. */
const BUSY_INTERVAL = 50;

/** Plays the steps of one run, one at a time, and notes each action in the playback state. */
export class StepPlayer {
  #playing: AbortController | undefined;
  readonly #input: InputState = {};
  /** The current step's target has been waited for already, and did not come. */
  #isTargetMissing = false;

  constructor(
    private readonly run: RunHandle,
    private readonly cursor: Cursor,
    private readonly clock: Clock,
    private readonly playback: PlaybackState,
    private readonly guard: ActionGuard | undefined,
  ) {
    const cleanups = [
      run.tour.on('change', () => (this.#isTargetMissing = false)),
      run.tour.on('missing', () => (this.#isTargetMissing = true)),
    ];
    returnOuterFocus(this.#input, () => this.isBusy, run.signal);
    run.signal.addEventListener('abort', () => {
      this.cancel();
      for (const cleanup of cleanups) cleanup();
    });
  }

  /** True from `play` until `cancel`, which a change of step brings. */
  get isBusy(): boolean {
    return !!this.#playing;
  }

  /** Plays what is left of a step, then runs `moveOn`. It rejects with what failed, and never for a `cancel`. */
  async play(played: StepInfo, moveOn: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { run, clock, playback } = this;
    const { name, index } = played;
    const isCarriedOver = !!playback.carriedOver;
    this.#playing = new AbortController();
    const { signal } = this.#playing;
    setFailure(run.tour, undefined);
    try {
      await playStep({
        name,
        get step() {
          return (isCarriedOver ? { ...played.step, dwell: 0 } : played.step) as TourStep;
        },
        clock,
        cursor: this.cursor,
        signal,
        input: this.#input,
        guard: this.guard,
        performed: playback.actionsDone(index),
        isMissing: this.#isTargetMissing,
        onAct: () => playback.setActionsDone(index, playback.actionsDone(index)),
        commit: (count) => this.#commit(index, count, signal),
      });
      while (run.tour.state.busy) await clock.idle(BUSY_INTERVAL, signal);
      signal.throwIfAborted();
      playback.finishActions(played);
      await moveOn(signal);
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
    }
  }

  cancel(): void {
    this.#playing?.abort();
    this.#playing = undefined;
  }

  /** After a halt, playing again gives a missing target another wait. */
  halt(): void {
    this.cancel();
    this.#isTargetMissing = false;
  }

  /** The app has been reset, so where the pointer and the keyboard were left means nothing. */
  forgetInput(): void {
    Object.assign(this.#input, { over: undefined, focused: undefined, target: undefined });
  }

  /** The person has clicked. If that was the step's next action, it is done. Returns whether it was. */
  creditClick(path: EventTarget[]): boolean {
    const { step, index } = this.run.tour.state;
    const done = this.playback.actionsDone(index);
    if (!this.run.guard(() => isClickOn(step as TourStep, done, path))) return false;
    this.playback.setActionsDone(index, done + 1);
    this.cancel();
    return true;
  }

  async #commit(index: number, count: number, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    this.playback.setActionsDone(index, count);
    this.playback.beginActing(index);
    this.run.notePageAct();
    const { progress } = this.run;
    await progress.lookForOtherTab();
    if (!progress.isOvertaken) actedIn(progress).count++;
    await this.playback.save(this.run);
    if (progress.isOvertaken) this.run.stop('takeover');
    // A slow storage leaves time for a pause or a seek.
    await this.clock.idle(0, signal);
  }
}
