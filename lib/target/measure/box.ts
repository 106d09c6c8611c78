/** A rectangle by its edges, which may be infinite. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const areaOf = (box: Box): number => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box)) || 0;

export const rectOf = (box: Box): Record<'x' | 'y' | 'width' | 'height', number> => ({
  x: box.left,
  y: box.top,
  width: widthOf(box),
  height: heightOf(box),
});

export const intersect = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const unite = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});

export const grow = (box: Box, by: number): Box => ({
  left: box.left - by,
  top: box.top - by,
  right: box.right + by,
  bottom: box.bottom + by,
});

/** Scales a box about the origin, then moves it. */
export const project = (box: Box, scaleX: number, scaleY: number, x = 0, y = 0): Box => ({
  left: x + box.left * scaleX,
  top: y + box.top * scaleY,
  right: x + box.right * scaleX,
  bottom: y + box.bottom * scaleY,
});

/** The edges of `clip` that cut into `box`; the others are infinite. Less than a pixel is rounding. */
export const cuttingEdges = (clip: Box, box: Box): Box => ({
  left: clip.left > box.left + 1 ? clip.left : -Infinity,
  top: clip.top > box.top + 1 ? clip.top : -Infinity,
  right: clip.right < box.right - 1 ? clip.right : Infinity,
  bottom: clip.bottom < box.bottom - 1 ? clip.bottom : Infinity,
});

/** The half-plane beside `cover` that keeps the most of `box`. */
export const clearOf = (cover: Box, box: Box): Box =>
  [{ top: cover.bottom }, { bottom: cover.top }, { left: cover.right }, { right: cover.left }]
    .map((edge) => ({ ...EVERYWHERE, ...edge }))
    .reduce((best, side) => (areaOf(intersect(side, box)) > areaOf(intersect(best, box)) ? side : best));

/**
 * How far to scroll along one axis so that a span is in view: not at all when it is, else to the middle.
 * A span longer than the view is left alone while it fills half of it, and else shown from its start.
 */
export function scrollNeeded(start: number, end: number, viewStart: number, viewEnd: number): number {
  const room = viewEnd - viewStart;
  const seen = Math.min(end, viewEnd) - Math.max(start, viewStart);
  if (end - start > room) return seen > room / 2 ? 0 : start - viewStart;
  const spare = room - (end - start);
  // In the middle, a long span would leave the label too little room on either side.
  const lead = spare / (spare < room / 2 ? 16 : 2);
  return seen > end - start - 1 ? 0 : start - viewStart - lead;
}

/** How far to scroll so that a span is at the start, the middle or the end of the view, or at whichever end is nearer. */
export function scrollToAlign(
  block: 'start' | 'center' | 'end' | 'nearest',
  [start, end]: [number, number],
  [viewStart, viewEnd]: [number, number],
): number {
  const [toStart, toEnd] = [start - viewStart, end - viewEnd];
  // With one edge inside and one outside, the shorter way brings in the most.
  const nearest = toStart * toEnd <= 0 ? 0 : Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
  return { start: toStart, center: (toStart + toEnd) / 2, end: toEnd, nearest }[block];
}
