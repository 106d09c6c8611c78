// Reads the page so that describing an element never searches it again.

import { isElement } from '../../dom/is-element.js';
import { isOwnElement, renderedChildren, styleOf } from '../../dom/tree.js';
import { memoize } from '../../shared/memoize.js';
import { captionsSecret } from './redact.js';
import { holdsValue, isDrawnValue, valueIn } from './values.js';

/** The most characters of text that are kept for one element. */
const LONGEST_TEXT = 120;
const MOST_INNER_ELEMENTS = 12;

const NO_PART_OF_PAGE = /^(script|style|template|noscript|link|meta|br|option|optgroup|datalist|defs|title)$/;
const CONTROL = 'a,button,label,[role=button],[role=menuitem],[role=tab]';
const VERBATIM = 'code,kbd,samp,pre';
const HEADING = 'h1,h2,h3,h4,h5,h6,legend,caption,[role=heading],[class*=title i],[class*=heading i]';

/** An element in the tree that is rendered, through shadow roots and frames. */
export interface OutlineNode {
  element: Element;
  parent: OutlineNode | undefined;
  isShown: boolean;
  /** Whether it is a part of a field's value, or of a secret. */
  isInValue: boolean;
  /** The start of the text that it shows, or would if it were shown. */
  text: string;
  /** The texts of its children and its text nodes in order, without the empty ones. */
  pieces: string[];
  /** Where its own text is, or would be, among its parent's pieces. */
  position: number;
  /** The first heading in it, unless that only belongs to the first of several entries. */
  title: string;
  /** The last heading before it, among the children of its parent. */
  headingBefore: string;
  /** The first few elements in it. */
  inner: Element[];
}

export interface Outline {
  nodes: OutlineNode[];
  /** What the page's fields hold. */
  values: string[];
}

/** Whether an icon font draws the element's word as a picture. */
export function isWordIcon(element: Element): boolean {
  if (/material-(icons|symbols)/.test(element.getAttribute('class') ?? '')) return true;
  if (element.firstElementChild || !/^(i|span)$|-icon$/.test(element.localName)) return false;
  const isOneWord = /^\s*[a-z][a-z\d_]+\s*$/.test(element.textContent ?? '');
  return isOneWord && /^[^,]*(icon|material symbols)/i.test(styleOf(element).fontFamily);
}

export const squeeze = (text: string | null | undefined): string =>
  (text ?? '').replace(/[\s\u200b]+/g, ' ').trim();

/** Joins texts, and cuts between words, since half of a secret would not be known for one. */
export function joinShort(pieces: readonly string[], longest: number = LONGEST_TEXT): string {
  let text = '';
  for (const piece of pieces) {
    text = text && piece ? `${text} ${piece}` : text || piece;
    if (text.length <= longest) continue;
    const end = text.lastIndexOf(' ', longest);
    return text.slice(0, end > 0 ? end : longest).replace(/\p{Cs}$/u, '');
  }
  return text;
}

const isPartOfPage = (element: Element): boolean =>
  !NO_PART_OF_PAGE.test(element.localName) && !isOwnElement(element);

/** The body, and any widget that has put itself beside it. */
const rootsOf = ({ documentElement, head }: Document): Element[] =>
  [...documentElement.children].filter((root) => root !== head && isPartOfPage(root));

function childrenOf(element: Element): Node[] {
  const { contentDocument } = element as HTMLIFrameElement;
  if (contentDocument?.body) return rootsOf(contentDocument);
  if (element.shadowRoot || element.localName === 'slot') return renderedChildren(element);
  // Several times quicker than spreading `childNodes`.
  const children: Node[] = [];
  for (let child = element.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** A list of cards is not titled by its first card. */
function titleAmong([first, second]: OutlineNode[]): string {
  if (!first) return '';
  const sortOf = ({ element }: OutlineNode): string => `${element.localName} ${element.classList[0]}`;
  return second && first.title !== first.text && sortOf(first) === sortOf(second) ? '' : first.title;
}

export function readOutline(): Outline {
  const outline: Outline = { nodes: [], values: [] };
  const isCaption = memoize(captionsSecret);

  /** `isAfterCaption`: it follows a caption such as "API key", so that all but its controls may be the secret. */
  function read(
    element: Element,
    parent: OutlineNode | undefined,
    isInValue: boolean,
    isAfterCaption = false,
  ): OutlineNode {
    const isShown =
      element.checkVisibility({ visibilityProperty: true }) ||
      (!!parent?.isShown && getComputedStyle(element).display === 'contents');
    const node: OutlineNode = {
      element,
      parent,
      isShown,
      isInValue,
      text: '',
      pieces: [],
      position: parent?.pieces.length ?? 0,
      title: '',
      headingBefore: '',
      inner: [],
    };
    outline.nodes.push(node);
    const isField = holdsValue(element);
    if (isField) outline.values.push(squeeze(valueIn(element)));
    let heading = '';
    const titled: OutlineNode[] = [];
    for (const childNode of childrenOf(element)) {
      const followsCaption = isCaption(node.pieces.at(-1) ?? '');
      if (!isElement(childNode)) {
        const text =
          childNode.nodeType === Node.TEXT_NODE && !isField && !isInValue && squeeze(childNode.nodeValue);
        const isSecret = (followsCaption || isAfterCaption) && !element.closest(CONTROL);
        if (text && !isSecret) node.pieces.push(joinShort([text]));
      } else if (isPartOfPage(childNode)) {
        const isSecret =
          (followsCaption || isAfterCaption) &&
          (childNode.matches(VERBATIM) || (!childNode.closest(CONTROL) && !childNode.querySelector(CONTROL)));
        const child = read(
          childNode,
          node,
          isField || isInValue || isSecret || isDrawnValue(childNode),
          followsCaption,
        );
        child.headingBefore = heading;
        if (isShown && !child.isShown) continue;
        if (child.text) node.pieces.push(child.text);
        if (node.inner.length < MOST_INNER_ELEMENTS)
          node.inner = [...node.inner, childNode, ...child.inner].slice(0, MOST_INNER_ELEMENTS);
        if (child.title) titled.push(child);
        // A heading at the top of a card says nothing of the card after it.
        if (child.title && child.text.length < child.title.length * 2 + 20) heading = child.title;
      }
    }
    if (node.pieces.length === 1 && isWordIcon(element)) node.pieces = [];
    node.text = joinShort(node.pieces);
    node.title = titleAmong(titled);
    if (!titled.length && element.matches(HEADING)) node.title = joinShort([node.text], 60);
    return node;
  }

  for (const root of rootsOf(document)) read(root, undefined, false);
  return outline;
}
