import { centreOf } from '../dim/holes.js';
import type { Rect, Side } from '../types.js';

export interface Size {
  width: number;
  height: number;
}

export interface SideRequest {
  /** The hole that the label is about. */
  anchor: Rect;
  /** The other holes, which it should not hide. */
  others: Rect[];
  /** Where the label may be. */
  view: Rect;
  /** The label's size when nothing squeezes it. */
  natural: Size;
  /** The smallest size at which it is still of use. */
  least: Size;
  /** The space between hole and label. */
  gap: number;
  /** The sides to try, best first. */
  order: Side[];
}

export const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

const OPPOSITE: Record<Side, Side> = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' };

export function sideOrder(placement: 'auto' | Side, isRightToLeft: boolean): Side[] {
  const lineEnd = isRightToLeft ? 'left' : 'right';
  const first = placement === 'auto' ? 'bottom' : placement;
  return [...new Set<Side>([first, OPPOSITE[first], 'bottom', 'top', lineEnd, OPPOSITE[lineEnd]])];
}

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Where something of this size lies when it is centred on one side of the anchor. */
export function footprint(anchor: Rect, { width, height }: Size, side: Side, gap: number): Rect {
  const [centreX, centreY] = centreOf(anchor);
  const beside = {
    top: { y: anchor.y - gap - height },
    bottom: { y: anchor.y + anchor.height + gap },
    left: { x: anchor.x - gap - width },
    right: { x: anchor.x + anchor.width + gap },
  };
  return { x: centreX - width / 2, y: centreY - height / 2, width, height, ...beside[side] };
}

/**
 * The first side on which the whole label fits; failing that the roomiest that it can be squeezed into.
 * Gives the side and its room, or nothing when the label must lie over the target.
 */
export function chooseSide(request: SideRequest): (Size & { side: Side }) | undefined {
  const { anchor, others, view, natural, least, gap, order } = request;
  const candidates = order.map((side) => {
    const [start, length] = isVertical(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const isBefore = side === 'top' || side === 'left';
    const edge = isBefore ? anchor[start] - gap : anchor[start] + anchor[length] + gap;
    const room = isBefore ? edge - view[start] : view[start] + view[length] - edge;
    return {
      side,
      width: view.width,
      height: view.height,
      [length]: Math.min(room, view[length]),
      fits: room >= natural[length],
      isUsable: room >= least[length],
      isClear: !others.some((other) => overlaps(other, footprint(anchor, natural, side, gap))),
    };
  });
  const shown = ({ width, height }: Size): number => Math.min(width, natural.width) * height;
  return (
    candidates.find(({ fits, isClear }) => fits && isClear) ??
    candidates.find(({ fits }) => fits) ??
    candidates.filter(({ isUsable }) => isUsable).sort((a, b) => shown(b) - shown(a))[0]
  );
}
