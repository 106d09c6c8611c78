import { quote, quoteAll } from '../../../shared/errors.js';
import { Failure } from '../../failure.js';
import type { LoadedTour } from '../../files.js';
import type { Mention } from './mentions.js';

/** One `--accept STEP=N`. */
export interface Acceptance {
  step: string;
  candidate: number;
}

/** A step may name one element twice, as its target and in an action. */
const keyOf = ({ index, selectors }: Mention): string => JSON.stringify([index, selectors]);

/** The candidates that the person has chosen. Each settles one target: the first of its step that is in doubt. */
export class Acceptances {
  /** By the step's index. */
  readonly #open = new Map<number, Acceptance>();
  readonly #chosen = new Map<string, string[]>();

  constructor(given: readonly Acceptance[], { path, options }: LoadedTour) {
    const names = options.steps.map(({ id }, index) => id ?? `${index}`);
    for (const acceptance of given) {
      const { step } = acceptance;
      const index = names.indexOf(step);
      if (index < 0)
        throw new Failure(`--accept: ${path} has no step ${quote(step)}. It has ${quoteAll(names)}.`);
      if (this.#open.has(index))
        throw new Failure(`--accept names step ${quote(step)} twice. Settle one of its targets at a time.`);
      this.#open.set(index, acceptance);
    }
  }

  /** Those that have settled nothing. */
  get unused(): Acceptance[] {
    return [...this.#open.values()];
  }

  /** A candidate's number, or the selectors of the element that was chosen for this target before. */
  choiceFor(mention: Mention): number | string[] | undefined {
    return this.#chosen.get(keyOf(mention)) ?? this.#open.get(mention.index)?.candidate;
  }

  settle(mention: Mention, selectors: string[]): void {
    this.#open.delete(mention.index);
    this.#chosen.set(keyOf(mention), selectors);
  }
}
