import { allowsMotion, hasLayout } from '../dom/layout.js';
import { ancestors, styleOf } from '../dom/tree.js';
import { atRest } from './at-rest.js';
import { makeRoom } from './make-room.js';
import { boundsOf } from './measure/bounds.js';
import {
  areaOf,
  type Box,
  clearOf,
  heightOf,
  intersect,
  scrollNeeded,
  scrollToAlign,
  widthOf,
} from './measure/box.js';
import { type Clip, clipsOf, scrollScaleOf } from './measure/clips.js';
import { boxOf } from './measure/measure.js';
import { litBoxOf } from './measure/region.js';
import { isInTallFrame, isScreenUnknown, seenScreen } from './measure/screen.js';
import { typingBoxOf } from './measure/typing.js';
import { movesDuring, noteHiddenMoves } from './scroll-moves.js';
import type { Region, ScrollOptions } from './types.js';

/** Scrolling clear of one bar can slide a target under another. */
const MOST_TRIES = 3;

/** A transition that starts within this many ms is part of the target's arrival. */
const SLIDE_DELAY = 500;

const isPutOff = (element: Element): boolean =>
  element.checkVisibility?.() && !element.checkVisibility({ contentVisibilityAuto: true });

/** More pixels than any scrollbar takes. */
const SCROLLBAR = 40;

const isCutDown = (): boolean =>
  !!visualViewport && (visualViewport.scale > 1 || visualViewport.height < innerHeight - SCROLLBAR);

/** How to scroll, and to which part of the target. */
export interface ScrollRequest extends ScrollOptions {
  region?: Region | undefined;
  /** Pixels to leave above or below it, if scrolling can. */
  room?: number;
}

/** Scrolls a target into view and clear of sticky bars, moving only what must move. */
export function scrollToTarget(target: Element, request: ScrollRequest = {}): void {
  if (!hasLayout()) return;
  const { behavior = 'instant', region, room } = request;
  const mayGlide = behavior !== 'instant' && allowsMotion();
  const clips = clipsOf(target, !!region);
  const scrollers = mayGlide ? clips.flatMap(({ scroller }) => scroller ?? []) : [];
  const origins = scrollers.map(placeOf);
  const scroll = (): void => {
    scrollClear(target, request);
    scrollPagesAround(target, request);
    if (room) makeRoom(target, () => litBoxOf(target, region), room, region);
  };
  const moves = movesDuring(clips, () => atRest(target, scroll));
  noteHiddenMoves(moves);
  // Only an instant scroll can be measured, so a smooth one goes back, unseen, and makes the same way again.
  scrollers.forEach((scroller, at) => {
    const destination = placeOf(scroller);
    const isSmooth = behavior === 'smooth' || styleOf(scroller).scrollBehavior === 'smooth';
    // A move that is to be taken back must have an end that is known.
    if (!isSmooth || moves.some((move) => move.isHidden && move.scroller === scroller)) return;
    scroller.scrollTo({ ...origins[at], behavior: 'instant' });
    scroller.scrollTo({ ...destination, behavior: 'smooth' });
  });
}

/** Brings the place where a person types into sight, with `room` pixels above or below it if scrolling can. */
export function scrollToTyping(field: Element, room = 0): void {
  const box = typingBoxOf(field);
  // The browser itself keeps the caret of a tall field in sight.
  if (heightOf(box) === heightOf(boxOf(field))) scrollToTarget(field);
  if (room) makeRoom(field, () => typingBoxOf(field), room);
}

/**
 * In a frame, the page around it moves for a person who is using the tour, or when it is the only one that scrolls.
 * A demo that plays by itself in a corner of a page never drags the reader back to it.
 */
function scrollPagesAround(target: Element, { region, block }: ScrollRequest): void {
  const box = window !== window.top && litBoxOf(target, region);
  if (!box) return;
  const seen = seenScreen();
  const isInUse = document.hasFocus() && navigator.userActivation?.isActive;
  if (!isInUse && !(areaOf(seen) && isInTallFrame())) return;
  const isOut =
    !areaOf(intersect(box, seen)) ||
    scrollNeeded(box.top, box.bottom, seen.top, seen.bottom) ||
    scrollNeeded(box.left, box.right, seen.left, seen.right);
  if (!isOut && !isScreenUnknown()) return;
  const place = heightOf(box) > heightOf(seen) && areaOf(seen) ? 'start' : 'center';
  // No other call scrolls a page of another origin.
  target.scrollIntoView({
    block: block ?? (isOut ? place : 'nearest'),
    inline: 'nearest',
    behavior: 'instant',
  });
}

const placeOf = ({ scrollLeft: left, scrollTop: top }: Element): ScrollToOptions => ({ left, top });

/** Scrolls to a target that has just come. A grid puts a new row out of sight, and sets it sliding a frame later. */
export function scrollToNewTarget(target: Element, request: ScrollRequest, signal: AbortSignal): void {
  scrollToTarget(target, request);
  const arriving = new AbortController();
  const stop = (): void => {
    clearTimeout(timer);
    arriving.abort();
  };
  const timer = setTimeout(stop, SLIDE_DELAY);
  const onSlide = (event: Event): void => {
    if (ancestors(target).includes(event.target as Element)) scrollToTarget(target, request);
  };
  signal.addEventListener('abort', stop, { signal: arriving.signal });
  target.getRootNode().addEventListener('transitionrun', onSlide, { signal: arriving.signal });
}

function scrollClear(target: Element, request: ScrollRequest): void {
  const covers: Box[] = [];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    scrollAncestors(target, covers, request);
    // No other call pans a view that a pinch or a keyboard has cut down, or lays out what `content-visibility` has put off.
    if (isCutDown() || isPutOff(target))
      target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const found = boundsOf(target, request.region)?.covers ?? [];
    if (!found.length) return;
    covers.push(...found);
  }
}

function scrollAncestors(target: Element, covers: Box[], { region, block, margin = 0 }: ScrollRequest): void {
  const clips = clipsOf(target, !!region);
  clips.forEach((clip, level) => {
    // Each scroll moves the boxes inside it, so they are measured afresh.
    const whole = litBoxOf(target, region);
    if (!whole) return;
    const inner = clips.slice(0, level).reduce((box, within) => intersect(box, within.box()), whole);
    const inside = clip.box();
    const view = covers
      .filter((cover) => areaOf(intersect(cover, inside)))
      .reduce((room, cover) => intersect(room, clearOf(cover, room)), inside);
    const box = areaOf(inner) ? inner : whole;
    // A margin gives way where the target would not fit inside it.
    const inset = Math.max(
      0,
      Math.min(margin, (heightOf(view) - heightOf(box)) / (block === 'start' ? 1 : 2)),
    );
    scrollWithin(clip, box, inside, { ...view, top: view.top + inset, bottom: view.bottom - inset }, block);
  });
}

function scrollWithin(clip: Clip, box: Box, inside: Box, view: Box, block: ScrollOptions['block']): void {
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
  const down = block
    ? scrollToAlign(block, [box.top, box.bottom], [view.top, view.bottom])
    : scrollNeeded(box.top, box.bottom, view.top, view.bottom);
  const top = isLeftAlone(style.overflowY, heightOf) ? 0 : down;
  if (!scroller || (!left && !top)) return;

  const [scaleX, scaleY] = scrollScaleOf(clip);
  const moved = isViewport ? element.ownerDocument.defaultView : scroller;
  moved?.scrollBy({ left: left / scaleX, top: top / scaleY, behavior: 'instant' });
}
