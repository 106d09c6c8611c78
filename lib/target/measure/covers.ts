import { ancestors, styleOf } from '../../dom/tree.js';
import { areaOf, type Box, grow, heightOf, intersect, unite, widthOf } from './box.js';
import { boxOf, toViewport, viewportOf } from './measure.js';

/** Far enough in from an edge to be on the target, whatever the rounding. */
const PROBE_INSET = 1;

/** An edge is probed this far from each end. A bar lies over both points; a floating button does not. */
const PROBE_SHARE = 0.2;

/** A layer this much of the viewport both ways is a backdrop or a panel, not a bar to scroll clear of. */
const BACKDROP_SHARE = 0.75;

const isPinned = (element: Element): boolean => /fixed|sticky/.test(styleOf(element).position);

const isScrolling = (element: Element): boolean =>
  /auto|scroll/.test(styleOf(element).overflowY) && element.scrollHeight > element.clientHeight;

function isBackdrop(box: Box): boolean {
  const viewport = viewportOf(document.documentElement);
  return (
    widthOf(box) > widthOf(viewport) * BACKDROP_SHARE && heightOf(box) > heightOf(viewport) * BACKDROP_SHARE
  );
}

/** The page's elements at a point of the viewport, topmost first, as seen from one of its elements. */
export function elementsAt(x: number, y: number, from: Element): Element[] {
  const unit = toViewport({ left: 0, top: 0, right: 1, bottom: 1 }, from);
  const point = [(x - unit.left) / widthOf(unit), (y - unit.top) / heightOf(unit)] as const;
  return (from.getRootNode() as Document)
    .elementsFromPoint(...point)
    .filter(({ localName }) => !/^footlight-(tour|hint)$/.test(localName));
}

/** Follows a hit into shadow roots. */
function innermost(x: number, y: number, hit: Element): Element {
  const child = hit.shadowRoot?.firstElementChild;
  const [inner] = child ? elementsAt(x, y, child) : [];
  return inner && inner.getRootNode() === hit.shadowRoot ? innermost(x, y, inner) : hit;
}

/** A bar that lies over an edge of `seen`, the part of a target that is in view, and does not scroll with it. */
export function coverOf(target: Element, seen: Box): Box | undefined {
  if (!areaOf(seen)) return;
  const family = ancestors(target);
  const scroller = family.slice(1).find(isScrolling);
  // A bar may be in any document or shadow root around the target.
  const viewpoints = new Map(family.map((element) => [element.getRootNode(), element]));

  function barAt(x: number, y: number): Box | undefined {
    for (const viewpoint of viewpoints.values()) {
      for (const hit of elementsAt(x, y, viewpoint)) {
        if (family.includes(hit)) break;
        const line = ancestors(innermost(x, y, hit));
        if (line.includes(target)) break;
        const own = line.filter((element) => !family.includes(element));
        if (!own.some(isPinned) && (!scroller || line.includes(scroller))) continue;
        // What is pinned may be flat, or a see-through layer, with the bar inside it.
        const bar = own
          .map((element) => boxOf(element))
          .findLast((box) => areaOf(intersect(box, seen)) && !isBackdrop(box));
        if (bar) return bar;
      }
    }
  }

  const { left, top, right, bottom } = grow(seen, -PROBE_INSET);
  const insetX = widthOf(seen) * PROBE_SHARE;
  const insetY = heightOf(seen) * PROBE_SHARE;
  for (const [x, y, otherX, otherY] of [
    [left + insetX, top, right - insetX, top],
    [left + insetX, bottom, right - insetX, bottom],
    [left, top + insetY, left, bottom - insetY],
    [right, top + insetY, right, bottom - insetY],
  ] as const) {
    const bar = barAt(x, y);
    // The two differ where each cell of a table's head is sticky by itself.
    const other = bar && barAt(otherX, otherY);
    if (other) return unite(bar, other);
  }
}
