import { hasLayout } from '../../dom/layout.js';
import { boundsOf } from '../../target/measure/bounds.js';
import { clipsOf } from '../../target/measure/clips.js';
import { isUndone, movesDuring, type ScrollMove } from '../../target/scroll-moves.js';
import { type ScrollRequest, scrollToNewTarget } from '../../target/scroll-to-target.js';

/** A scroll that goes back within this many ms was refused, and is tried again after as long. */
const REFUSAL_TIME = 1000;

/** A smooth scroller refuses a scroll only while it glides, but a board always does. */
const MOST_RETRIES = 2;

/** `unsure`: the page has not yet had its chance to undo the scroll. */
type Sight = 'in' | 'unsure' | 'out';

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** Scrolls one step's target into sight, and finds out whether the page lets that stand. */
export class Approach {
  /** Resolves when the sight is no longer unsure, and `onNews` has been told. */
  whenSure: Promise<void> | undefined;
  #sight: Sight | undefined;
  /** Those of the last scroll that the page may yet undo. */
  #moves: ScrollMove[] = [];
  #triedAt = 0;
  #retries = 0;

  constructor(
    private readonly signal: AbortSignal,
    private readonly onNews: () => void,
  ) {}

  /** The target is new, or the page has been prepared for it. */
  restart(): void {
    this.#sight = undefined;
  }

  /** Scrolls if that is due. A target that the person has scrolled away still counts as `in`. */
  sightOf(target: Element, request: ScrollRequest | undefined): Sight {
    if (!request || !hasLayout()) return 'in';
    const isSeen = (): boolean => !!boundsOf(target, request.region)?.visible;
    const isRecent = performance.now() - this.#triedAt < REFUSAL_TIME;
    if (this.#sight === 'in' && isRecent && this.#moves.some(isUndone) && !isSeen()) this.#sight = 'out';
    if (this.#sight === 'out' && (isSeen() || (!isRecent && this.#retries++ < MOST_RETRIES)))
      this.#scroll(target, request);
    return this.#sight ?? this.#scroll(target, request);
  }

  #scroll(target: Element, request: ScrollRequest): Sight {
    const clips = clipsOf(target, !!request.region);
    const moves = movesDuring(clips, () => scrollToNewTarget(target, request, this.signal));
    // An ordinary scroll nearly always stands, so its step shows at once. A hidden tab has no frames to wait for.
    const isInDoubt = moves.some(({ isHidden }) => isHidden || this.#sight === 'out') && !document.hidden;
    this.#moves = moves;
    this.#triedAt = performance.now();
    this.#sight = isInDoubt ? 'unsure' : 'in';
    const watching = moves.length ? this.#watch(moves) : undefined;
    this.whenSure = isInDoubt ? watching : undefined;
    return this.#sight;
  }

  async #watch(moves: ScrollMove[]): Promise<void> {
    const { signal } = this;
    // What goes back after the person has touched the page may be their own doing.
    const forget = (): void => {
      if (this.#sight === 'in') this.#moves = [];
    };
    for (const type of ['wheel', 'pointerdown'])
      addEventListener(type, forget, { capture: true, passive: true, signal });
    // The page hears of the scroll in the first frame, and may answer in the second.
    await nextFrame();
    await nextFrame();
    if (moves !== this.#moves || !this.#sight) return;
    const wasUnsure = this.#sight === 'unsure';
    // On a slow device, the frames alone can outlast the time.
    this.#triedAt = performance.now();
    if (wasUnsure) this.#sight = 'in';
    if (wasUnsure || moves.some(isUndone)) this.onNews();
    if (moves === this.#moves) this.#moves = moves.filter(({ isHidden }) => isHidden);
  }
}
