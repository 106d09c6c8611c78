import { getRole } from 'dom-accessibility-api';
import { PageData } from '../../selectors/data/page-data.js';
import { isFixedTestId, isReadable } from '../../selectors/readable.js';
import { memoize } from '../../shared/memoize.js';
import { isFaint } from '../../target/find/visible.js';
import { boxOf } from '../../target/measure/measure.js';
import { checksumOf, contentOf } from '../rows.js';
import type { Described, Description } from '../types.js';
import { createIconReader, drawingOf } from './icons.js';
import { createNamer } from './names.js';
import { classesOf, idOf, joinUnique } from './names-in-code.js';
import { joinShort, type OutlineNode, readOutline } from './outline.js';
import { createRedactor, redactAddress } from './redact.js';
import { type Scrolled, scrollInside, scrollOf, scrollOfPage } from './scrolling.js';
import { sortOfValue } from './sort-of-value.js';

const TEST_IDS = ['data-tour', 'data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];
/** The attributes that say what a control does. Any other may hold a user's data. */
const ACTIONS =
  /^(aria-controls|popovertarget|data-([a-z]+-)?(action|toggle|widget|target|dismiss|command|cmd)|data-menu-key)$/;
const LANDMARKS =
  /^(header|nav|aside|main|footer|dialog|form|table|thead|tfoot|menu|tablist|toolbar|search)$/;
const LANDMARK_BY_ROLE: Record<string, string> = {
  banner: 'header',
  navigation: 'nav',
  complementary: 'aside',
  contentinfo: 'footer',
  alertdialog: 'dialog',
  grid: 'table',
};
const CONTEXT_LENGTH = 80;
const NAMED_ANCESTORS = 3;
const MOST_CLASSES = 8;

/** The last of an element's wrappers that have no text but the element's. */
function outermostWithText(node: OutlineNode): OutlineNode {
  let outer = node;
  while (outer.parent && outer.parent.pieces.length <= Number(!!outer.text)) outer = outer.parent;
  return outer;
}

/** The texts next to an element, and the start of the larger part of the page that they are in. */
function textsNear(node: OutlineNode): [beside: string, around: string] {
  const { parent, position, text } = outermostWithText(node);
  if (!parent) return ['', ''];
  const neighbours = [parent.pieces[position - 1], parent.pieces[position + Number(!!text)]];
  const beside = joinShort(neighbours.map((piece = '') => joinShort([piece], CONTEXT_LENGTH / 2)));
  // A row of a table says more than the neighbours in it. A holder that does not is passed over.
  const saysMore = parent.pieces.length > [text, ...neighbours].filter(Boolean).length;
  const outer = saysMore ? parent : outermostWithText(parent).parent;
  return [beside, joinShort([outer?.text ?? ''], CONTEXT_LENGTH)];
}

type Surroundings = Record<'heading' | 'landmarks', string> & { names: string[] };

/** What an element passes on to those inside it. */
function surroundingsIn({ element, headingBefore }: OutlineNode, outer: Surroundings): Surroundings {
  const role = element.getAttribute('role') ?? element.localName;
  const landmark = [LANDMARK_BY_ROLE[role] ?? role].find((name) => LANDMARKS.test(name));
  const name =
    element.localName === 'body' ? '' : joinUnique([idOf(element), ...classesOf(element).slice(0, 2)]);
  return {
    heading: headingBefore || outer.heading,
    landmarks: landmark ? joinUnique([...outer.landmarks.split(' '), landmark]) : outer.landmarks,
    names: name ? [name, ...outer.names].slice(0, NAMED_ANCESTORS) : outer.names,
  };
}

/** What other elements say of an element. */
type NamesFromOthers = Required<
  Pick<Description, 'name' | 'icons' | 'heading' | 'landmarks' | 'within' | 'row'>
>;

interface Redactors {
  /** For words that are meant for a person, which may repeat the value of a field. */
  text(text: string): string;
  name(text: string): string;
}

function describe(
  node: OutlineNode,
  fromOthers: NamesFromOthers,
  redact: Redactors,
  scrolled: Scrolled,
): Description {
  const { element, inner, text, title } = node;
  const names = element.getAttributeNames();
  const value = (name: string): string => (names.includes(name) && element.getAttribute(name)) || '';
  const actions = names.filter((name) => ACTIONS.test(name)).map((name) => value(name).replace(/^[#.]/, ''));
  const [beside, around] = textsNear(node);
  // On a large page, the shorter way saves a tenth of a second.
  const { left, top, right, bottom } =
    element.ownerDocument === document ? element.getBoundingClientRect() : boxOf(element);
  return {
    tag: element.localName,
    role: getRole(element) ?? '',
    type: element.localName === 'input' ? (element as HTMLInputElement).type : '',
    name: redact.text(fromOthers.name),
    text: redact.text(text),
    title: title === text ? '' : redact.text(title),
    shows: sortOfValue(text),
    testId: redact.name(TEST_IDS.map(value).find(isFixedTestId) ?? ''),
    id: idOf(element),
    field: redact.name(value('name')),
    address: redactAddress(value('href') || value('src') || value('action')),
    action: joinUnique(actions.filter(isReadable)),
    classes: classesOf(element).slice(0, MOST_CLASSES).join(' '),
    icons: fromOthers.icons,
    drawing: drawingOf(node),
    holds: joinUnique(inner.map(({ localName }) => localName)),
    beside: redact.text(beside),
    around: redact.text(around),
    heading: redact.text(fromOthers.heading),
    landmarks: fromOthers.landmarks,
    within: fromOthers.within,
    row: fromOthers.row,
    box: [left + scrolled.x, top + scrolled.y, right - left, bottom - top].map(Math.round),
  };
}

/** Describes every element of the page, the hidden ones too. */
export function describePage(): Map<Element, Described> {
  const { nodes, values } = readOutline();
  const redact: Redactors = { text: memoize(createRedactor(values)), name: memoize(createRedactor([])) };
  const nameOf = createNamer(nodes);
  const iconOf = createIconReader();
  const isFaintOnce = memoize(isFaint);
  const data = new PageData();
  const contentOnce = memoize(contentOf);
  const checksumOfRow = memoize((row: Element | undefined) => (row ? checksumOf(contentOnce(row)) : ''));
  const scrolledIn = new Map<OutlineNode | undefined, Scrolled>();
  const surroundingsOf = memoize(
    (holder: OutlineNode | undefined): Surroundings =>
      holder
        ? surroundingsIn(holder, surroundingsOf(holder.parent))
        : { heading: '', landmarks: '', names: [] },
  );
  const page = new Map<Element, Described>();

  for (const node of nodes) {
    const { element, isShown, parent, headingBefore } = node;
    const { heading, landmarks, names } = surroundingsOf(parent);
    const fromOthers = {
      name: nameOf(node),
      icons: iconOf(node),
      heading: headingBefore || heading,
      landmarks,
      within: names.join(' '),
      row: checksumOfRow(data.rows.rowOf(element)),
    };
    const scrolled = scrollOf(element, scrolledIn.get(parent) ?? scrollOfPage());
    if (node.inner.length) scrolledIn.set(node, scrollInside(element, scrolled));
    const description = describe(node, fromOthers, redact, scrolled);
    page.set(element, {
      description,
      isShown,
      isFaint: () => isFaintOnce(element),
      content: () => contentOnce(element),
      data: data.kindOf(element) && (() => data.dataOf(element)),
      parent: parent && page.get(parent.element),
    });
  }
  return page;
}
