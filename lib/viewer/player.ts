import { createClock } from '../demo/clock.js';
import { dwellOf, READING_SHARE } from '../demo/dwell.js';
import type { Tour } from '../tour/types.js';
import { type Hand, playActions } from './act.js';
import type { Stage } from './stage.js';
import type { ClickThrough, PlayedStep } from './types.js';

const MOST_ACTIONS_AHEAD = 4;
const BETWEEN_LOADS = 100;

export interface PlayerParts {
  demo: ClickThrough;
  stage: Stage;
  /** The tour's own moves, which only change the label. */
  tour: Tour;
  hand: Hand;
  tell(type: string, facts?: object): void;
  /** Playing or acting has begun or ended. */
  onChange(): void;
}

/** Takes the stage and the tour from step to step. It does one thing at a time, and the latest wish wins. */
export class Player {
  readonly clock;
  /** The step that is shown, or that is on its way. */
  goal = 0;
  #task = new AbortController();
  #isPlaying = false;
  #isSeen = true;
  /** `asked` goes on during a pause, since the visitor has set it off. */
  #acting: 'asked' | 'playing' | undefined;
  #isMoving = false;

  constructor(private readonly parts: PlayerParts) {
    this.clock = createClock(parts.demo.speed ?? 1);
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  get isActing(): boolean {
    return !!this.#acting;
  }

  setPlaying(isPlaying: boolean): void {
    if (isPlaying === this.#isPlaying) return;
    this.#isPlaying = isPlaying;
    if (this.#acting) this.#acting = 'playing';
    this.#update();
    this.parts.tell(isPlaying ? 'play' : 'pause');
  }

  /** A demo that nobody can see does not play on. */
  setSeen(isSeen: boolean): void {
    this.#isSeen = isSeen;
    this.#update();
  }

  /** Shows a step as it begins. Resolves to whether it got there. */
  go(index: number): Promise<boolean> {
    const step = this.parts.demo.steps[index];
    if (!step) return Promise.resolve(false);
    this.goal = index;
    return this.#begin(async (signal) => {
      this.#isMoving = true;
      await this.#show(step, index, signal);
      signal.throwIfAborted();
      this.#isMoving = false;
      this.#begin((next) => this.#playStep(next));
    });
  }

  /** Does the step and goes on. Asked again meanwhile, it goes on at once. */
  next(isClicked = false): Promise<boolean> {
    if (this.#acting || this.#isMoving) return this.#moveOn();
    return this.#begin(async (signal) => {
      await this.#act('asked', signal, isClicked);
      this.#moveOn();
    });
  }

  get #step(): PlayedStep {
    return this.parts.demo.steps[this.goal] as PlayedStep;
  }

  async #begin(task: (signal: AbortSignal) => Promise<void>): Promise<boolean> {
    this.#task.abort();
    this.#task = new AbortController();
    const { signal } = this.#task;
    this.#acting = undefined;
    this.#update();
    try {
      await task(signal);
      return true;
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
      return false;
    }
  }

  async #show(step: PlayedStep, index: number, signal: AbortSignal): Promise<void> {
    const { stage, tour } = this.parts;
    const scene = await stage.load(step.moment);
    signal.throwIfAborted();
    stage.show(scene, step.look.region);
    const { status, index: from } = tour.state;
    const name = step.id ?? index;
    if (status !== 'active') await tour.start({ from: name });
    else if (index === from + 1) await tour.next();
    else if (index !== from) await tour.goTo(name);
  }

  /** In a paused demo this waits at its first `linger`. */
  async #playStep(signal: AbortSignal): Promise<void> {
    const { look, actions } = this.#step;
    const dwell = dwellOf(look);
    this.#loadAhead(signal);
    await this.clock.linger(dwell * READING_SHARE, signal);
    await this.#act('playing', signal, false);
    // A label is not left pointing at what has gone.
    const isGone = this.#step.moment.target && actions.length && !actions.at(-1)?.after.target;
    if (!isGone) await this.clock.linger(dwell * (1 - READING_SHARE), signal);
    this.#moveOn();
  }

  async #act(why: 'asked' | 'playing', signal: AbortSignal, isClicked: boolean): Promise<void> {
    const { stage, hand, tell } = this.parts;
    const step = this.#step;
    if (!step.actions.length) return;
    this.#acting = why;
    this.#update();
    const onAction = (action: { do: string }): void => tell('action', { do: action.do });
    await playActions({ step, stage, hand, clock: this.clock, signal, isClicked, onAction });
  }

  #moveOn(): Promise<boolean> {
    const { demo, stage, tour } = this.parts;
    if (this.goal < demo.steps.length - 1) return this.go(this.goal + 1);
    const step = this.#step;
    return this.#begin(async (signal) => {
      if (this.#isMoving) await this.#show(step, this.goal, signal);
      const scene = await stage.load(step.actions.at(-1)?.after ?? step.moment);
      signal.throwIfAborted();
      stage.show({ ...scene, target: undefined, also: [] }, undefined);
      const loops = this.#isPlaying && demo.loop;
      await tour.next();
      if (loops) this.go(0);
    });
  }

  /** Fills the frames that may be wanted next, with gaps in which the hole can be drawn. */
  async #loadAhead(signal: AbortSignal): Promise<void> {
    const { demo, stage } = this.parts;
    const [next, previous] = [1, -1].map((by) => demo.steps[this.goal + by]?.moment);
    const afters = this.#step.actions.slice(0, MOST_ACTIONS_AHEAD).map(({ after }) => after);
    for (const moment of [next, ...afters, previous]) {
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOADS));
      if (signal.aborted) return;
      if (moment) await stage.load(moment);
    }
  }

  #update(): void {
    this.clock.pace = this.#acting === 'asked' || (this.#isPlaying && this.#isSeen) ? 'playing' : 'paused';
    this.parts.onChange();
  }
}
