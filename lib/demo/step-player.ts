import type { ActionGuard, InputState } from '../actions/perform.js';
import { originOf } from '../dom/events.js';
import type { RunHandle } from '../tour/extension.js';
import type { TourStep } from '../tour/types.js';
import { type StepInfo, setFailure } from '../wizard/operations.js';
import type { Clock } from './clock.js';
import type { Cursor } from './cursor.js';
import { returnOuterFocus } from './outer-focus.js';
import { actionDoneBy, actionFilledBy } from './persons-acts.js';
import type { PlaybackState } from './playback-state.js';
import { playStep } from './script.js';
import { actedIn } from './tab.js';

/** How often to look whether another move, which the demo must not abort, has ended. */
const BUSY_INTERVAL = 50;

/** Plays the steps of one run, one at a time, and notes each action in the playback state. */
export class StepPlayer {
  #playing: AbortController | undefined;
  readonly #input: InputState = {};
  /** The current step's target has been waited for already, and did not come. */
  #isTargetMissing = false;
  /** The current step's actions whose fields the person has filled in. */
  readonly #filled = new Set<number>();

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

  get isTargetMissing(): boolean {
    return this.#isTargetMissing;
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
        filled: this.#filled,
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
    this.#filled.clear();
  }

  /** Counts what the person has done with the page as the action that it stands for. Returns whether it is one. */
  credit(event: Event): boolean {
    const { run, playback } = this;
    const { step = {}, index } = run.tour.state;
    const done = playback.actionsDone(index);
    const isInput = event.type === 'input';
    const at = run.guard(() => (isInput ? actionFilledBy : actionDoneBy)(event, step, done)) ?? -1;
    if (at < 0) return false;
    const field = originOf(event) as HTMLInputElement;
    if (isInput && (field.value ?? field.textContent)) this.#filled.add(at);
    else this.#filled.delete(at);
    playback.setActionsDone(index, isInput ? done : at + 1);
    this.cancel();
    return true;
  }

  /** The step is being left, so what the person has filled in is final. */
  leave(index: number): void {
    let done = this.playback.actionsDone(index);
    while (this.#filled.has(done)) this.playback.setActionsDone(index, ++done);
    this.#filled.clear();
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
