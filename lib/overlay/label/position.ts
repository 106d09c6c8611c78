// Where the label and its arrow go. Floating UI works it out, from rectangles alone.
import {
  arrow,
  computePosition,
  flip,
  offset,
  type Placement,
  type Platform,
  shift,
  size,
} from '@floating-ui/dom';
import type { LabelOptions, Rect, Side } from '../types.js';
import { dock, isSideSettled, isVertical, keepOffHoles, type Size, sideOf, squeeze } from './middleware.js';

/** Keeps the arrow's tip this far from the label's rounded corners. */
const ARROW_INSET = 22;

export interface PositionRequest {
  label: HTMLElement;
  arrow: HTMLElement;
  /** The hole that the label is about. With none, the label is centred. */
  anchor: Rect | undefined;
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
  align?: LabelOptions['align'] | undefined;
  /** The start of a side above or below the hole is then on the right. */
  isRightToLeft?: boolean;
  /** Holds the label to this room, and returns its size there. */
  fit(room: Size): Size;
}

export interface Position extends Rect {
  /** None when the label is centred, or lies over the target. */
  side: Side | undefined;
  /** Pixels along the label's edge to where the arrow points at the hole. */
  arrowTip: number;
}

const OPPOSITE: Record<Side, Side> = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' };

export function sideOrder(placement: 'auto' | Side, isRightToLeft: boolean): Side[] {
  const lineEnd = isRightToLeft ? 'left' : 'right';
  const first = placement === 'auto' ? 'bottom' : placement;
  return [...new Set<Side>([first, OPPOSITE[first], 'bottom', 'top', lineEnd, OPPOSITE[lineEnd]])];
}

/**
 * Answers Floating UI's questions from what has been measured. The overlay's pixels are those of the viewport,
 * whatever the zoom, transform or writing mode around it, so the page need not be read again.
 */
function platformFor(
  { label, anchor, view, isRightToLeft }: PositionRequest,
  labelSize: () => Size,
): Partial<Platform> {
  return {
    getElementRects: () => ({ reference: anchor ?? view, floating: { x: 0, y: 0, ...labelSize() } }),
    getClippingRect: () => view,
    // The arrow counts as a point, its tip, and its parent is the label with its border.
    getDimensions: (element) => (element === label ? labelSize() : { width: 0, height: 0 }),
    getOffsetParent: () => ({ clientWidth: labelSize().width, clientHeight: labelSize().height }) as Element,
    convertOffsetParentRelativeRectToViewportRelativeRect: ({ rect }) => rect,
    getScale: () => ({ x: 1, y: 1 }),
    isElement: () => true,
    isRTL: () => !!isRightToLeft,
  };
}

export async function positionLabel(request: PositionRequest): Promise<Position> {
  const { anchor, others, view, natural, least, gap, align = 'center' } = request;
  const order = request.order.map((side): Placement => (align === 'center' ? side : `${side}-${align}`));
  let labelSize = natural;
  const { x, y, placement, middlewareData } = await computePosition(
    { getBoundingClientRect: () => DOMRect.fromRect(anchor ?? view) },
    request.label,
    {
      placement: order[0],
      strategy: 'fixed',
      platform: platformFor(request, () => labelSize) as Platform,
      middleware: [
        ...(anchor
          ? [
              offset(gap),
              flip((state) => ({
                mainAxis: !isSideSettled(state),
                crossAxis: false,
                flipAlignment: false,
                fallbackPlacements: order.slice(1),
              })),
              squeeze(least, view),
              keepOffHoles(others, order),
            ]
          : []),
        size({
          apply({ placement, middlewareData, availableWidth, availableHeight }) {
            const room = isVertical(placement) ? { height: availableHeight } : { width: availableWidth };
            labelSize = request.fit(
              anchor && !middlewareData.squeeze?.hasNoRoom ? { ...view, ...room } : view,
            );
          },
        }),
        shift({ crossAxis: true }),
        arrow({ element: request.arrow, padding: ARROW_INSET }),
        dock(view, !!anchor),
      ],
    },
  );
  const side = middlewareData.dock?.isDocked ? undefined : sideOf(placement);
  return { x, y, ...labelSize, side, arrowTip: middlewareData.arrow?.x ?? middlewareData.arrow?.y ?? 0 };
}
