import type { ChangeReason } from '../types.js';

const addressWithoutFragment = (): string => location.pathname + location.search;

/**
 * A wizard's entries in the browser's history. Each is marked with its depth, which counts moves from the first step.
 * An entry that a fragment link or the app adds on a step has the depth of that step.
 */
export class HistoryEntries {
  /** The depth of the entry that the browser is on. */
  depth = 0;
  /** Which move led to that entry, so that the Forward button can make it again. */
  move: ChangeReason | undefined;
  #address = addressWithoutFragment();
  readonly #depthKey: string;
  readonly #moveKey: string;

  constructor(private readonly param: string) {
    this.#depthKey = `footlight:${param}`;
    this.#moveKey = `${this.#depthKey}:move`;
    if (this.#isMarked) this.arrive();
  }

  /** The step that the address names. */
  get step(): string | null {
    return new URLSearchParams(location.search).get(this.param);
  }

  /** Takes note of the entry that the browser has come to, and returns whether it is one of the wizard's. */
  arrive(): boolean {
    if (!this.#isMarked) {
      if (addressWithoutFragment() !== this.#address) return false;
      this.#write('replaceState', location.href);
    }
    this.depth = history.state[this.#depthKey];
    this.move = history.state[this.#moveKey];
    this.#address = addressWithoutFragment();
    return true;
  }

  push(step: string | undefined, move: ChangeReason | undefined): void {
    // The app's own `pushState` sends no event, so its entry is met only now.
    if (!this.#isMarked) this.#write('replaceState', location.href);
    this.depth++;
    this.move = move;
    this.#write('pushState', this.#addressOf(step));
  }

  replace(step: string | undefined): void {
    this.#write('replaceState', this.#addressOf(step));
  }

  get #isMarked(): boolean {
    return history.state?.[this.#depthKey] !== undefined;
  }

  #addressOf(step: string | undefined): string {
    const url = new URL(location.href);
    if (step === undefined) url.searchParams.delete(this.param);
    else url.searchParams.set(this.param, step);
    return url.href;
  }

  #write(method: 'pushState' | 'replaceState', address: string): void {
    history[method](
      { ...history.state, [this.#depthKey]: this.depth, [this.#moveKey]: this.move },
      '',
      address,
    );
    this.#address = addressWithoutFragment();
  }
}
