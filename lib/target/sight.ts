import { type Box, clearOf, cuttingEdges, EVERYWHERE, intersect } from './box.js';
import { clipsOf } from './clips.js';
import { coverOf } from './covers.js';
import { seenBoxOf } from './measure.js';

/** Where a target is, and how much of it shows. */
export interface Sighting {
  /** The whole target. */
  box: Box;
  /** The edges at which a scroller, a frame or a bar cuts it off. A hole must not pass them. */
  limit: Box;
  /** The bars over it. */
  covers: Box[];
}

export function sight(element: Element): Sighting | undefined {
  const box = seenBoxOf(element);
  if (!box) return;
  const clips = clipsOf(element).map((clip) => clip.box);
  const viewport = clips.pop() ?? EVERYWHERE;
  let limit = cuttingEdges(clips.reduce(intersect, EVERYWHERE), box);
  const seen = (): Box => [box, limit, viewport].reduce(intersect);
  const covers: Box[] = [];
  // Cutting one bar off can bring the edge to another.
  for (let cover = coverOf(element, seen()); cover; cover = coverOf(element, seen())) {
    covers.push(cover);
    limit = intersect(limit, clearOf(cover, seen()));
  }
  return { box, limit, covers };
}
