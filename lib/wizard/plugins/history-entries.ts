import { isPlain } from '../../shared/objects.js';
import type { ChangeReason } from '../types.js';

const addressWithoutFragment = (): string => location.pathname + location.search;

/** The app may have given the entry a state that cannot take more fields, such as a string or a list. */
const canMarkState = (): boolean => (history.state ?? undefined) === undefined || isPlain(history.state);

type Marks = Record<string, unknown>;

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
  readonly #asideKey: string;
  /** The marks of entries whose state cannot take them, by address. The other entries carry these across a reload. */
  #aside: Record<string, Marks> | undefined;

  constructor(private readonly param: string) {
    this.#depthKey = `footlight:${param}`;
    this.#moveKey = `${this.#depthKey}:move`;
    this.#asideKey = `${this.#depthKey}:aside`;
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
    const marks = this.#marks;
    this.depth = marks[this.#depthKey] as number;
    this.move = marks[this.#moveKey] as ChangeReason | undefined;
    this.#aside ??= marks[this.#asideKey] as Record<string, Marks> | undefined;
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

  get #marks(): Marks {
    return (canMarkState() ? history.state : this.#aside?.[addressWithoutFragment()]) ?? {};
  }

  get #isMarked(): boolean {
    return this.#marks[this.#depthKey] !== undefined;
  }

  /** `URLSearchParams` would write the app's own parameters anew, so it is given only the wizard's. */
  #addressOf(step: string | undefined): string {
    const url = new URL(location.href);
    const isOwn = (pair: string): boolean => new URLSearchParams(pair).has(this.param);
    const pairs = url.search ? url.search.slice(1).split('&') : [];
    const others = pairs.filter((pair) => !isOwn(pair));
    const at = pairs.some(isOwn) ? pairs.findIndex(isOwn) : pairs.length;
    if (step !== undefined) others.splice(at, 0, `${new URLSearchParams([[this.param, step]])}`);
    url.search = others.length ? `?${others.join('&')}` : '';
    return url.href;
  }

  #write(method: 'pushState' | 'replaceState', address: string): void {
    const marks = { [this.#depthKey]: this.depth, [this.#moveKey]: this.move };
    if (method === 'replaceState' && !canMarkState()) {
      history.replaceState(history.state, '', address);
      this.#aside = { ...this.#aside, [addressWithoutFragment()]: marks };
    } else {
      const aside = this.#aside && { [this.#asideKey]: this.#aside };
      history[method]({ ...(canMarkState() && history.state), ...marks, ...aside }, '', address);
    }
    this.#address = addressWithoutFragment();
  }
}
