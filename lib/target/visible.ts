import { areaOf, heightOf, intersect, widthOf } from './box.js';
import { clipsOf } from './clips.js';
import { seenBoxOf } from './measure.js';
import { frameOf, lineage, styleOf } from './tree.js';

/** Whether an element is drawn somewhere that scrolling can reach. */
export function isVisible(element: Element): boolean {
  if (!element.isConnected || !element.ownerDocument.defaultView) return false;
  const { visibility, display } = styleOf(element);
  // A closed `<details>` keeps its contents' boxes, which only `checkVisibility` sees through.
  if (visibility !== 'visible' || (display !== 'contents' && element.checkVisibility?.() === false))
    return false;
  const frame = frameOf(element);
  const box = seenBoxOf(element);
  if (!box || (frame && !isVisible(frame))) return false;

  // Inside a scroller, it is the scroller that must be within reach.
  let reach = box;
  return clipsOf(element).every(({ box: clip, scroller }) => {
    const shown = intersect(reach, clip);
    const isBeforeStart =
      scroller &&
      ((reach.right + scroller.scrollLeft <= clip.left && styleOf(scroller).direction === 'ltr') ||
        (reach.bottom + scroller.scrollTop <= clip.top && scroller.scrollHeight <= scroller.clientHeight));
    const canScrollTo = scroller && !isBeforeStart && areaOf(clip) > 0;
    reach = areaOf(shown) ? shown : clip;
    return areaOf(shown) > 0 || canScrollTo;
  });
}

/** Whether an element is there only for the record: fully transparent, or one pixel for screen readers. */
export function isFaint(element: Element): boolean {
  const box = seenBoxOf(element);
  const isSpeck = !box || Math.max(widthOf(box), heightOf(box)) <= 1;
  return isSpeck || lineage(element).some((ancestor) => styleOf(ancestor).opacity === '0');
}
