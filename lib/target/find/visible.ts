import { hasLayout } from '../../dom/layout.js';
import { ancestors, frameOf, styleOf } from '../../dom/tree.js';
import { areaOf, type Box, intersect, project, unite } from '../measure/box.js';
import { type Clip, clipsOf, scrollScaleOf } from '../measure/clips.js';
import { seenBoxOf, toViewport } from '../measure/measure.js';

/** All that a clip can be brought to show. A script can scroll `overflow: hidden`; a person cannot. */
function rangeOf(clip: Clip, inside: Box, byHand: boolean): Box {
  const { element, scroller, style, isViewport } = clip;
  const { clientWidth, clientHeight, scrollLeft, scrollTop, scrollWidth, scrollHeight } = scroller ?? element;
  // What a pinch has put off screen is still within reach.
  const box = isViewport
    ? unite(inside, toViewport({ left: 0, top: 0, right: clientWidth, bottom: clientHeight }, element))
    : inside;
  if (!scroller || !areaOf(box)) return box;
  const mayRunBackwards = /rtl|-rl|reverse/.test(style.direction + style.writingMode + style.flexFlow);
  const scrolled = {
    left: (mayRunBackwards ? clientWidth - scrollWidth : 0) - scrollLeft,
    top: (style.flexFlow.includes('reverse') ? clientHeight - scrollHeight : 0) - scrollTop,
    right: scrollWidth - scrollLeft,
    // A page may grow as it is scrolled, as it does with `content-visibility`.
    bottom: Infinity,
  };
  const { left, top, right, bottom } = project(scrolled, ...scrollScaleOf(clip), box.left, box.top);
  return {
    ...box,
    ...(!(byHand && style.overflowX === 'hidden') && { left, right }),
    ...(!(byHand && style.overflowY === 'hidden') && { top, bottom }),
  };
}

/** Whether scrolling can bring more than `least` square pixels of an element into view. */
function isInReach(element: Element, byHand: boolean, least: number): boolean {
  let reach = seenBoxOf(element);
  for (const clip of clipsOf(element)) {
    const inside = clip.box();
    if (!reach) return false;
    const shown = intersect(reach, inside);
    const isShown = areaOf(shown) > least;
    if (!isShown && areaOf(intersect(reach, rangeOf(clip, inside, byHand))) <= least) return false;
    // Inside a scroller, it is the scroller that must be within reach.
    reach = isShown ? shown : inside;
  }
  return true;
}

/** All that can be told where there is no layout. */
function isHiddenByMarkup(element: Element): boolean {
  const { display, visibility } = styleOf(element);
  return element.matches('[hidden],dialog:not([open])') || display === 'none' || visibility === 'hidden';
}

/** Whether an element is drawn somewhere that scrolling can reach. */
export function isVisible(element: Element): boolean {
  if (!element.isConnected || !element.ownerDocument.defaultView) return false;
  if (!hasLayout()) return !ancestors(element).some(isHiddenByMarkup);
  const { visibility, display } = styleOf(element);
  // A closed `<details>` keeps its contents' boxes, which only `checkVisibility` sees through.
  if (visibility !== 'visible' || (display !== 'contents' && element.checkVisibility?.() === false))
    return false;
  const frame = frameOf(element);
  return (!frame || isVisible(frame)) && isInReach(element, false, 0);
}

/** Whether an element is there only for the record: transparent, one pixel, or parked out of a person's reach. */
export const isFaint = (element: Element): boolean =>
  (hasLayout() && !isInReach(element, true, 1)) ||
  ancestors(element).some((ancestor) => styleOf(ancestor).opacity === '0');
