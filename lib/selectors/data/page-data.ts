// Says which words of a page are people's data: those of its rows, and of its account menu.
import { ancestors } from '../../dom/tree.js';
import { memoize } from '../../shared/memoize.js';
import { accountMenuIn } from './account-menu.js';
import { BUTTON, CONTROL, contentOf, contentWithout, partsOf } from './content.js';
import { Rows } from './rows.js';
import { foldedWordsIn } from './words.js';

/** The data of one row, or of one part of the account menu. */
export interface Data {
  kind: 'row' | 'account badge' | 'account popup';
  /** Its content, without the labels that every row repeats. */
  text: string;
  /** The folded words that only its attributes have, such as a login name in an address. */
  unseen: string[];
}

const NAMES = [
  'aria-label',
  'title',
  'alt',
  'data-original-title',
  'data-bs-original-title',
  'data-bs-title',
  'data-tooltip',
  'data-tip',
  'placeholder',
];
const ADDRESSES = ['href', 'src', 'action'];
const ID = /^(id|name|for|aria-controls|popovertarget|data-(test.*|cy|qa|(.+-)?target))$/;

const labelsIn = (row: Element): Element[] =>
  partsOf(row).filter((part) => part !== row && part.matches(CONTROL));

/** Reads a page that does not change meanwhile. */
export class PageData {
  readonly rows: Rows = new Rows();
  readonly #accountMenuIn = memoize((root: Node) => {
    const { badges, popups } = accountMenuIn(root as Document | ShadowRoot);
    return new Map<Element, Data['kind']>([
      ...popups.map((popup) => [popup, 'account popup'] as const),
      ...badges.map((badge) => [badge, 'account badge'] as const),
    ]);
  });
  readonly #labelsOf = memoize((row: Element) => new Set(labelsIn(row).map(contentOf)));
  /** The ids of cards are as often written by hand, so those count only where the markup says that it is a row. */
  readonly #attributeWordsOf = memoize((row: Element) => {
    const hasIds = row.matches('tr,li,[role=row],[role=listitem]');
    const counts = (name: string): boolean =>
      NAMES.includes(name) || ADDRESSES.includes(name) || (hasIds && ID.test(name));
    const values = partsOf(row).flatMap((part) =>
      part
        .getAttributeNames()
        .filter(counts)
        .map((name) => part.getAttribute(name)),
    );
    return new Set(foldedWordsIn(values.join(' ')));
  });

  /** Nothing, unless the element is itself a row or a part of the account menu. */
  kindOf(element: Element): Data['kind'] | undefined {
    const kind = this.#accountMenuIn(element.getRootNode()).get(element);
    return kind ?? (this.rows.rowOf(element) === element ? 'row' : undefined);
  }

  readonly dataOf: (element: Element) => Data | undefined = memoize((element: Element) => {
    const kind = this.kindOf(element);
    if (!kind) return;
    const others = kind === 'row' ? this.rows.othersNear(element) : [];
    const isInMost = (has: (other: Element) => boolean): boolean =>
      others.filter(has).length * 2 >= Math.max(1, others.length);
    // A row may lack a button, but a link that some rows share may well be a name.
    const repeated = labelsIn(element).filter((label) => {
      const has = (other: Element): boolean => this.#labelsOf(other).has(contentOf(label));
      return isInMost(has) && (label.matches(BUTTON) || others.every(has));
    });
    const labelWords = foldedWordsIn(repeated.map(contentOf).join(' '));
    const unseen = [...this.#attributeWordsOf(element)].filter(
      (word) =>
        !labelWords.includes(word) &&
        !(others.length && others.every((other) => this.#attributeWordsOf(other).has(word))),
    );
    return { kind, text: contentWithout(element, repeated), unseen };
  });

  /** The data of all that an element is in, the nearest first. */
  around(element: Element): Data[] {
    return ancestors(element).flatMap((holder) => this.dataOf(holder) ?? []);
  }
}
