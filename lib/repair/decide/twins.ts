// Twins are elements that only their surroundings tell apart, such as the same button in each row of a table.
// The chances lean on place, which is right for most redesigns and wrong for a table that is sorted another way.
// So among twins, words decide, and order counts only where there are none.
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

/** Without its names in code, which a redesign changes for all twins at once. */
const asRead = (one: Description): Description => ({
  ...Object.fromEntries(READ_BY_PEOPLE.map((trait) => [trait, one[trait]])),
  box: one.box,
});

const descriptionOf = ({ described }: Contender): Description => described.description;

/** Whether two elements are in rows with the very same content, numbers and all. */
export const isInSameRow = (one: Description, other: Description): boolean =>
  !!one.row && one.row === other.row;

/** The twins that a target had. */
export class Twins {
  readonly #all: Description[];
  /** The twins that had other words around them than the target, such as another name in their row. */
  readonly #named: Description[];

  constructor(
    private readonly comparer: Comparer,
    private readonly target: RememberedTarget,
    private readonly shortlist: Contender[],
  ) {
    this.#all = lookAlikesOf(target).filter((one) => this.#areTwins(target, one));
    this.#named = this.#all.filter((twin) => comparer.lead(target, target, twin) >= LEAD);
  }

  /** Of several twins, those in the target's row are kept, or else those with the words that told it from its own twins. */
  narrow(contenders: Contender[]): Contender[] {
    const prefer = (among: Contender[], isPreferred: (one: Description) => boolean): Contender[] => {
      const preferred = among.map(descriptionOf).filter(isPreferred);
      return among.filter((contender) => {
        const one = descriptionOf(contender);
        return preferred.includes(one) || !preferred.some((other) => this.#areTwins(one, other));
      });
    };
    const byRow = prefer(contenders, (one) => isInSameRow(one, this.target));
    return prefer(byRow, (one) => this.#hasOwnWords(one, this.#named));
  }

  /** There is no doubt if the contender is well ahead of its own twins, and was not one of the target's twins. */
  doubtAbout(contender: Contender, others: Contender[]): Doubt | undefined {
    const { comparer, target } = this;
    const { likeness } = contender;
    const best = descriptionOf(contender);
    const isToldByRow = (twin: Description): boolean =>
      isInSameRow(best, target) && !isInSameRow(twin, target);
    if (!isInSameRow(best, target) && this.#isInOtherRow(best)) return 'look-alike';
    const likenessOf = (old: Description, now: Description): number => comparer.compare(old, now).likeness;
    const rivals = others
      .filter((other) => this.#areTwins(best, descriptionOf(other)))
      .filter(
        (other) => !isAhead(likeness - other.likeness, comparer.lead(target, best, descriptionOf(other))),
      )
      .map(descriptionOf);
    const twins = this.#all.filter(
      (twin) =>
        !isToldByRow(twin) && !isAhead(likeness - likenessOf(twin, best), comparer.lead(best, target, twin)),
    );

    // An old twin that has plainly become some other element cannot be this one.
    const isElsewhere = (twin: Description): boolean =>
      (isFarCloser(best, target, twin) && comparer.lead(best, target, twin) >= 0) ||
      (isCloser(best, target, twin) && this.#isToldByPlace(best, twin)) ||
      others.some((other) => likenessOf(twin, descriptionOf(other)) - likenessOf(twin, best) >= GAP);
    if (!rivals.length && twins.every(isElsewhere)) return;
    // A twin that has appeared a screen away does not make it doubtful.
    if (!twins.length && rivals.every((rival) => isFarCloser(target, best, rival))) return;
    if (twins.some((twin) => comparer.lead(best, twin, target) >= LEAD)) return 'look-alike';
    if (target.takesFirst && turnAmong(best, rivals) === 0) return;
    const named = twins.filter((twin) => this.#isToldByReading(twin));
    if (this.#hasOwnWords(best, named) && this.#keepTheirOrder(best, twins, rivals)) return;
    return rivals.length ? 'tied' : 'look-alike';
  }

  #areTwins(one: Description, other: Description): boolean {
    const share = (traits: Trait[]): boolean =>
      traits.every((trait) => (one[trait] ?? '') === (other[trait] ?? ''));
    if ((one.text || one.name) && share(SAME_WORDS)) return true;
    return share(SAME_LOOKS) && ['none', 'same'].includes(this.comparer.wordingOf(one, other));
  }

  /** Whether a masked number may have been all that told the target from its twins. */
  get #mayBeNumbered(): boolean {
    const { text, beside, around } = this.target;
    return `${text}${beside}${around}`.includes(MASK);
  }

  /** Zed King's row is not Ada King's, unless the redesign has reworded the other rows too. */
  #isInOtherRow(best: Description): boolean {
    const { target } = this;
    if (!target.takesFirst && this.#all.some((twin) => isInSameRow(twin, best))) return true;
    const otherRows = this.#named.flatMap(({ around }) => (around && around !== target.around ? around : []));
    if (!otherRows.length || !isControl(target)) return false;
    const [was, now] = [wordsIn(target.around ?? ''), wordsIn(best.around ?? '')];
    if (!without(was, now).size || !without(now, was).size) return false;
    return this.shortlist.some((one) => otherRows.includes(descriptionOf(one).around ?? ''));
  }

  #isToldByReading(twin: Description): boolean {
    const target = asRead(this.target);
    return this.#named.includes(twin) && this.comparer.lead(target, target, asRead(twin)) >= LEAD;
  }

  #isToldByPlace(best: Description, twin: Description): boolean {
    const lead = this.comparer.lead(best, this.target, twin);
    return this.#named.includes(twin) ? lead > 0 : lead >= 0 && !this.#mayBeNumbered;
  }

  #hasOwnWords(one: Description, twins: Description[]): boolean {
    return twins.every((twin) => this.comparer.lead(one, this.target, twin) > 0);
  }

  /**
   * Twins that only their places tell apart are known if they have not moved, or are all there in the same order.
   * The first stays the first in a list that is long, or has grown.
   */
  #keepTheirOrder(best: Description, twins: Description[], rivals: Description[]): boolean {
    const { target } = this;
    if (!twins.length || this.#mayBeNumbered) return false;
    if (hasNotMoved(target, best)) return true;
    const turn = turnAmong(target, twins);
    // Only a few look-alikes are remembered, so if all are twins, there may have been more.
    const areAllThere =
      turn === 0
        ? rivals.length >= twins.length
        : rivals.length === twins.length && twins.length < MOST_LOOK_ALIKES;
    return areAllThere && turn === turnAmong(best, rivals);
  }
}
