// A check scrolls as it goes, and less where targets are lost. So places are given as if nothing had been scrolled.
import { styleOf } from '../../dom/tree.js';

/** How far scrolling has moved something, in pixels. */
export interface Scrolled {
  x: number;
  y: number;
  /** The top of the nearest box that has been scrolled, and how far that box has itself been moved. */
  scroller?: { top: number; y: number };
}

const NOT_SCROLLED: Scrolled = { x: 0, y: 0 };

export const scrollOfPage = (): Scrolled =>
  scrollX || scrollY ? { x: scrollX, y: scrollY, scroller: { top: 0, y: 0 } } : NOT_SCROLLED;

/** `around` is what has moved the element's siblings. A bar that is fixed, or has stuck, stays behind. */
export function scrollOf(element: Element, around: Scrolled): Scrolled {
  const { scroller } = around;
  if (!scroller) return around;
  const style = styleOf(element);
  const { position } = style;
  if (position === 'fixed') return NOT_SCROLLED;
  const hasStuck =
    position === 'sticky' &&
    element.getBoundingClientRect().top <= scroller.top + Number.parseFloat(style.top) + 1;
  return hasStuck ? { x: around.x, y: scroller.y } : around;
}

/** What has moved the children of an element, which `own` has moved. */
export function scrollInside(element: Element, own: Scrolled): Scrolled {
  const framed = (element as HTMLIFrameElement).contentDocument?.scrollingElement;
  const { scrollLeft, scrollTop } = framed ?? element;
  if (!scrollLeft && !scrollTop) return own;
  if (!framed && element === element.ownerDocument.scrollingElement) return own;
  const top = framed ? 0 : element.getBoundingClientRect().top + element.clientTop;
  return { x: own.x + scrollLeft, y: own.y + scrollTop, scroller: { top, y: own.y } };
}
