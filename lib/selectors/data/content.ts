// Reads what an element holds, through shadow roots, whether it is shown or not.
import { isElement } from '../../dom/is-element.js';
import { isOwnElement, renderedChildren } from '../../dom/tree.js';

export const BUTTON =
  'button,summary,input[type=button],input[type=submit],[role=button],[role^=menuitem],[role=tab],[role=option]';
export const LINK = 'a,[role=link]';
export const CONTROL = `${BUTTON},${LINK}`;

const NO_CONTENT = /^(script|style|template|noscript|select|textarea)$/;
const PLAIN_FIELD = 'input:not([type=password],[type=hidden],[type=checkbox],[type=radio],[type=file])';

export const squeeze = (text: string | null | undefined): string =>
  (text ?? '').replace(/[\s\u200b]+/g, ' ').trim();

export const isMailAddressIn = (text: string): boolean => /[^\s@](@|%40)[^\s@]/.test(text);

export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

const childrenOf = (element: Element): Node[] =>
  NO_CONTENT.test(element.localName) || isOwnElement(element) ? [] : renderedChildren(element);

/** An element and the first of those in it. A drawing counts as one. */
export function partsOf(element: Element, most = Number.POSITIVE_INFINITY): Element[] {
  const parts: Element[] = [];
  function add(part: Element): void {
    if (parts.length >= most) return;
    parts.push(part);
    if (part.localName !== 'svg') for (const child of childrenOf(part)) if (isElement(child)) add(child);
  }
  add(element);
  return parts;
}

/** The text that stands in an element itself, and not in its children. */
export const ownTextOf = (element: Element): string =>
  squeeze(
    childrenOf(element)
      .map((node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue : isElement(node) ? ' ' : ''))
      .join(''),
  );

function rawContentOf(node: Node, leftOut: readonly Element[]): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node.nodeValue ?? '') : '';
  if (leftOut.includes(node)) return ' ';
  if (node.localName === 'input')
    return node.matches(PLAIN_FIELD) ? ` ${(node as HTMLInputElement).value} ` : '';
  // "5 minutes ago" is another text at each visit, but its `datetime` is not.
  const said = node.getAttribute(node.localName === 'img' ? 'alt' : 'datetime');
  return ` ${
    said ??
    childrenOf(node)
      .map((child) => rawContentOf(child, leftOut))
      .join('')
  } `;
}

/** All the words and numbers in an element, in order and unmasked, with those of its pictures and text fields. */
export const contentOf = (element: Element): string => contentWithout(element, []);

export const contentWithout = (element: Element, leftOut: readonly Element[]): string =>
  squeeze(rawContentOf(element, leftOut));
