// How a popup's box stands to that of what opened it.
import { type Box, heightOf, widthOf } from '../measure/box.js';

/** The widest gap, in pixels, between a popup and its opener. It leaves room for an arrow. */
const WIDEST_GAP = 24;
/** Edges or middles that are this close, in pixels, count as lined up. */
const SLACK = 28;
/** What sticks out less than this is lit by the hole's padding, near enough. */
const LEAST_OVERHANG = 12;
/** A badge or a spinner is smaller than this one way, and a popup is not. */
const LEAST_SIZE = 18;

export const isLargeEnough = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) >= LEAST_SIZE;

export const sticksOut = (box: Box, of: Box): boolean =>
  Math.max(of.left - box.left, of.top - box.top, box.right - of.right, box.bottom - of.bottom) >
  LEAST_OVERHANG;

/** Whether two boxes overlap, or face each other across a small gap. */
export function isBeside(a: Box, b: Box): boolean {
  const gapAcross = Math.max(a.left - b.right, b.left - a.right);
  const gapDown = Math.max(a.top - b.bottom, b.top - a.bottom);
  return Math.max(gapAcross, gapDown) <= WIDEST_GAP && Math.min(gapAcross, gapDown) <= 4;
}

const areLinedUp = (startA: number, endA: number, startB: number, endB: number): boolean =>
  [startA - startB, endA - endB, (startA + endA - startB - endB) / 2].some(
    (apart) => Math.abs(apart) <= SLACK,
  );

/** Whether a box lines up with its opener along the side that it is on, as a dropdown does and a toast does not. */
export function isLinedUp(box: Box, opener: Box): boolean {
  const isAtSide = box.left >= opener.right - SLACK / 2 || box.right <= opener.left + SLACK / 2;
  return (
    areLinedUp(box.left, box.right, opener.left, opener.right) ||
    (isAtSide && areLinedUp(box.top, box.bottom, opener.top, opener.bottom))
  );
}

/** Whether a box runs along the whole top or foot of the screen. */
export const isBanner = (box: Box, screen: Box): boolean =>
  widthOf(box) >= widthOf(screen) - 2 * SLACK &&
  Math.min(box.top - screen.top, screen.bottom - box.bottom) <= SLACK;

/** Whether a box is placed as a dialog, a drawer or a sheet: over the middle of the screen, down its side or on its foot. */
export function isPlacedAsDialog(box: Box, screen: Box): boolean {
  const [x, y] = [(screen.left + screen.right) / 2, (screen.top + screen.bottom) / 2];
  const isOverMiddle = box.left < x && x < box.right && box.top < y && y < box.bottom;
  const isOnFoot = box.bottom >= screen.bottom - 1;
  return isOverMiddle || isOnFoot || heightOf(box) >= heightOf(screen) - 2 * SLACK;
}
