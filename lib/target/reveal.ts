import { areaOf, type Box, clearOf, heightOf, intersect, scrollNeeded, widthOf } from './box.js';
import { type Clip, clipsOf } from './clips.js';
import { scaleOf, seenBoxOf } from './measure.js';
import { sight } from './sight.js';
import { frameOf, styleOf } from './tree.js';

/** Scrolling clear of one bar can slide a target under another. */
const MOST_TRIES = 3;

/** Scrolls a target into view and clear of sticky bars, moving only what must move. */
export function reveal(target: Element): void {
  const covers: Box[] = [];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    scrollAncestors(target, covers);
    const found = sight(target)?.covers ?? [];
    if (!found.length) return;
    covers.push(...found);
  }
}

function scrollAncestors(target: Element, covers: Box[]): void {
  const depth = clipsOf(target).length;
  for (let level = 0; level < depth; level++) {
    // Each scroll moves the boxes inside it, so they are measured afresh.
    const clips = clipsOf(target);
    const clip = clips[level];
    const whole = seenBoxOf(target);
    if (!clip || !whole) return;
    const inner = clips.slice(0, level).reduce((box, within) => intersect(box, within.box), whole);
    const view = covers
      .filter((cover) => areaOf(intersect(cover, clip.box)))
      .reduce((room, cover) => intersect(room, clearOf(cover, room)), clip.box);
    scrollWithin(clip, areaOf(inner) ? inner : whole, view);
  }
}

function scrollWithin({ element, scroller, isViewport, box: clip }: Clip, box: Box, view: Box): void {
  const { overflowX, overflowY } = styleOf(element);
  const shown = intersect(box, clip);
  // Nobody can scroll an `overflow: hidden` wrapper back, so it moves only for a target that it mostly hides.
  const isLeftAlone = (overflow: string, sizeOf: (box: Box) => number): boolean =>
    !isViewport && overflow === 'hidden' && sizeOf(shown) >= Math.min(sizeOf(box), sizeOf(clip)) / 2;
  const left = isLeftAlone(overflowX, widthOf) ? 0 : scrollNeeded(box.left, box.right, view.left, view.right);
  const top = isLeftAlone(overflowY, heightOf) ? 0 : scrollNeeded(box.top, box.bottom, view.top, view.bottom);
  if (!left && !top) return;

  const scaled = isViewport ? frameOf(element) : element;
  const [scaleX, scaleY] = scaled ? scaleOf(scaled) : [1, 1];
  const by: ScrollToOptions = { left: left / scaleX, top: top / scaleY, behavior: 'instant' };
  if (!isViewport) scroller?.scrollBy(by);
  else if (scroller) element.ownerDocument.defaultView?.scrollBy(by);
}
