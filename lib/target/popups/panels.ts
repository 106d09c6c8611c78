// A panel is a box that floats over the page and that a person sees as one thing: a list, a card, a toast.

import { isElement } from '../../dom/is-element.js';
import { ancestors, isOwnElement, renderedChildren, styleOf } from '../../dom/tree.js';
import { areaOf } from '../measure/box.js';
import { boxOf, fillsScreen } from '../measure/measure.js';

/** A popup is near the root of the page or near what opened it, so a search of a large page can stop early. */
const MOST_SEARCHED = 1500;
/** Of a longer list of children, only the end is searched, where a popup would be added. */
const MOST_CHILDREN = 100;

const SHOWS_ITSELF = /^(iframe|canvas|img|svg|video)$/;

/** What floats over the page. */
export interface Floating {
  panels: Set<Element>;
  /** The see-through layers, as large as the screen, that catch clicks beside a panel. */
  backdrops: Set<Element>;
}

export const isOutOfFlow = (element: Element): boolean =>
  /^(absolute|fixed)$/.test(styleOf(element).position);

/** From 0 for clear to 1 for opaque. A computed colour names its alpha only when that is not 1. */
const alphaOf = (colour: string): number => Number(/(?:^rgba\(.*,|\/)\s*([\d.]+)\)$/.exec(colour)?.[1] ?? 1);

export const hasBackground = (element: Element): boolean => alphaOf(styleOf(element).backgroundColor) > 0;

const isPainted = (style: CSSStyleDeclaration): boolean =>
  alphaOf(style.backgroundColor) > 0 ||
  style.backgroundImage !== 'none' ||
  style.boxShadow !== 'none' ||
  style.borderWidth !== '0px';

/** A clear box is a panel when it holds text or several things. Around one thing, it is only a wrapper. */
function holdsContent(element: Element): boolean {
  const children = renderedChildren(element);
  if (children.some((child) => child.nodeType === Node.TEXT_NODE && child.textContent?.trim())) return true;
  const parts = children.filter(isElement).slice(0, MOST_CHILDREN);
  return parts.filter((child) => !isOutOfFlow(child) && areaOf(boxOf(child))).length > 1;
}

function kindOf(element: Element): 'panel' | 'backdrop' | 'wrapper' {
  const style = styleOf(element);
  const box = boxOf(element);
  if (style.visibility !== 'visible' || !areaOf(box)) return 'wrapper';
  if (!fillsScreen(box, element)) {
    return isPainted(style) || SHOWS_ITSELF.test(element.localName) || holdsContent(element)
      ? 'panel'
      : 'wrapper';
  }
  if (alphaOf(style.backgroundColor) === 1 && renderedChildren(element).some(isElement)) return 'panel';
  return style.pointerEvents === 'none' ? 'wrapper' : 'backdrop';
}

function isPassedOver(element: Element): boolean {
  const { display, opacity } = styleOf(element);
  return (
    display === 'none' ||
    opacity === '0' ||
    /^footlight-(tour|hint|checklist|editor)$/.test(element.localName)
  );
}

/** Searches outwards from `grounds`: some elements and all of their ancestors, which do not count as floating. */
export function findFloating(grounds: ReadonlySet<Element>): Floating {
  const floating: Floating = { panels: new Set(), backdrops: new Set() };
  const queue: [element: Element, isInFloating: boolean][] = [];

  function enqueueChildren(element: Element, isInFloating: boolean): void {
    if (element.localName === 'svg') return;
    const children = renderedChildren(element).filter(isElement).slice(-MOST_CHILDREN);
    for (const child of children) if (!grounds.has(child)) queue.push([child, isInFloating]);
  }

  // A rendered label may be a ground, and the overlay around it is no part of the page.
  for (const ground of grounds) if (!ancestors(ground).some(isOwnElement)) enqueueChildren(ground, false);
  for (const [element, isInFloating] of queue) {
    if (isPassedOver(element)) continue;
    const floats = isInFloating || isOutOfFlow(element);
    const kind = floats ? kindOf(element) : 'wrapper';
    if (kind === 'backdrop') floating.backdrops.add(element);
    if (kind === 'panel') floating.panels.add(element);
    // What floats is always followed down to its panel.
    else if (floats || queue.length < MOST_SEARCHED) enqueueChildren(element, floats);
  }
  return floating;
}

/** The ancestors of an element, from the outermost that floats down to the element. Empty if none floats. */
export function floatingLineOf(element: Element, grounds: ReadonlySet<Element>): Element[] {
  const line = ancestors(element)
    .filter((ancestor) => !grounds.has(ancestor))
    .reverse();
  const start = line.findIndex(isOutOfFlow);
  return start < 0 ? [] : line.slice(start);
}

/** The panel that holds an element, or is that element. */
export const panelAround = (element: Element, grounds: ReadonlySet<Element>): Element | undefined =>
  floatingLineOf(element, grounds).find((ancestor) => kindOf(ancestor) === 'panel');
