import { setStyles } from '../../dom/elements.js';
import { clamp, type Hole, isOpen, overlapOf, rectAround } from '../dim/holes.js';
import type { LabelOptions, Layout, Rect } from '../types.js';
import type { Fitter } from './fit.js';
import type { Label } from './label.js';
import { isVertical, type Size } from './middleware.js';
import { type Position, sideOrder } from './position.js';
import type { RenderedLabel } from './rendered.js';
import type { Positioner } from './slide.js';

/** Pixels between the label and the edge of the screen. */
const MARGIN = 8;
/** Pixels between hole and label: enough for a boxed label's pointer, or a bare one's drawn arrow. */
const BOXED_GAP = 14;
const BARE_GAP = 52;
const TYPING_GAP = 10;
/** Room is made around a target, and its hole is larger by a padding, which is seldom more than this. */
const PADDING_ALLOWED = 16;
const PHONE_WIDTH = 360;

export interface PlaceRequest {
  label: Label | RenderedLabel;
  fitter: Fitter;
  positioner: Positioner;
  options: LabelOptions;
  holes: Hole[];
  viewport: Rect;
  pinch: number;
  typing: Rect | undefined;
  isRightToLeft: boolean;
  /** A newer request has been made, or the label has gone. */
  isOvertaken(): boolean;
}

/** The part of a hole that is on screen, or its nearest point if none is. */
function onScreen(hole: Rect, viewport: Rect): Rect {
  const clampX = (x: number): number => clamp(x, viewport.x, viewport.x + viewport.width);
  const clampY = (y: number): number => clamp(y, viewport.y, viewport.y + viewport.height);
  const x = clampX(hole.x);
  const y = clampY(hole.y);
  return { x, y, width: clampX(hole.x + hole.width) - x, height: clampY(hole.y + hole.height) - y };
}

/** Text is sharp only on whole device pixels. */
const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;

/** Beside the first hole, unless that hides another, and there is a place beside them all that hides none. */
async function clearOfHoles(
  [first, ...others]: Hole[],
  positionBy: (anchor?: Rect) => Promise<Position>,
): Promise<Position> {
  const hides = (position: Position): boolean => others.some((hole) => overlapOf(hole, position));
  const position = await positionBy(first);
  if (!first || !hides(position)) return position;
  const together = await positionBy(rectAround([first, ...others.filter(isOpen)]));
  return together.side && !hides(together) ? together : positionBy(first);
}

/**
 * Tries the label beside the first hole. Where that hides a popup, it tries beside the hole and its popups together,
 * and then beside each popup, and settles for what hides least.
 */
async function clearOfPopups(
  holes: Hole[],
  positionBy: (anchor?: Rect) => Promise<Position>,
): Promise<Position> {
  const [first] = holes;
  const popups = holes.filter(({ isPopup }) => isPopup);
  if (!first || !popups.length) return clearOfHoles(holes, positionBy);
  const tried: { anchor: Rect; hidden: number }[] = [];
  for (const anchor of [first, rectAround([first, ...popups]), ...popups]) {
    const position = await positionBy(anchor);
    const hidden = popups.reduce((sum, popup) => sum + overlapOf(popup, position), 0);
    if (!hidden) return position;
    tried.push({ anchor, hidden });
  }
  return positionBy(tried.reduce((best, other) => (other.hidden < best.hidden ? other : best)).anchor);
}

/**
 * The label's own pixels for each of the page's. A pinch magnifies it for as long as it has a phone's width of room.
 * From there on it keeps its size on the glass, as it does on a page that a phone has shrunk.
 */
const densityIn = ({ width, height }: Rect, pinch: number): number =>
  Math.min(pinch, Math.max(1, PHONE_WIDTH / Math.min(width, height)));

const scaled = <Shape extends Rect>(rect: Shape, by: number): Shape => ({
  ...rect,
  x: rect.x * by,
  y: rect.y * by,
  width: rect.width * by,
  height: rect.height * by,
});

/** Puts the label at the head or the foot of the view, whichever is further from the typing. It leaves the screen before it covers that. */
function clearOfTyping(typing: Rect, view: Rect, least: Size, fitter: Fitter): Position {
  const above = typing.y - TYPING_GAP - view.y;
  const below = view.y + view.height - (typing.y + typing.height + TYPING_GAP);
  const room = Math.max(above, below, 0);
  const size = fitter.fit({ width: view.width, height: room }, room < least.height);
  const taken = Math.min(room, size.height);
  const y = above > below ? view.y + taken - size.height : view.y + view.height - taken;
  return { ...size, x: view.x + (view.width - size.width) / 2, y, side: undefined, arrowTip: 0 };
}

export interface Placed {
  layout: Layout;
  /** The height that the label would take beside its hole, if it is short of room. Otherwise 0. */
  wantedRoom: number;
}

/** Sizes the label and sets its arrow, and gives its place beside the first hole. Once overtaken, it gives nothing. */
export async function placeLabel(request: PlaceRequest): Promise<Placed | undefined> {
  const { label, fitter, positioner, options, isRightToLeft, isOvertaken } = request;
  const density = densityIn(request.viewport, request.pinch);
  const viewport = scaled(request.viewport, density);
  const holes = request.holes.map((hole) => scaled(hole, density));
  const typing = request.typing && scaled(request.typing, density);
  const view = {
    x: viewport.x + MARGIN,
    y: viewport.y + MARGIN,
    width: viewport.width - 2 * MARGIN,
    height: viewport.height - 2 * MARGIN,
  };
  const [hole] = holes;
  const hasArrow = options.arrow !== false;
  const gap = options.offset ?? (hasArrow && label.frame.classList.contains('bare') ? BARE_GAP : BOXED_GAP);
  setStyles(label.frame, { scale: density === 1 ? undefined : `${1 / density}` });
  const sizes = fitter.measure(view);
  const beside = await clearOfPopups(holes, (anchor) =>
    positioner({
      ...sizes,
      label: label.frame,
      // Floating UI is told that the arrow is a point, so any element but the frame can stand for it.
      arrow: label.arrow ?? label.element,
      anchor: anchor && onScreen(anchor, viewport),
      others: holes.filter((other) => other !== anchor),
      view,
      gap,
      align: options.align,
      isRightToLeft,
      order: sideOrder(options.placement ?? 'auto', isRightToLeft),
      fit: (room) => (isOvertaken() ? sizes.natural : fitter.fit(room)),
    }),
  );
  if (isOvertaken()) return;
  const position =
    typing && overlapOf(typing, beside) ? clearOfTyping(typing, view, sizes.least, fitter) : beside;
  const { side, arrowTip } = position;

  const middle = (side && isVertical(side) ? position.width : position.height) / 2;
  const along = options.arrow === 'center' ? middle : arrowTip;
  label.point(side, hasArrow && side && hole && overlapOf(hole, viewport) ? along : undefined);
  const isShort = side ? position.height < sizes.natural.height && isVertical(side) : !!(hole ?? typing);
  const { x, y, width, height } = scaled(position, 1 / density);
  return {
    layout: {
      holes: request.holes.map(({ x, y, width, height }) => ({ x, y, width, height })),
      label: { x: snap(x), y: snap(y), width, height },
      side,
    },
    wantedRoom: isShort ? (sizes.natural.height + gap + MARGIN) / density + PADDING_ALLOWED : 0,
  };
}
