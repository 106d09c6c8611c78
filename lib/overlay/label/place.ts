import { setAttributes, setStyles } from '../../dom/elements.js';
import { centreOf, clamp, isOpen } from '../dim/holes.js';
import type { LabelOptions, Layout, Rect } from '../types.js';
import type { Fitter } from './fit.js';
import type { Label } from './label.js';
import { chooseSide, footprint, isVertical, overlaps, sideOrder } from './sides.js';

/** Pixels between the label and the edge of the screen. */
const MARGIN = 8;
/** Pixels between hole and label: enough for a boxed label's pointer, or a bare one's drawn arrow. */
const BOXED_GAP = 14;
const BARE_GAP = 52;
/** Keeps the arrow's tip this far from the label's rounded corners. */
const ARROW_INSET = 22;

export interface Placement {
  label: Label;
  fitter: Fitter;
  options: LabelOptions;
  holes: Rect[];
  viewport: Rect;
  isRightToLeft: boolean;
}

/** The part of a hole that is on screen, or its nearest point if none is. */
function onScreen(hole: Rect, viewport: Rect): DOMRect {
  const clampX = (x: number): number => clamp(x, viewport.x, viewport.x + viewport.width);
  const clampY = (y: number): number => clamp(y, viewport.y, viewport.y + viewport.height);
  const x = clampX(hole.x);
  const y = clampY(hole.y);
  return new DOMRect(x, y, clampX(hole.x + hole.width) - x, clampY(hole.y + hole.height) - y);
}

/** Sizes the label, and puts it beside the first hole, or in the middle when there is none. */
export function placeLabel(placement: Placement): Layout {
  const { label, fitter, options, holes, viewport, isRightToLeft } = placement;
  const view = {
    x: viewport.x + MARGIN,
    y: viewport.y + MARGIN,
    width: viewport.width - 2 * MARGIN,
    height: viewport.height - 2 * MARGIN,
  };
  const [hole, ...others] = holes;
  const anchor = hole && onScreen(hole, viewport);
  const hasArrow = options.arrow !== false;
  const gap = hasArrow && label.element.classList.contains('bare') ? BARE_GAP : BOXED_GAP;
  const sizes = fitter.measure(view);
  const order = sideOrder(options.placement ?? 'auto', isRightToLeft);
  const room = anchor && chooseSide({ anchor, others, view, gap, order, ...sizes });
  const side = room?.side;
  const size = fitter.fit(room ?? view);
  setAttributes(label.element, { 'data-side': side });
  label.arrow.hidden = !(hasArrow && side && hole && isOpen(hole) && overlaps(hole, viewport));

  const [centreX, centreY] = centreOf(view);
  let x = centreX - size.width / 2;
  // Over a target that leaves no room, the foot of the screen hides the least.
  let y = anchor ? view.y + view.height - size.height : centreY - size.height / 2;
  if (anchor && side) {
    const beside = footprint(anchor, size, side, gap);
    x = clamp(beside.x, view.x, view.x + view.width - size.width);
    y = clamp(beside.y, view.y, view.y + view.height - size.height);
    const [anchorX, anchorY] = centreOf(anchor);
    const [along, length] = isVertical(side) ? [anchorX - x, size.width] : [anchorY - y, size.height];
    const tip = options.arrow === 'center' ? length / 2 : clamp(along, ARROW_INSET, length - ARROW_INSET);
    setStyles(label.arrow, { '--_arrow': tip });
  }
  // Text is sharp only on whole device pixels.
  const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;
  return {
    holes: holes.map(({ x, y, width, height }) => ({ x, y, width, height })),
    label: { x: snap(x), y: snap(y), ...size },
    side,
  };
}
