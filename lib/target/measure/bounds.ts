import type { Region } from '../types.js';
import { areaOf, type Box, clearOf, cuttingEdges, EVERYWHERE, intersect } from './box.js';
import { clipsOf } from './clips.js';
import { coverFinderFor, type Edge } from './covers.js';
import { lookingAhead } from './look-ahead.js';
import { litBoxOf } from './region.js';

/** Where a target is, and how much of it shows. */
export interface TargetBounds {
  /** The whole target. */
  box: Box;
  /** The edges at which a scroller, a frame or a bar cuts it off. A hole must not pass them. */
  limit: Box;
  /** The part of it that is on screen and in the clear. None when nothing is. */
  visible: Box | undefined;
  /** The bars over it. */
  covers: Box[];
}

/** The edges with which a box that has moved would run into something. */
function leadingEdges(from: Box, to: Box): Edge[] {
  const down: Edge[] = to.top === from.top ? [] : [to.top < from.top ? 'top' : 'bottom'];
  const across: Edge[] = to.left === from.left ? [] : [to.left < from.left ? 'left' : 'right'];
  return [...down, ...across];
}

/**
 * Finds what clips and covers an element, which is the costly part, and returns the function that says where the
 * element is among those now. As it moves, only its leading edges are probed for another bar.
 */
export function trackBounds(
  element: Element,
  region?: Region,
  popups: readonly Element[] = [],
): () => TargetBounds | undefined {
  const clips = clipsOf(element, !!region);
  const findCover = lookingAhead(coverFinderFor(element, popups));
  const covers: Box[] = [];
  let last: Box | undefined;

  return () => {
    const box = litBoxOf(element, region);
    if (!box) return;
    // A popup is on top of any bar.
    const edges = popups.includes(element) ? [] : last && leadingEdges(last, box);
    last = box;
    const insides = clips.map((clip) => clip.box());
    const viewport = insides.pop() ?? EVERYWHERE;
    let limit = cuttingEdges(insides.reduce(intersect, EVERYWHERE), box);
    for (let at = 0; ; at++) {
      const seen = [box, limit, viewport].reduce(intersect);
      // Cutting one bar off can bring the edge to another.
      const cover = covers[at] ?? findCover(seen, edges);
      if (!cover) return { box, limit, visible: areaOf(seen) ? seen : undefined, covers };
      covers[at] = cover;
      if (areaOf(intersect(cover, seen))) limit = intersect(limit, clearOf(cover, seen));
    }
  };
}

export const boundsOf = (element: Element, region?: Region): TargetBounds | undefined =>
  trackBounds(element, region)();
