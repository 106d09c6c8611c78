import { hasLayout } from '../dom/layout.js';
import { ancestors } from '../dom/tree.js';
import { atRest } from './at-rest.js';
import { boundsOf } from './measure/bounds.js';
import { areaOf, type Box, clearOf, heightOf, intersect, scrollNeeded, widthOf } from './measure/box.js';
import { type Clip, clipsOf, scrollScaleOf } from './measure/clips.js';
import { seenBoxOf } from './measure/measure.js';

/** Scrolling clear of one bar can slide a target under another. */
const MOST_TRIES = 3;

/** A transition that starts within this many ms is part of the target's arrival. */
const SLIDE_DELAY = 500;

const isPutOff = (element: Element): boolean =>
  element.checkVisibility?.() && !element.checkVisibility({ contentVisibilityAuto: true });

/** Scrolls a target into view and clear of sticky bars, moving only what must move. */
export function scrollToTarget(target: Element): void {
  if (hasLayout()) atRest(target, () => scrollClear(target));
}

/** Scrolls to a target that has just come. A grid puts a new row out of sight, and sets it sliding a frame later. */
export function scrollToNewTarget(target: Element, signal: AbortSignal): void {
  scrollToTarget(target);
  const arriving = new AbortController();
  const stop = (): void => {
    clearTimeout(timer);
    arriving.abort();
  };
  const timer = setTimeout(stop, SLIDE_DELAY);
  const onSlide = (event: Event): void => {
    if (ancestors(target).includes(event.target as Element)) scrollToTarget(target);
  };
  signal.addEventListener('abort', stop, { signal: arriving.signal });
  target.getRootNode().addEventListener('transitionrun', onSlide, { signal: arriving.signal });
}

function scrollClear(target: Element): void {
  const covers: Box[] = [];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    scrollAncestors(target, covers);
    // No other call pans a pinched view, or lays out what `content-visibility` has put off.
    if ((visualViewport?.scale ?? 1) > 1 || isPutOff(target))
      target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const found = boundsOf(target)?.covers ?? [];
    if (!found.length) return;
    covers.push(...found);
  }
}

function scrollAncestors(target: Element, covers: Box[]): void {
  const clips = clipsOf(target);
  clips.forEach((clip, level) => {
    // Each scroll moves the boxes inside it, so they are measured afresh.
    const whole = seenBoxOf(target);
    if (!whole) return;
    const inner = clips.slice(0, level).reduce((box, within) => intersect(box, within.box()), whole);
    const inside = clip.box();
    const view = covers
      .filter((cover) => areaOf(intersect(cover, inside)))
      .reduce((room, cover) => intersect(room, clearOf(cover, room)), inside);
    scrollWithin(clip, areaOf(inner) ? inner : whole, inside, view);
  });
}

function scrollWithin(clip: Clip, box: Box, inside: Box, view: Box): void {
  const { element, scroller, style, isViewport } = clip;
  const shown = intersect(box, inside);
  // Nobody can scroll an `overflow: hidden` wrapper back, so it moves only for a target that it mostly hides.
  const isLeftAlone = (overflow: string, sizeOf: (box: Box) => number): boolean =>
    !isViewport && overflow === 'hidden' && sizeOf(shown) >= Math.min(sizeOf(box), sizeOf(inside)) / 2;
  const across =
    style.direction === 'rtl'
      ? -scrollNeeded(-box.right, -box.left, -view.right, -view.left)
      : scrollNeeded(box.left, box.right, view.left, view.right);
  const left = isLeftAlone(style.overflowX, widthOf) ? 0 : across;
  const top = isLeftAlone(style.overflowY, heightOf)
    ? 0
    : scrollNeeded(box.top, box.bottom, view.top, view.bottom);
  if (!scroller || (!left && !top)) return;

  const [scaleX, scaleY] = scrollScaleOf(clip);
  const moved = isViewport ? element.ownerDocument.defaultView : scroller;
  moved?.scrollBy({ left: left / scaleX, top: top / scaleY, behavior: 'instant' });
}
