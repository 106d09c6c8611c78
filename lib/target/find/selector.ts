import { isElement } from '../../dom/is-element.js';
import { frameOf, interiorOf, isMatch } from '../../dom/tree.js';
import { TEXT } from './selector-syntax.js';

/** Finds the elements that one part of a selector names. */
export type Query = (root: ParentNode, part: string) => Iterable<Element>;

const squeeze = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** Elements whose text is no part of what the page says. */
const UNREAD = 'head,script,style,template,noscript,footlight-tour';

/** Like `textContent`, without those elements. */
function contentOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  if (node.matches(UNREAD)) return '';
  return node.querySelector(UNREAD) ? [...node.childNodes].map(contentOf).join('') : (node.textContent ?? '');
}

const textOf = (element: Element): string =>
  squeeze(
    isMatch(element, 'input[type=submit],input[type=button]')
      ? element.getAttribute('value')
      : contentOf(element),
  );

const CONTROL = 'button,a,summary,[role=button],[role=tab],[role=menuitem]';

/** The innermost elements that hold the words. Whole matches come first, and a control stands for its caption. */
function byText(root: ParentNode, words: string): Element[] {
  const holders: Element[] = [];
  const search = (parent: ParentNode): boolean => {
    let found = false;
    for (const child of parent.children) {
      if (child.matches(UNREAD)) continue;
      const holds = textOf(child).includes(words);
      const isWorthEntering = holds || child.querySelector('input');
      if (!(isWorthEntering && search(child)) && holds) holders.push(child);
      found ||= holds;
    }
    return found;
  };
  search(root);
  const isWhole = (element: Element): number => Number(textOf(element) === words);
  return holders
    .sort((a, b) => isWhole(b) - isWhole(a))
    .map((holder) => {
      const control = holder.closest(CONTROL);
      return control && textOf(control) === textOf(holder) ? control : holder;
    });
}

export const queryPart: Query = (root, part) =>
  part.startsWith(TEXT) ? byText(root, squeeze(part.slice(TEXT.length))) : root.querySelectorAll(part);

/** Every match of a selector, visible or not. After `>>>` it looks inside the boundary, then among the children. */
export function* queryAll(
  parts: string[],
  query: Query = queryPart,
  root: ParentNode = document,
): Iterable<Element> {
  const [part = '', ...rest] = parts;
  for (const match of query(root, part)) {
    if (!rest.length) yield match;
    else for (const inside of [interiorOf(match), match]) if (inside) yield* queryAll(rest, query, inside);
  }
}

const matchesPart = (element: Element, part: string): boolean =>
  part.startsWith(TEXT) ? textOf(element).includes(squeeze(part.slice(TEXT.length))) : isMatch(element, part);

/** A cheap check that an element found earlier has not been moved, or reused for something else as virtual rows are. */
export function stillMatches(element: Element, parts: string[]): boolean {
  if (!matchesPart(element, parts.at(-1) ?? '')) return false;
  const root = element.getRootNode();
  const earlier = parts.slice(0, -1);
  if (!earlier.length) return root === document;
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    if (stillMatches(parent, earlier)) return true;
  }
  const boundary = root === element.ownerDocument ? frameOf(element) : (root as ShadowRoot).host;
  return !!boundary && stillMatches(boundary, earlier);
}
