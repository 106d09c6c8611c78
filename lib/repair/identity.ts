// Decides whether an action may use an element. Likeness is not enough for that: it must be the one that was remembered.
import { ancestors, isWithin } from '../dom/tree.js';
import { Rows } from '../selectors/data/rows.js';
import { memoize } from '../shared/memoize.js';
import { MASK } from './read/redact.js';
import { checksumOf, contentOf } from './rows.js';
import type { Described, Description, Doubt, Identity, RememberedTarget } from './types.js';

/** A longer text is what a panel holds, and no label. */
const LONGEST_LABEL = 60;

const DECLARED_ROW = 'tr,li,[role=row],[role=listitem]';

const wordsIn = (text: string | null | undefined): string =>
  (text?.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');

/** The "1" of "Q1" is a part of a word, and stays. */
const withoutNumbers = (text: string): string => text.replace(/ \p{N}+(?= |$)/gu, '');

const areNested = (one: Element, other: Element): boolean => isWithin(one, [other]) || isWithin(other, [one]);

const roleOf = ({ role, type }: Description): string => role || type || '';

/** An element's role and what a person reads on it, as far as a record keeps that. With no words, its icon stands in. */
function labelOf(description: Description): string {
  const { name, text = '', title, icons, drawing } = description;
  const read = (text.length > LONGEST_LABEL && title) || (/\p{L}/u.test(text) ? text : name);
  return `${roleOf(description)}: ${wordsIn(read) || icons || drawing || text}`;
}

/** Elements with the same role and words are twins. What tells one from the others is the content of its row. */
export class Identities {
  readonly #rows = new Rows();
  readonly #contentOf = memoize(contentOf);

  readonly #bearersOf = memoize((label: string): Element[] =>
    this.#shown((description) => labelOf(description) === label),
  );

  /** How many of the elements with a label each element holds, not counting their wrappers. */
  readonly #bearersIn = memoize((label: string): Map<Element, number> => {
    const families = this.#bearersOf(label).map((element) => ancestors(element));
    const wrappers = new Set(families.flatMap((family) => family.slice(1)));
    const counts = new Map<Element, number>();
    for (const one of families.filter(([element]) => !wrappers.has(element as Element)).flat())
      counts.set(one, (counts.get(one) ?? 0) + 1);
    return counts;
  });

  constructor(private readonly page: ReadonlyMap<Element, Described>) {}

  /** What to keep in a target's record, to know it from its twins. */
  of(element: Element): Identity {
    const holder = this.#holderOf(element);
    if (!holder) return {};
    const identity = this.#sumOf(element, holder);
    if (holder !== this.#rows.rowOf(element)) return { identity };
    return {
      identity,
      ...(this.#isKnownByWords(element) && { looseIdentity: this.#looseSumOf(element) }),
      isInRow: true,
    };
  }

  /** Those with a target's role and words, in a row with the very content that was remembered. */
  fitting(remembered: RememberedTarget): Element[] {
    const { identity, tag } = remembered;
    if (!identity) return [];
    const role = roleOf(remembered);
    const inRows = this.#shown((one) => roleOf(one) === role && (!!role || one.tag === tag)).filter(
      (element) => {
        const row = this.#rows.rowOf(element);
        return row && this.#sumOf(element, row) === identity;
      },
    );
    if (inRows.length) return inRows;
    // Its twins may have gone since, and with them the bounds of its own part of the page.
    return this.#bearersOf(labelOf(remembered)).filter(
      (element) =>
        !this.#declaredRowOf(element) &&
        this.#ownPartsOf(element).some((part) => this.#sumOf(element, part) === identity),
    );
  }

  /** For an element that the command has picked. Everything must be as it was, and nothing else may fit as well. */
  doubtAboutNew(element: Element, remembered: RememberedTarget): Doubt | undefined {
    const fitting = this.fitting(remembered);
    if (fitting.includes(element))
      return fitting.every((one) => areNested(one, element)) ? undefined : 'tied';
    if (this.#labelOf(element) !== labelOf(remembered)) return 'other-words';
    return remembered.identity || this.#holderOf(element) ? 'other-row' : undefined;
  }

  /** For an element that the author's own selector finds. Its numbers may have changed, as counts and new ids do. */
  doubtAboutFound(element: Element, remembered: RememberedTarget): Doubt | undefined {
    const fitting = this.fitting(remembered);
    if (fitting.includes(element)) return;
    const { isInRow, looseIdentity } = remembered;
    const saysTheSame =
      !!looseIdentity && this.#isKnownByWords(element) && this.#looseSumOf(element) === looseIdentity;
    if (!saysTheSame && !this.#hasLabel(element, labelOf(remembered))) return 'other-words';
    // Twins that are in no rows, such as the Save of two forms, are in parts of the page that may well change.
    return fitting.length || (isInRow && !saysTheSame) ? 'other-row' : undefined;
  }

  #shown(isWanted: (description: Description) => boolean): Element[] {
    return [...this.page].flatMap(([element, one]) =>
      one.isShown && isWanted(one.description) ? [element] : [],
    );
  }

  #descriptionOf(element: Element): Description {
    return (this.page.get(element) as Described).description;
  }

  #labelOf(element: Element): string {
    return labelOf(this.#descriptionOf(element));
  }

  /** Other numbers are let pass, unless some element still has the old ones. */
  #hasLabel(element: Element, label: string): boolean {
    const labels = [this.#labelOf(element), this.#wholeLabelOf(element)];
    if (labels.includes(label)) return true;
    return labels.map(withoutNumbers).includes(withoutNumbers(label)) && !this.#bearersOf(label).length;
  }

  /** With the words that a record leaves out. */
  #wholeLabelOf(element: Element): string {
    const description = this.#descriptionOf(element);
    const name = element.ariaLabel ?? element.getAttribute('title') ?? element.getAttribute('placeholder');
    const words = wordsIn(this.#contentOf(element)) || wordsIn(name);
    return `${roleOf(description)}: ${words || description.icons || description.drawing || ''}`;
  }

  #sumOf(element: Element, holder: Element): string {
    return checksumOf(`${this.#wholeLabelOf(element)} in ${this.#contentOf(holder)}`);
  }

  #looseSumOf(element: Element): string {
    const row = this.#rows.rowOf(element) ?? element;
    return checksumOf(withoutNumbers(`${this.#wholeLabelOf(element)} in ${wordsIn(this.#contentOf(row))}`));
  }

  /** A wrapper has the words of what it holds, and is no twin of that. */
  #twinsOf(element: Element): Element[] {
    return this.#bearersOf(this.#labelOf(element)).filter((one) => !areNested(one, element));
  }

  /** An element, and those around it that hold none of its twins. */
  #ownPartsOf(element: Element): Element[] {
    const counts = this.#bearersIn(this.#labelOf(element));
    return ancestors(element).filter((one) => one === element || counts.get(one) === 1);
  }

  #declaredRowOf(element: Element): Element | undefined {
    const row = this.#rows.rowOf(element);
    return row?.matches(DECLARED_ROW) ? row : undefined;
  }

  /** What tells an element from others like it: its row, or as much of the page as is only its own. None, if its label does. */
  #holderOf(element: Element): Element | undefined {
    if (this.#declaredRowOf(element) || this.#twinsOf(element).length)
      return this.#rows.rowOf(element) ?? this.#ownPartsOf(element).at(-1);
    // The record has "Refund order …" for "Refund order 1001".
    const { text = '' } = this.#descriptionOf(element);
    return text.includes(MASK) && /\p{L}/u.test(text) ? element : undefined;
  }

  /** Whether it is in a row, and no twin's row says the same once the numbers are left out. */
  #isKnownByWords(element: Element): boolean {
    const sum = this.#looseSumOf(element);
    return (
      !!this.#rows.rowOf(element) && !this.#twinsOf(element).some((twin) => this.#looseSumOf(twin) === sum)
    );
  }
}
