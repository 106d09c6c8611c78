// Copies are elements that only their surroundings tell apart, such as the same button in each row of a table.
// The chances lean on place, which is right for most redesigns and wrong for a table that is sorted another way.
// So among copies, words decide, and order counts only where there are none.
import type { Contender } from '../compare/contender.js';
import { isControl } from '../compare/labels.js';
import type { Comparer } from '../compare/likeness.js';
import { lookAlikesOf } from '../compare/look-alikes.js';
import { hasNotMoved, isCloser, isFarCloser, turnAmong } from '../compare/shapes.js';
import { without, wordsIn } from '../compare/words.js';
import { GAP, LEAD, MOST_LOOK_ALIKES } from '../limits.js';
import { MASK } from '../read/redact.js';
import type { Description, Doubt, RememberedTarget, Trait } from '../types.js';

const SAME_WORDS: Trait[] = ['tag', 'text', 'name'];
const SAME_LOOKS: Trait[] = ['tag', 'icons', 'drawing', 'id', 'classes'];
const READ_BY_PEOPLE: Trait[] = ['name', 'text', 'title', 'beside', 'around', 'heading'];

const isAhead = (gap: number, lead: number): boolean => gap >= GAP || (gap > 0 && lead >= LEAD);

/** Without its names in code, which a redesign changes for all copies at once. */
const asRead = (one: Description): Description => ({
  ...Object.fromEntries(READ_BY_PEOPLE.map((trait) => [trait, one[trait]])),
  box: one.box,
});

const descriptionOf = ({ described }: Contender): Description => described.description;

/** Whether two elements are in rows with the very same content, numbers and all. */
export const isInSameRow = (one: Description, other: Description): boolean =>
  !!one.row && one.row === other.row;

/** The copies that a target had. */
export class Copies {
  readonly #all: Description[];
  /** Those that words told from the target, as a name does a row. */
  readonly #named: Description[];

  constructor(
    private readonly comparer: Comparer,
    private readonly target: RememberedTarget,
    private readonly shortlist: Contender[],
  ) {
    this.#all = lookAlikesOf(target).filter((one) => this.#areCopies(target, one));
    this.#named = this.#all.filter((copy) => comparer.lead(target, target, copy) >= LEAD);
  }

  /** Of several copies, those in the target's row are kept, or else those with the words that told it from its own copies. */
  narrow(contenders: Contender[]): Contender[] {
    const prefer = (among: Contender[], isPreferred: (one: Description) => boolean): Contender[] => {
      const preferred = among.map(descriptionOf).filter(isPreferred);
      return among.filter((contender) => {
        const one = descriptionOf(contender);
        return preferred.includes(one) || !preferred.some((other) => this.#areCopies(one, other));
      });
    };
    const byRow = prefer(contenders, (one) => isInSameRow(one, this.target));
    return prefer(byRow, (one) => this.#hasOwnWords(one, this.#named));
  }

  /** Nothing, if the best is well ahead of its own copies, and is none of the target's. */
  doubtAbout(contender: Contender, others: Contender[]): Doubt | undefined {
    const { comparer, target } = this;
    const { likeness } = contender;
    const best = descriptionOf(contender);
    const isToldByRow = (copy: Description): boolean =>
      isInSameRow(best, target) && !isInSameRow(copy, target);
    if (!isInSameRow(best, target) && this.#isInOtherRow(best)) return 'look-alike';
    const likenessOf = (old: Description, now: Description): number => comparer.compare(old, now).likeness;
    const rivals = others
      .filter((other) => this.#areCopies(best, descriptionOf(other)))
      .filter(
        (other) => !isAhead(likeness - other.likeness, comparer.lead(target, best, descriptionOf(other))),
      )
      .map(descriptionOf);
    const copies = this.#all.filter(
      (copy) =>
        !isToldByRow(copy) && !isAhead(likeness - likenessOf(copy, best), comparer.lead(best, target, copy)),
    );

    // A copy that is plainly some other element now has no claim on this one.
    const isElsewhere = (copy: Description): boolean =>
      (isFarCloser(best, target, copy) && comparer.lead(best, target, copy) >= 0) ||
      (isCloser(best, target, copy) && this.#isToldByPlace(best, copy)) ||
      others.some((other) => likenessOf(copy, descriptionOf(other)) - likenessOf(copy, best) >= GAP);
    if (!rivals.length && copies.every(isElsewhere)) return;
    // A copy that has appeared a screen away does not make it doubtful.
    if (!copies.length && rivals.every((rival) => isFarCloser(target, best, rival))) return;
    if (copies.some((copy) => comparer.lead(best, copy, target) >= LEAD)) return 'look-alike';
    if (target.takesFirst && turnAmong(best, rivals) === 0) return;
    const named = copies.filter((copy) => this.#isToldByReading(copy));
    if (this.#hasOwnWords(best, named) && this.#keepTheirOrder(best, copies, rivals)) return;
    return rivals.length ? 'tied' : 'look-alike';
  }

  #areCopies(one: Description, other: Description): boolean {
    const share = (traits: Trait[]): boolean =>
      traits.every((trait) => (one[trait] ?? '') === (other[trait] ?? ''));
    if ((one.text || one.name) && share(SAME_WORDS)) return true;
    return share(SAME_LOOKS) && ['none', 'same'].includes(this.comparer.wordingOf(one, other));
  }

  /** A number that is not remembered may have told the target from its copies. */
  get #mayBeNumbered(): boolean {
    const { text, beside, around } = this.target;
    return `${text}${beside}${around}`.includes(MASK);
  }

  /** Zed King's row is not Ada King's, unless the redesign has reworded the other rows too. */
  #isInOtherRow(best: Description): boolean {
    const { target } = this;
    if (!target.takesFirst && this.#all.some((copy) => isInSameRow(copy, best))) return true;
    const otherRows = this.#named.flatMap(({ around }) => (around && around !== target.around ? around : []));
    if (!otherRows.length || !isControl(target)) return false;
    const [was, now] = [wordsIn(target.around ?? ''), wordsIn(best.around ?? '')];
    if (!without(was, now).size || !without(now, was).size) return false;
    return this.shortlist.some((one) => otherRows.includes(descriptionOf(one).around ?? ''));
  }

  #isToldByReading(copy: Description): boolean {
    const target = asRead(this.target);
    return this.#named.includes(copy) && this.comparer.lead(target, target, asRead(copy)) >= LEAD;
  }

  #isToldByPlace(best: Description, copy: Description): boolean {
    const lead = this.comparer.lead(best, this.target, copy);
    return this.#named.includes(copy) ? lead > 0 : lead >= 0 && !this.#mayBeNumbered;
  }

  #hasOwnWords(one: Description, copies: Description[]): boolean {
    return copies.every((copy) => this.comparer.lead(one, this.target, copy) > 0);
  }

  /**
   * Copies that only their places tell apart are known if they have not moved, or are all there in the same order.
   * The first stays the first in a list that is long, or has grown.
   */
  #keepTheirOrder(best: Description, copies: Description[], rivals: Description[]): boolean {
    const { target } = this;
    if (!copies.length || this.#mayBeNumbered) return false;
    if (hasNotMoved(target, best)) return true;
    const turn = turnAmong(target, copies);
    // With every look-alike a copy, there may have been more of them.
    const areAllThere =
      turn === 0
        ? rivals.length >= copies.length
        : rivals.length === copies.length && copies.length < MOST_LOOK_ALIKES;
    return areAllThere && turn === turnAmong(best, rivals);
  }
}
