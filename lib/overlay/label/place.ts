import { setAttributes, setStyles } from '../../dom/elements.js';
import { clamp, type Hole, overlapOf, rectAround } from '../dim/holes.js';
import type { LabelOptions, Layout, Rect } from '../types.js';
import type { Fitter } from './fit.js';
import type { Label } from './label.js';
import { isVertical } from './middleware.js';
import { type Position, sideOrder } from './position.js';
import type { Positioner } from './slide.js';

/** Pixels between the label and the edge of the screen. */
const MARGIN = 8;
/** Pixels between hole and label: enough for a boxed label's pointer, or a bare one's drawn arrow. */
const BOXED_GAP = 14;
const BARE_GAP = 52;

export interface PlaceRequest {
  label: Label;
  fitter: Fitter;
  positioner: Positioner;
  options: LabelOptions;
  holes: Hole[];
  viewport: Rect;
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
  if (!first || !popups.length) return positionBy(first);
  const tried: { anchor: Rect; hidden: number }[] = [];
  for (const anchor of [first, rectAround([first, ...popups]), ...popups]) {
    const position = await positionBy(anchor);
    const hidden = popups.reduce((sum, popup) => sum + overlapOf(popup, position), 0);
    if (!hidden) return position;
    tried.push({ anchor, hidden });
  }
  return positionBy(tried.reduce((best, other) => (other.hidden < best.hidden ? other : best)).anchor);
}

/** Sizes the label and sets its arrow, and gives its place beside the first hole. Once overtaken, it gives nothing. */
export async function placeLabel(request: PlaceRequest): Promise<Layout | undefined> {
  const { label, fitter, positioner, options, holes, viewport, isRightToLeft, isOvertaken } = request;
  const view = {
    x: viewport.x + MARGIN,
    y: viewport.y + MARGIN,
    width: viewport.width - 2 * MARGIN,
    height: viewport.height - 2 * MARGIN,
  };
  const [hole] = holes;
  const hasArrow = options.arrow !== false;
  const sizes = fitter.measure(view);
  const { x, y, width, height, side, arrowTip } = await clearOfPopups(holes, (anchor) =>
    positioner({
      ...sizes,
      label: label.element,
      arrow: label.arrow,
      anchor: anchor && onScreen(anchor, viewport),
      others: holes.filter((other) => other !== anchor),
      view,
      gap: options.offset ?? (hasArrow && label.element.classList.contains('bare') ? BARE_GAP : BOXED_GAP),
      align: options.align,
      isRightToLeft,
      order: sideOrder(options.placement ?? 'auto', isRightToLeft),
      fit: (room) => (isOvertaken() ? sizes.natural : fitter.fit(room)),
    }),
  );
  if (isOvertaken()) return;

  setAttributes(label.element, { 'data-side': side });
  label.arrow.hidden = !(hasArrow && side && hole && overlapOf(hole, viewport));
  if (side) {
    const middle = (isVertical(side) ? width : height) / 2;
    setStyles(label.arrow, { '--_arrow': options.arrow === 'center' ? middle : arrowTip });
  }
  return {
    holes: holes.map(({ x, y, width, height }) => ({ x, y, width, height })),
    label: { x: snap(x), y: snap(y), width, height },
    side,
  };
}
