/** An animation's first frame can leave things where they were. */
const STILL_FRAMES = 2;

/** While the page keeps changing, a full update comes this often, in ms, and only quick ones in between. */
const FULL_UPDATE_INTERVAL = 250;

/** `unsure`: only a full update can tell. */
export type QuickResult = 'changed' | 'still' | 'unsure';

export interface Updates {
  /** Looks at everything. Returns whether it saw a change. */
  full(): boolean;
  /** Only follows what is known. */
  quick?(): QuickResult;
}

/**
 * Decides, frame by frame, which update to run and when to sleep. It knows no DOM and no clock.
 * Whatever a quick update may have missed, a full one sees before the sleep.
 */
export class UpdateScheduler {
  #stillFrames = 0;
  #lastFullUpdate = -Infinity;
  #owesFullUpdate = false;
  #hasChangedSinceFrame = false;

  constructor(private readonly updates: Updates) {}

  /** Something that is being followed has changed size. */
  noteResize(): void {
    this.#stillFrames = 0;
  }

  /** Anything may have changed. */
  noteChange(): void {
    this.#stillFrames = 0;
    this.#owesFullUpdate = true;
    this.#hasChangedSinceFrame = true;
  }

  /** Does one frame's work. Returns whether another frame is needed. */
  runFrame(now: number): boolean {
    const isOverdue = this.#owesFullUpdate && now - this.#lastFullUpdate > FULL_UPDATE_INTERVAL;
    const quick = isOverdue ? 'unsure' : (this.updates.quick?.() ?? 'unsure');
    const hasCalmed = quick === 'still' && !this.#hasChangedSinceFrame;
    let hasChanged = quick === 'changed';
    if (quick === 'unsure' || (this.#owesFullUpdate && hasCalmed)) {
      hasChanged = this.updates.full();
      this.#lastFullUpdate = now;
      this.#owesFullUpdate = false;
    } else this.#owesFullUpdate ||= hasChanged;
    this.#hasChangedSinceFrame = false;
    this.#stillFrames = hasChanged || this.#owesFullUpdate ? 0 : this.#stillFrames + 1;
    return this.#stillFrames < STILL_FRAMES;
  }
}
