import { ancestors, isOwnElement, styleOf } from '../../dom/tree.js';
import { areaOf, type Box, grow, heightOf, intersect, unite, widthOf } from './box.js';
import { boxOf, fillsScreen, toViewport } from './measure.js';

/** Far enough in from an edge to be on the target, whatever the rounding. */
const PROBE_INSET = 1;

/** An edge is probed this far from each end. A bar lies over both points; a floating button does not. */
const PROBE_SHARE = 0.2;

/** A layer this much of the viewport both ways is a backdrop or a panel, not a bar to scroll clear of. */
const BACKDROP_SHARE = 0.75;

const isPinned = (element: Element): boolean => /fixed|sticky/.test(styleOf(element).position);

const isScrolling = (element: Element): boolean =>
  /auto|scroll/.test(styleOf(element).overflowY) && element.scrollHeight > element.clientHeight;

const isBackdrop = (box: Box): boolean => fillsScreen(box, document.documentElement, BACKDROP_SHARE);

/** The page's elements at a point of the viewport, topmost first, as seen from one of its elements. */
export function elementsAt(x: number, y: number, from: Element): Element[] {
  const unit = toViewport({ left: 0, top: 0, right: 1, bottom: 1 }, from);
  const point = [(x - unit.left) / widthOf(unit), (y - unit.top) / heightOf(unit)] as const;
  return (from.getRootNode() as Document)
    .elementsFromPoint(...point)
    .filter(({ localName }) => !/^footlight-(tour|hint|editor)$/.test(localName));
}

/** Follows a hit into shadow roots. */
function innermost(x: number, y: number, hit: Element): Element {
  const child = hit.shadowRoot?.firstElementChild;
  const [inner] = child ? elementsAt(x, y, child) : [];
  return inner && inner.getRootNode() === hit.shadowRoot ? innermost(x, y, inner) : hit;
}

/** An edge of a box. */
export type Edge = keyof Box;

const EDGES: readonly Edge[] = ['top', 'bottom', 'left', 'right'];

/** Gives a bar that lies over one of these edges of `seen`, the part of a target that is in view. */
export type CoverFinder = (seen: Box, edges?: readonly Edge[]) => Box | undefined;

/** A bar is what does not scroll with the target. The target's own `popups` are none. */
export function coverFinderFor(target: Element, popups: readonly Element[]): CoverFinder {
  const family = ancestors(target);
  const scroller = family.slice(1).find(isScrolling);
  // A bar may be in any document or shadow root around the target.
  const viewpoints = new Map(family.map((element) => [element.getRootNode(), element]));
  const aroundPopups = popups.flatMap(ancestors);

  function barAt([x, y]: Point, seen: Box): Box | undefined {
    for (const viewpoint of viewpoints.values()) {
      for (const hit of elementsAt(x, y, viewpoint)) {
        if (family.includes(hit)) break;
        const line = ancestors(innermost(x, y, hit));
        if (line.includes(target)) break;
        const own = line.filter((element) => !family.includes(element));
        // Nor is a node of the user's that is in the label.
        if (own.some((element) => aroundPopups.includes(element) || isOwnElement(element))) continue;
        if (!own.some(isPinned) && (!scroller || line.includes(scroller))) continue;
        // What is pinned may be flat, or a see-through layer, with the bar inside it.
        const bar = own
          .map((element) => boxOf(element))
          .findLast((box) => areaOf(intersect(box, seen)) && !isBackdrop(box));
        if (bar) return bar;
      }
    }
  }

  return (seen, edges = EDGES) => {
    for (const edge of areaOf(seen) ? edges : []) {
      const [first, second] = probesOn(seen, edge);
      const bar = barAt(first, seen);
      // The two differ where each cell of a table's head is sticky by itself.
      const other = bar && barAt(second, seen);
      if (other) return unite(bar, other);
    }
  };
}

type Point = [x: number, y: number];

function probesOn(seen: Box, edge: Edge): [Point, Point] {
  const inner = grow(seen, -PROBE_INSET);
  const [insetX, insetY] = [widthOf(seen) * PROBE_SHARE, heightOf(seen) * PROBE_SHARE];
  const at = inner[edge];
  if (edge === 'top' || edge === 'bottom') {
    return [
      [inner.left + insetX, at],
      [inner.right - insetX, at],
    ];
  }
  return [
    [at, inner.top + insetY],
    [at, inner.bottom - insetY],
  ];
}
