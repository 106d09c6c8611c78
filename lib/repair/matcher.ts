// Remembers an element of a page, and looks for a remembered one in it.
import { agrees, type Contender } from './compare/contender.js';
import { isControl } from './compare/labels.js';
import { Comparer } from './compare/likeness.js';
import { areSeenAsOne, isNested } from './compare/nesting.js';
import { PageTree } from './compare/page-tree.js';
import { relativesOf } from './compare/relatives.js';
import { evidenceFor } from './compare/signs.js';
import { Vocabulary } from './compare/vocabulary.js';
import { DataMasker } from './data/mask.js';
import { unmask } from './data/unmask.js';
import { firstDistinctOf, isInView, shortlistOf, showableAmong } from './decide/shortlist.js';
import { type Search, type Verdict, verdictOn } from './decide/verdict.js';
import { WEIGHTS } from './decide/weights.js';
import { LEAST, MOST_LOOK_ALIKES } from './limits.js';
import { type Described, type Description, type RememberedTarget, TRAITS } from './types.js';

/** The traits in which `description` differs from `base`. One that only `base` has is given as empty. */
function differences(description: Description, base: Partial<Description> = {}): Description {
  const traits = TRAITS.filter((trait) => (description[trait] ?? '') !== (base[trait] ?? ''));
  return {
    ...Object.fromEntries(traits.map((trait) => [trait, description[trait] ?? ''])),
    box: description.box,
  };
}

/** A selector that asks only for the first row, or a cell in it, is still right when other data has come first. */
function isFirstOfOtherData({ takesFirst, row, tag }: RememberedTarget, found: Described): boolean {
  const { description } = found;
  if (!takesFirst || !row || !description.row || description.tag !== tag) return false;
  if (!isControl(description)) return true;
  // A control may be a name that links to its record. A label that every row repeats is no data, and must not have changed.
  let holder: Described | undefined = found;
  while (holder && !holder.data?.()) holder = holder.parent;
  return !!description.text && !!holder?.data?.()?.text.includes(description.text);
}

export class Matcher {
  readonly #comparer: Comparer;
  readonly #tree: PageTree;
  #vocabulary: Vocabulary | undefined;

  constructor(private readonly page: readonly Described[]) {
    this.#comparer = new Comparer(page.map(({ description }) => description));
    this.#tree = new PageTree(page.filter(isInView));
  }

  remember(target: Described, takesFirst = false): RememberedTarget {
    const { description } = target;
    const masker = new DataMasker(this.page);
    const kept = masker.mask(description, target);
    const others = showableAmong(description, this.#rank(description)).filter(
      ({ described, likeness }) => likeness >= LEAST.toList && !isNested(described, target),
    );
    // A transparent element is left out, unless it has the target's tag, as a row's button that shows on hover does.
    const lookAlikes = firstDistinctOf(others, MOST_LOOK_ALIKES)
      .map(({ described }) => described)
      .filter((other) => other.description.tag === description.tag || !other.isFaint())
      .map((other) => differences(masker.mask(other.description, other), kept));
    const relatives = Object.entries(masker.mask(relativesOf(target, this.#tree), target));
    return {
      ...differences(kept),
      ...Object.fromEntries(relatives.filter(([, words]) => words)),
      ...(takesFirst && { takesFirst }),
      ...(lookAlikes.length && { lookAlikes }),
    };
  }

  /** Puts back the words of rows that `remember` took out. The other methods take a target that has been through this. */
  unmask(record: RememberedTarget): RememberedTarget {
    return unmask(record, this.page);
  }

  /** `ruledOut` is what the target's selector finds now, which is known to be something else. */
  find(target: RememberedTarget, isOffCourse = false, ruledOut?: Described): Verdict {
    const search = this.search(target, (one) => !!ruledOut && areSeenAsOne(one, ruledOut));
    return verdictOn(search, WEIGHTS, isOffCourse);
  }

  search(target: RememberedTarget, isRuledOut: (one: Described) => boolean): Search {
    this.#vocabulary ??= new Vocabulary(this.#tree);
    const ranking = this.#rank(target).filter(({ described }) => !isRuledOut(described));
    const shortlist = shortlistOf(target, ranking, this.#vocabulary);
    return {
      comparer: this.#comparer,
      tree: this.#tree,
      target,
      ranking,
      shortlist,
      evidence: evidenceFor(target, shortlist, { comparer: this.#comparer, vocabulary: this.#vocabulary }),
    };
  }

  /** Whether what a selector finds is plainly not what it used to find. */
  isDifferent(target: RememberedTarget, found: Described): boolean {
    if (isFirstOfOtherData(target, found)) return false;
    const contender = this.compare(target, found);
    if (contender.likeness < LEAST.toBeTheSame) return true;
    const wording = this.#comparer.wordingOf(target, found.description);
    // An id alone may have been given to another control, but a test id is kept true on purpose.
    const isVouchedFor =
      agrees(contender, 'test id') ||
      agrees(contender, 'address') ||
      (agrees(contender, 'id') && !!contender.respects.text);
    if ((wording === 'other' || wording === 'opposite') && isControl(target) && !isVouchedFor) return true;
    if (agrees(contender, 'text') && !this.#hasMovedWithItsRow(target, found)) return false;
    const { contenders, doubt } = this.find(target);
    return !doubt && !!contenders[0] && !isNested(contenders[0].described, found);
  }

  compare(target: Description, described: Described): Contender {
    return { described, ...this.#comparer.compare(target, described.description) };
  }

  /** Whether the target's row is still on the page, and the selector has stayed behind with another. */
  #hasMovedWithItsRow({ row, takesFirst }: RememberedTarget, found: Described): boolean {
    if (!row || takesFirst || found.description.row === row) return false;
    return this.page.some(({ description }) => description.row === row);
  }

  #rank(target: Description): Contender[] {
    return this.page
      .map((described) => this.compare(target, described))
      .sort((a, b) => b.likeness - a.likeness);
  }
}
