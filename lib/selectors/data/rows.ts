// Finds the rows of data on a page: those of tables and grids, the items of lists, and cards.
// It goes by structure alone, so it holds in any language. What could be either data or the app's own counts as data.
import { memoize } from '../../shared/memoize.js';
import { BUTTON, CONTROL, contentOf, LINK, ownTextOf, parentOf, partsOf } from './content.js';

/**
 * A `table row` says in its markup that it is one. A `record` has several parts, as a card has.
 * An `entry` has one text, so it may as well be a cell or a tag in a larger row.
 */
type RowKind = 'table row' | 'record' | 'entry';

const ROW = 'tr,[role=row]';
const CELL = 'td,[role=cell],[role=gridcell]';
const ITEM = 'li,dd,article,[role=listitem],[role=treeitem],[role=article]';
/** What holds one of these is a part of the page's layout. */
const LAYOUT = 'main,nav,h1,[role=main],[role=navigation]';
const PANEL = `${LAYOUT},table,canvas,iframe,[role=grid]`;
const NAVIGATION = 'nav,[role=navigation],[role=menu],[role=menubar],[role=tablist],[role=toolbar]';
const AROUND_CONTENT = 'header,footer,aside,[role=banner],[role=contentinfo],[role=complementary]';
/** Many a menu has no landmark, and says what it is only in its classes. */
const NAVIGATION_IN_CODE = /(\b|_)(nav|tabs|pag(er|ination))|menu|side-?(bar|nav)|toolbar|breadcrumb/i;
const TEXT_FIELD = 'input:not([type=checkbox],[type=radio],[type=hidden],[type=submit]),select,textarea';

const MOST_PARTS = 300;
/** With more texts, an element is a section of the page. */
const MOST_TEXTS = 40;
/** How many siblings on each side are compared. Details or a divider may stand between two rows. */
const NEAREST = 4;
/** The share of their tags and classes that two rows of one list have in common, at least. */
const ALIKE = 0.6;

function siblingsNear(element: Element): Element[] {
  const near: Element[] = [];
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const)
    for (let at = element[side], count = 0; at && count < NEAREST; at = at[side], count++) near.push(at);
  return near.filter(({ localName }) => localName === element.localName);
}

const isTableRow = (element: Element): boolean =>
  element.matches(ROW) &&
  !element.closest('thead') &&
  !element.closest('table')?.matches('[role=presentation],[role=none]') &&
  !element.querySelector(LAYOUT) &&
  partsOf(element, MOST_PARTS).some((part) => part.matches(CELL));

function isInNavigation(element: Element): boolean {
  const { parentElement: list } = element;
  const isNamedSo = (one: Element | null | undefined): boolean =>
    !!one && !one.querySelector(PANEL) && NAVIGATION_IN_CODE.test(`${one.id} ${one.getAttribute('class')}`);
  return !!element.closest(NAVIGATION) || [element, list, list?.parentElement].some(isNamedSo);
}

const linkIn = (element: Element): Element | null =>
  element.matches(LINK) ? element : element.querySelector(LINK);

/** As `/people/ada` and `/people/bo` do. `/people/7/edit` and `/people/7/print` are two actions on one record. */
function linkIntoOneFolder(one: Element, other: Element): boolean {
  const folderOf = (element: Element): string | undefined =>
    /^(.*\/)?[^\d/.#]+\/(?=[^/]+\/?$)/.exec(linkIn(element)?.getAttribute('href') ?? '')?.[0];
  return !!folderOf(one) && folderOf(one) === folderOf(other);
}

/** Each field of a form has a label of its own, where the rows of a list repeat theirs or have none. */
function isFormField(element: Element, alike: Element[]): boolean {
  const labelIn = (one: Element): Element | null => (one.matches('label') ? one : one.querySelector('label'));
  const label = labelIn(element);
  if (!label || alike.some((other) => labelIn(other)?.textContent === label.textContent)) return false;
  return !!element.querySelector(TEXT_FIELD) || !element.querySelector(BUTTON);
}

/** Reads a page that does not change meanwhile. */
export class Rows {
  readonly #partsOf = memoize((element: Element) => partsOf(element, MOST_PARTS));
  readonly #shapeOf = memoize(
    (element: Element) =>
      new Set(this.#partsOf(element).map((one) => `${one.localName} ${one.classList[0]}`)),
  );
  readonly #kindOf = memoize((element: Element): RowKind | undefined =>
    isTableRow(element) ? 'table row' : this.#kindByShape(element),
  );

  /** The row that an element is in, or is. */
  readonly rowOf = memoize((element: Element): Element | undefined => {
    const parent = parentOf(element);
    const outer = parent && this.rowOf(parent);
    if (outer && this.#kindOf(outer) === 'table row') return isTableRow(element) ? element : outer;
    const kind = this.#kindOf(element);
    return kind === 'entry' ? (outer ?? element) : kind ? element : outer;
  });

  /** The nearest of the other rows in a row's list. */
  othersNear(row: Element): Element[] {
    return siblingsNear(row).filter((other) => this.#kindOf(other) === this.#kindOf(row));
  }

  #areAlike(one: Element, other: Element): boolean {
    const [ours, theirs] = [this.#shapeOf(one), this.#shapeOf(other)];
    const shared = [...ours].filter((part) => theirs.has(part)).length;
    return shared >= ALIKE * Math.max(ours.size, theirs.size);
  }

  #kindByShape(element: Element): RowKind | undefined {
    const isItem = element.matches(ITEM);
    const alike = siblingsNear(element).filter((other) => this.#areAlike(element, other));
    if (!(isItem || alike.length) || element.matches(`${ROW},th,[role=columnheader]`)) return;
    const parts = this.#partsOf(element);
    const texts = parts.filter(ownTextOf);
    if (!texts.length || element.querySelector(isItem ? LAYOUT : PANEL)) return;
    const worded = texts.filter((part) => /\p{L}/u.test(ownTextOf(part)));
    // A list of messages may well hang in the top bar.
    if (isInNavigation(element))
      return worded.length > 1 && element.querySelector('img') ? 'record' : undefined;
    if (!isItem && (texts.length > MOST_TEXTS || isFormField(element, alike))) return;

    if (!isItem && this.#isMenuWithHeading(worded, alike)) return;

    const controls = parts.filter((part) => part.matches(CONTROL));
    const isAllIn = (selector: string): boolean =>
      worded.length > 0 &&
      worded.every((part) => controls.some((one) => one.matches(selector) && one.contains(part)));
    if (isAllIn(BUTTON) && controls.length > 1)
      return this.#sharesSomeLabels(element, alike) ? 'record' : undefined;
    if (isAllIn(CONTROL) && worded.length === 1 && controls.length === 1) {
      const isListed = (isItem || alike.length > 1) && !element.matches(CONTROL) && isAllIn(LINK);
      const isEntry =
        isListed || (isItem && isAllIn(BUTTON)) || alike.some((one) => linkIntoOneFolder(element, one));
      return isEntry && !element.closest(AROUND_CONTENT) ? 'entry' : undefined;
    }
    if (texts.length > 1 || controls.some((control) => !control.contains(texts[0] as Element)))
      return 'record';
    return isItem || (alike.length > 1 && !element.matches('p,h2,h3,h4,h5,h6,label,button'))
      ? 'entry'
      : undefined;
  }

  /** A card with a name and some links would share those links with the next card. */
  #isMenuWithHeading(worded: Element[], alike: Element[]): boolean {
    const items = worded.filter((part) => part.closest(`${NAVIGATION},.nav`)).map(ownTextOf);
    if (!items.length || worded.length - items.length > 1) return false;
    return !alike.some((other) => this.#partsOf(other).some((part) => items.includes(ownTextOf(part))));
  }

  /** Two groups of a toolbar share no label, and two copies of one share all. */
  #sharesSomeLabels(element: Element, alike: Element[]): boolean {
    const labelsIn = (one: Element): string[] =>
      [...one.querySelectorAll(BUTTON)].map(contentOf).filter(Boolean);
    return alike.map(labelsIn).some((theirs) => {
      const shared = labelsIn(element).filter((label) => theirs.includes(label));
      return shared.length > 0 && shared.length < theirs.length;
    });
  }
}

/** The row of data, the list's item or the card that an element is in, or is. */
export const rowOf = (element: Element): Element | undefined => new Rows().rowOf(element);
