import { everyMatchOf } from '../../target/find/every-match.js';
import { findTarget } from '../../target/find/find.js';
import { toList } from '../../target/find/list.js';
import type { Target } from '../../target/types.js';
import type { RunContext } from '../run-context.js';

/** Finds one step's targets again and again, and remembers what it found. */
export class StepTargets {
  /** The main target, then each of `also`. */
  #found: (Element | undefined)[] = [];
  /** With `hole.all`, what else they match. */
  #others: Element[] = [];
  /** A function that threw would throw again on every frame. */
  readonly #broken = new Set<Target>();

  constructor(private readonly guard: RunContext['guard']) {}

  /** The main target's element, as last found. */
  get main(): Element | undefined {
    return this.#found[0];
  }

  /** Every element last found, the main target's first. */
  get all(): Element[] {
    const firsts = this.#found.filter((element) => !!element);
    return this.#others.length ? [...new Set([...firsts, ...this.#others])] : firsts;
  }

  isBroken(target: Target): boolean {
    return this.#broken.has(target);
  }

  /** The step has changed. Unless the element last found is still the one meant, the next find counts as the first. */
  reconsider(main: Target | undefined, hasMoved: boolean): void {
    if (hasMoved || this.#findOne(main, this.main) !== this.main) this.#found = [];
  }

  /** Whether a target is on the page now. Nothing is remembered of it. */
  finds(target: Target | undefined): boolean {
    return !!this.#findOne(target, this.main);
  }

  find(main: Target | undefined, also: Target | undefined, wantsAll = false): void {
    const targets = [main, ...toList(also)];
    this.#found = targets.map((target, at) => this.#findOne(target, this.#found[at]));
    this.#others = this.#found.flatMap((first, at) =>
      wantsAll && first ? everyMatchOf(targets[at], first) : [],
    );
  }

  #findOne(target: Target | undefined, known: Element | undefined): Element | undefined {
    if (!target || this.#broken.has(target)) return;
    this.#broken.add(target);
    return this.guard(() => {
      const element = findTarget(target, known);
      this.#broken.delete(target);
      return element;
    });
  }
}
