// What a person sees at a point, which is not always what the browser sends the pointer's events to.
import { ancestors, isOwnElement, styleOf } from '../../dom/tree.js';
import { wholeControlOf } from '../../selectors/whole-control.js';
import { isFaint, isVisible } from '../../target/find/visible.js';
import { areaOf } from '../../target/measure/box.js';

const PLAIN_BOX = 'div,span,ul,ol,li,nav,section,header,footer';
const CONTROL = 'a,button,input,select,textarea,[role=button],[role=tab],[role=menuitem],[role=option]';

/** A UI kit keeps an unseen field for forms behind its own control. */
const isSolid = (element: Element): boolean => isVisible(element) && !isFaint(element);

/** It draws nothing of its own, so all that lies under it shows through. */
function isClear(element: Element): boolean {
  const { backgroundColor, backgroundImage } = styleOf(element);
  const hasText = [...element.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
  );
  return (
    element.matches(PLAIN_BOX) &&
    wholeControlOf(element) === element &&
    !hasText &&
    backgroundColor === 'rgba(0, 0, 0, 0)' &&
    backgroundImage === 'none'
  );
}

const sizeOf = (element: Element): number => areaOf(element.getBoundingClientRect());

/** Something smaller that a clear box lies over. */
function under(hit: Element, x: number, y: number): Element | undefined {
  const stack = (hit.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
  const drawn = stack.find((one) => !isOwnElement(one) && !isClear(one));
  return drawn && !ancestors(hit).includes(drawn) && sizeOf(drawn) < sizeOf(hit) ? drawn : undefined;
}

/** A control that lets the pointer through, as the disabled buttons of most UI kits do. */
function untouchableIn(hit: Element, x: number, y: number): Element | undefined {
  return [...hit.children].findLast((child) => {
    const { left, top, right, bottom } = child.getBoundingClientRect();
    const isAtPoint = x >= left && x < right && y >= top && y < bottom;
    return isAtPoint && child.matches(CONTROL) && styleOf(child).pointerEvents === 'none' && isSolid(child);
  });
}

/** The point is in the viewport of the element's own document. */
export const seenAt = (hit: Element, x: number, y: number): Element =>
  untouchableIn(hit, x, y) ?? under(hit, x, y) ?? hit;
