import type { Mention } from './mentions.js';

/** What a check has learned of the selectors at one place in the file, over all the steps and sizes that use it. */
interface Override {
  /** Those to try, which are the old and the new ones. */
  selectors: string[];
  /** Those that have found their target. */
  working: Set<string>;
  /** Those that have failed to. They go at the end, unless they work at another size or in another step. */
  lost: Set<string>;
}

/** A repair that has yet to be tried on the page. */
export interface Proposal {
  /** The selectors of the element that the target has become. */
  added: string[];
  /** Those that found the target when it was remembered. */
  lost: string[];
  /** Those that find something else now. */
  misleading: string[];
}

/** The selectors that stand in for those of a file during a check. The file's text knows nothing of them until the end. */
export class Overrides {
  readonly #byPath = new Map<string, Override>();

  /** The selectors to look for a target with. */
  selectorsOf(mention: Mention): string[] {
    return this.#of(mention).selectors;
  }

  /** The selectors to write. */
  keptOf(mention: Mention): string[] {
    const { selectors, working, lost } = this.#of(mention);
    return selectors.filter((one) => working.has(one) || !lost.has(one));
  }

  noteWorking(mention: Mention, selectors: string[]): void {
    for (const one of selectors) this.#of(mention).working.add(one);
  }

  /** The list that a repair would give. None, if it would break the target at another size or in another step. */
  listFor(mention: Mention, { added, lost, misleading }: Proposal): string[] | undefined {
    const { selectors, working } = this.#of(mention);
    // In `also`, a list is several targets and not fallbacks.
    if (mention.place.option === 'also') return working.size ? undefined : added.slice(0, 1);
    if (misleading.some((one) => working.has(one))) return;
    const last = selectors.findLastIndex((one) => working.has(one) || [...lost, ...misleading].includes(one));
    const list = selectors.toSpliced(last < 0 ? selectors.length : last + 1, 0, ...added);
    return [...new Set(list)].filter((one) => !misleading.includes(one));
  }

  /** Takes a list that has been seen to find the target. */
  take(mention: Mention, list: string[], { added, lost }: Proposal): void {
    const override = this.#of(mention);
    override.selectors = list;
    for (const one of lost) override.lost.add(one);
    this.noteWorking(mention, added);
  }

  #of({ path, selectors }: Mention): Override {
    const known = this.#byPath.get(`${path}`) ?? { selectors, working: new Set(), lost: new Set() };
    this.#byPath.set(`${path}`, known);
    return known;
  }
}
