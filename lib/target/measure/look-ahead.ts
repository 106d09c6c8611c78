import { areaOf, type Box } from './box.js';
import type { CoverFinder, Edge } from './covers.js';

/** In pixels. A thinner bar may be passed over, until the next full update finds it. */
const THINNEST_BAR = 16;

const OUTWARD: Record<Edge, number> = { top: -1, left: -1, bottom: 1, right: 1 };

/**
 * Makes a finder probe a little ahead of a moving edge, and not again until the edge has come that far.
 * A probe costs as much as the page is long, so a slow scroll should not pay for one on each frame.
 */
export function lookingAhead(findCover: CoverFinder): CoverFinder {
  /** How far each edge can go with no bar over it. */
  let clear: Partial<Box> = {};

  function isClear(seen: Box, edge: Edge): boolean {
    const limit = clear[edge];
    if (limit === undefined) return false;
    const beyond = (seen[edge] - limit) * OUTWARD[edge];
    if (beyond <= 0) return true;
    const ahead = limit + THINNEST_BAR * OUTWARD[edge];
    if (beyond > THINNEST_BAR || findCover({ ...seen, [edge]: ahead }, [edge])) return false;
    clear[edge] = ahead;
    return true;
  }

  return (seen, edges) => {
    if (!areaOf(seen)) clear = {};
    const doubtful = edges?.filter((edge) => !isClear(seen, edge));
    const cover = findCover(seen, doubtful);
    if (cover || !areaOf(seen)) return cover;
    if (!doubtful) clear = { ...seen };
    for (const edge of doubtful ?? []) clear[edge] = seen[edge];
  };
}
