import type { HoleOptions, Rect, Side } from '../types.js';

type Edges = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** Something to light: its box, and the edges that its hole must not pass. */
export interface HoleBounds {
  box: Edges;
  limit: Edges;
}

export interface PopupBounds extends HoleBounds {
  /** With this, the hole is the popup's own outline, with no padding. */
  ownRadius?: number | undefined;
  /** The label has opened it, and does not give way to it. */
  isOverLabel?: boolean;
}

/** Every named shape is a rounded rectangle, so any one can morph into any other. */
export interface Hole extends Rect {
  radius: number;
  /** A custom outline, in place of the rounded rectangle. */
  path?: string;
  /** It is around something that a target has open. */
  isPopup?: boolean;
}

const DEFAULT_PADDING = 8;
const DEFAULT_RADIUS = 8;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The rectangle around a centre, cut to the limit. */
function around(x: number, y: number, halfWidth: number, halfHeight: number, limit: Edges): Rect {
  const left = clamp(x - halfWidth, limit.left, limit.right);
  const top = clamp(y - halfHeight, limit.top, limit.bottom);
  const right = clamp(x + halfWidth, left, limit.right);
  const bottom = clamp(y + halfHeight, top, limit.bottom);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const centreOf = ({ x, y, width, height }: Rect): [x: number, y: number] => [
  x + width / 2,
  y + height / 2,
];

export const isOpen = ({ width, height }: Rect): boolean => width > 0 && height > 0;

/** The area that two rectangles share. */
export const overlapOf = (a: Rect, b: Rect): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

function paddingBySide(padding: NonNullable<HoleOptions['padding']>): Edges {
  const on = (side: Side): number =>
    typeof padding === 'number' ? padding : (padding[side] ?? DEFAULT_PADDING);
  return { left: on('left'), top: on('top'), right: on('right'), bottom: on('bottom') };
}

export function holeFor({ box, limit }: HoleBounds, options: HoleOptions = {}): Hole {
  const { shape = 'rounded', padding = DEFAULT_PADDING, radius = DEFAULT_RADIUS } = options;
  const { left, top, right, bottom } = box;
  const seen = around((left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2, limit);
  if (!isOpen(seen)) return { ...seen, radius: 0 };

  const { width, height } = seen;
  const sides = paddingBySide(padding);
  const [x, y] = centreOf(seen);
  // A circle hugs a round target, yet never cuts the corners off a square one.
  const reach = Math.max(
    Math.max(width, height) / 2 + Math.max(...Object.values(sides)),
    Math.hypot(width, height) / 2,
  );
  const [across, down] = [sides.right + sides.left, sides.bottom + sides.top];
  const rect =
    shape === 'circle'
      ? around(x, y, reach, reach, limit)
      : around(
          x + across / 2 - sides.left,
          y + down / 2 - sides.top,
          (width + across) / 2,
          (height + down) / 2,
          limit,
        );
  const roundest = Math.min(rect.width, rect.height) / 2;
  if (typeof shape === 'function') return { ...rect, radius: roundest, path: shape({ ...rect }) };
  return {
    ...rect,
    radius: { rect: 0, rounded: Math.min(radius, roundest), circle: roundest, pill: roundest }[shape],
  };
}

/** A step's shape was chosen for its target, and would cut the corners off a list. */
export function holeForPopup(bounds: PopupBounds, options: HoleOptions = {}): Hole {
  const shape = options.shape === 'rect' ? 'rect' : 'rounded';
  const padding = clamp(Math.min(...Object.values(paddingBySide(options.padding ?? {}))), 0, DEFAULT_PADDING);
  const { ownRadius: radius } = bounds;
  return {
    ...holeFor(bounds, radius === undefined ? { shape, padding } : { padding: 0, radius }),
    isPopup: true,
  };
}

/** The smallest rectangle that holds some others. */
export function rectAround(rects: Rect[]): Rect {
  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  const right = Math.max(...rects.map((rect) => rect.x + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.y + rect.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** The rounded rectangle, always with the same commands, so that two paths interpolate. */
export function roundedPath({ x, y, width, height, radius }: Hole): string {
  const right = x + width;
  const bottom = y + height;
  const arcTo = (toX: number, toY: number): string => `A${radius} ${radius} 0 0 1 ${toX} ${toY}`;
  return (
    `M${x + radius} ${y}H${right - radius}${arcTo(right, y + radius)}` +
    `V${bottom - radius}${arcTo(right - radius, bottom)}` +
    `H${x + radius}${arcTo(x, bottom - radius)}` +
    `V${y + radius}${arcTo(x + radius, y)}Z`
  );
}

export const pathOf = (hole: Hole): string => hole.path ?? roundedPath(hole);

/** This many holes are each cut from a layer of their own, which lets them morph. */
export const MORPHING_HOLES = 8;

/** A path for each layer of a mask. Hundreds of layers are slow to draw, so later holes share one unless they overlap. */
export function pathsByLayer(holes: Hole[]): string[] {
  const shared: Hole[][] = [];
  // A custom path may reach past its rectangle.
  const isApart = (one: Hole, other: Hole): boolean => !one.path && !other.path && !overlapOf(one, other);
  for (const hole of holes.slice(MORPHING_HOLES).filter(isOpen)) {
    const layer = shared.find((others) => others.every((other) => isApart(hole, other)));
    if (layer) layer.push(hole);
    else shared.push([hole]);
  }
  return [
    ...holes.slice(0, MORPHING_HOLES).map(pathOf),
    ...shared.map((layer) => layer.map(pathOf).join('')),
  ];
}

/** The hole shrunk to its centre: where it grows from, and what it closes to. */
export function closed(hole: Rect): Hole {
  const [x, y] = centreOf(hole);
  return { x, y, width: 0, height: 0, radius: 0 };
}

/** The hole part of the way through a morph. */
export function between(from: Hole, to: Hole, progress: number): Hole {
  const mix = (key: keyof Rect | 'radius'): number => from[key] + (to[key] - from[key]) * progress;
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height'), radius: mix('radius') };
}

const MEASURES = ['x', 'y', 'width', 'height', 'radius'] as const;

export type Offset = [x: number, y: number];

export const shifted = (hole: Hole, [x, y]: Offset): Hole => ({ ...hole, x: hole.x + x, y: hole.y + y });

/** How far the holes have moved, if they have all moved alike and changed in no other way. */
export function offsetBetween(from: Hole[], to: Hole[]): Offset | undefined {
  const offset: Offset = from[0] && to[0] ? [to[0].x - from[0].x, to[0].y - from[0].y] : [0, 0];
  const isShifted = (hole: Hole, at: number): boolean => {
    const [was, is] = [shifted(hole, offset), to[at] as Hole];
    return was.path === is.path && MEASURES.every((key) => Math.abs(was[key] - is[key]) < 0.01);
  };
  return from.length === to.length && from.every(isShifted) ? offset : undefined;
}

/** The square of a disc that holds all the rectangles, with a margin. */
export function discAround(rects: Rect[], margin: number): Rect {
  const corners = rects.flatMap(({ x, y, width, height }) =>
    [x, x + width].flatMap((cornerX) => [y, y + height].map((cornerY) => [cornerX, cornerY] as const)),
  );
  const [centreX, centreY] = centreOf(rectAround(rects));
  const radius = margin + Math.max(...corners.map(([x, y]) => Math.hypot(x - centreX, y - centreY)));
  return { x: centreX - radius, y: centreY - radius, width: radius * 2, height: radius * 2 };
}
