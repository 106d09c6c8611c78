import { finder } from '@medv/finder';
import { isElement } from '../dom/is-element.js';
import { ancestors, frameOf } from '../dom/tree.js';
import { provideAccessibility } from '../format/selectors/accessibility.js';
import * as aria from '../format/selectors/aria.js';
import { matchesOf } from '../format/selectors/compile.js';
import { usageError } from '../shared/errors.js';
import { tellingClassesOf } from './classes.js';
import { PageData } from './data/page-data.js';
import { holdingWaysOf } from './holding-selectors.js';
import { ownWaysOf, type Way } from './own-selectors.js';
import { isPrivateInCode } from './privacy.js';
import { isReadable } from './readable.js';
import { isWorded, wordlessWaysOf } from './wordless-selectors.js';

const MOST_WAYS = 3;
const MOST_NAMESAKES = 20;
/** How far up a named ancestor is looked for, to tell apart elements that look alike. */
const FARTHEST_ANCHOR = 8;
/** A count, and not the library's time limit, so that the answer is the same on any machine. */
const MOST_PATH_CHECKS = 2000;

/** It counts, or names only tags and ends at a plain box. */
const BY_POSITION = /:nth-|^xpath\/|^([a-z\d >]+ )?(div|span)$/;

/** `steady` has a test id, and `brittle` can be found only by its position. */
export type Steadiness = 'steady' | 'fair' | 'brittle';

export function steadinessOf(selectors: readonly string[]): Steadiness {
  const last = (selector: string): string => selector.split('>>>').at(-1)?.trim() ?? '';
  if (selectors.some((selector) => /^[\w-]*\[data-(tour|test|cy|qa)[^\]]*\]$/.test(last(selector))))
    return 'steady';
  return selectors.every((selector) => BY_POSITION.test(selector)) ? 'brittle' : 'fair';
}

/** Loads what `aria/` needs at once, where a tour would fetch it. */
export const loadAccessibility = (): void => provideAccessibility(aria);

function findsJust(selector: string, element: Element): boolean {
  try {
    const [first, second] = matchesOf(selector);
    return first === element && !second;
  } catch {
    return false;
  }
}

/** A search by text or name is slow, and is not made for the "Edit" that every row of a long table has. */
function worthTrying(ways: Way[], element: Element, scope: ParentNode): Way[] {
  const saysTheSame = (other: Element): boolean =>
    other.textContent === element.textContent && other.ariaLabel === element.ariaLabel;
  const isCommon =
    !!element.textContent?.trim() &&
    [...scope.querySelectorAll(CSS.escape(element.localName))].filter(saysTheSame).length > MOST_NAMESAKES;
  return isCommon ? ways.filter(({ kind }) => kind !== 'text') : ways;
}

/**
 * Some ways, each inside the nearest ancestors that have a name. A fallback goes only by an ancestor's id or test id:
 * a class is shared by the next dialog or card, in which it would find some other element.
 */
function* anchoredWaysOf(element: Element, own: Way[], page: PageData, isFallback: boolean): Iterable<Way> {
  const bare: Way = { selector: CSS.escape(element.localName), kind: 'path' };
  let anchor = element.parentElement;
  for (let level = 0; anchor && level < FARTHEST_ANCHOR; level++, anchor = anchor.parentElement) {
    const root = anchor.getRootNode() as ParentNode;
    const name = ownWaysOf(anchor, page, false).find(
      ({ selector, kind }) =>
        (!isFallback || kind.endsWith('id')) && root.querySelectorAll(selector).length === 1,
    );
    for (const { selector, kind } of name ? [...worthTrying(own, element, anchor), bare] : []) {
      yield { selector: `${name?.selector}${kind === 'text' ? ' >>> ' : ' '}${selector}`, kind: 'path' };
    }
  }
}

/** Each step down from the root, by position. It always finds the element, today. */
function pathTo(element: Element): string {
  const { parentElement: parent, parentNode, localName } = element;
  if (parentNode?.nodeType === Node.DOCUMENT_NODE) return ':root';
  const own = `${CSS.escape(localName)}:nth-child(${[...(parentNode?.children ?? [])].indexOf(element) + 1})`;
  return parent ? `${pathTo(parent)} > ${own}` : `${own}:not(* > *)`;
}

function* lastResortsOf(element: Element, page: PageData): Iterable<Way> {
  const classes = ancestors(element).flatMap(tellingClassesOf);
  const isOwnName = (name: string): boolean => isReadable(name) && !isPrivateInCode(name, element, page);
  try {
    const selector = finder(element, {
      root: element.getRootNode() as Element,
      idName: isOwnName,
      className: (name) => classes.includes(name) && isOwnName(name),
      attr: (name, value) => /^(role|type)$/.test(name) && isReadable(value),
      maxNumberOfPathChecks: MOST_PATH_CHECKS,
      timeoutMs: Infinity,
    });
    yield { selector, kind: 'position' };
  } catch {
    // It throws when it finds no short selector.
  }
  yield { selector: pathTo(element), kind: 'position' };
}

/** What was found for being the same in every language goes first, since there a word may be another element's. */
function bestOf(found: Map<string, string>): string[] {
  const all = [...found.values()];
  const first = found.get('test id') ?? found.get('wordless') ?? found.get('value') ?? found.get('address');
  const ordered = [...new Set([first ?? [], all].flat())];
  const best = ordered.slice(0, MOST_WAYS);
  const wordless = ordered.find((selector) => !isWorded(selector));
  return wordless && best.every(isWorded) ? [...best.slice(0, -1), wordless] : best;
}

/**
 * A few independent selectors, the steadiest first, each of which finds just this element. They are those of a tour file:
 * one that begins with `aria/` needs `parseTour`.
 */
export function selectorsFor(element: Element): string[] {
  if (!isElement(element) || !element.isConnected)
    throw usageError('selectorsFor needs an element that is on the page.');
  loadAccessibility();
  const root = element.getRootNode();
  const boundary = root === element.ownerDocument ? frameOf(element) : (root as ShadowRoot).host;
  const ways = boundary ? selectorsFor(boundary).map((selector) => `${selector} >>> `) : [''];
  const found = new Map<string, string>();

  function tryWays(candidates: Iterable<Way>): void {
    for (const { selector, kind } of candidates) {
      if (found.has(kind)) continue;
      // Each takes another way to the boundary, where there is one, so that no single change breaks them all.
      const whole = ways[found.size % ways.length] + selector;
      if (findsJust(whole, element)) found.set(kind, whole);
      if (found.has(kind) && /wordless|path|position/.test(kind)) return;
    }
  }

  const page = new PageData();
  const own = ownWaysOf(element, page);
  tryWays(worthTrying(own, element, root as ParentNode));
  const outlastsTranslation = (): boolean =>
    [...found].some(([kind, selector]) => kind !== 'class' && !isWorded(selector));
  if (!outlastsTranslation()) tryWays(wordlessWaysOf(element, page));
  // Where a control is absent, its bare words may be a heading's: "Create" is in "Create order".
  const byRole = own.filter(({ selector }) => /^aria\/.*\[role=/.test(selector));
  if (
    found.has('text') &&
    (found.has('wordless') || found.has('value') || found.has('address')) &&
    byRole.length
  ) {
    found.delete('text');
    tryWays(byRole);
  }
  // A way that was found would break together with the same inside an ancestor.
  const others = own.filter(({ kind }) => !found.has(kind));
  if (found.size < 2) tryWays(anchoredWaysOf(element, others, page, found.size > 0));
  if (found.size && [...found.values()].every(isWorded)) {
    const anchored = [...anchoredWaysOf(element, others, page, true)];
    tryWays(
      anchored
        .filter(({ selector }) => !isWorded(selector))
        .map((way) => ({ ...way, kind: 'wordless path' })),
    );
  }
  if (!found.size && ways.length) tryWays(holdingWaysOf(element, own, page));
  // A position is no fallback for a better way: once that fails, it would find some other element.
  if (!found.size && ways.length) tryWays(lastResortsOf(element, page));
  return bestOf(found);
}
