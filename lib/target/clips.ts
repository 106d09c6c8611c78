import { isContainingBlock, isOverflowElement, isTopLayer } from '@floating-ui/utils/dom';
import { type Box, EVERYWHERE } from './box.js';
import { clientBoxOf, viewportOf } from './measure.js';
import { lineage, styleOf } from './tree.js';

/** An ancestor, or a viewport, that cuts off what lies outside it. */
export interface Clip {
  element: Element;
  box: Box;
  /** What scrolls it. None for the viewport around something fixed, which no scroll would move. */
  scroller: Element | undefined;
  isViewport: boolean;
}

/** Everything that clips an element, innermost first. The last is the tour's viewport. */
export function clipsOf(target: Element): Clip[] {
  const clips: Clip[] = [];
  let position = '';
  let escaped = false;
  for (const element of lineage(target)) {
    const { documentElement, body, scrollingElement } = element.ownerDocument;
    if (element === documentElement) {
      const scroller = position === 'fixed' ? undefined : (scrollingElement ?? element);
      clips.push({ element, box: viewportOf(element), scroller, isViewport: true });
      position = '';
      escaped = false;
      continue;
    }
    if (escaped) continue;
    const style = styleOf(element);
    // A positioned element is not clipped by the ancestors between it and its containing block.
    const isPassed =
      (position === 'fixed' || (position === 'absolute' && style.position === 'static')) &&
      !isContainingBlock(style);
    escaped = isTopLayer(element);
    if (isPassed && !escaped) continue;
    // The body's overflow belongs to the viewport, unless the root has its own.
    const isPropagated = element === body && !isOverflowElement(documentElement);
    if (position && !isPassed && !isPropagated && isOverflowElement(element)) {
      const { left, right, top, bottom } = clientBoxOf(element);
      const box = {
        ...EVERYWHERE,
        ...(style.overflowX !== 'visible' && { left, right }),
        ...(style.overflowY !== 'visible' && { top, bottom }),
      };
      clips.push({ element, box, scroller: element, isViewport: false });
    }
    if (!isPassed) position = style.position;
  }
  return clips;
}
