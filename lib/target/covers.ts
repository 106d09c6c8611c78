import { areaOf, type Box, heightOf, intersect, widthOf } from './box.js';
import { boxOf, toViewport, viewportOf } from './measure.js';
import { frameOf, lineage, styleOf } from './tree.js';

/** Far enough in from an edge to be on the target, whatever the rounding. */
const PROBE_INSET = 1;

/** A layer this much of the viewport both ways is a backdrop or a panel, not a bar to scroll clear of. */
const BACKDROP_SHARE = 0.75;

const isPinned = (element: Element): boolean => /fixed|sticky/.test(styleOf(element).position);

/** The page's elements at a point of the viewport, topmost first, as seen from one of its elements. */
export function elementsAt(x: number, y: number, from: Element): Element[] {
  const unit = toViewport({ left: 0, top: 0, right: 1, bottom: 1 }, from);
  const point = [(x - unit.left) / widthOf(unit), (y - unit.top) / heightOf(unit)] as const;
  return (from.getRootNode() as Document)
    .elementsFromPoint(...point)
    .filter(({ localName }) => localName !== 'footlight-tour');
}

/** The sticky and fixed bars that lie over the edges of `seen`, the part of a target that is in view. */
export function coversOf(target: Element, seen: Box): Box[] {
  if (!areaOf(seen)) return [];
  const family = lineage(target);
  const viewport = viewportOf(document.documentElement);
  const middleX = (seen.left + seen.right) / 2;
  const middleY = (seen.top + seen.bottom) / 2;
  const probes = [
    [middleX, seen.top + PROBE_INSET],
    [middleX, seen.bottom - PROBE_INSET],
    [seen.left + PROBE_INSET, middleY],
    [seen.right - PROBE_INSET, middleY],
  ] as const;
  // A bar may be in the target's document, or in one around its frame.
  const viewpoints = [target, ...new Set(family.flatMap((element) => frameOf(element) ?? []))];

  const bars = new Set<Element>();
  for (const viewpoint of viewpoints) {
    for (const [x, y] of probes) {
      for (let hit of elementsAt(x, y, viewpoint)) {
        if (family.includes(hit)) break;
        hit = hit.shadowRoot?.elementsFromPoint(x, y)[0] ?? hit;
        const line = lineage(hit);
        if (line.includes(target)) break;
        const bar = line.find((element) => !family.includes(element) && isPinned(element));
        if (bar) bars.add(bar);
      }
    }
  }
  const isBackdrop = (box: Box): boolean =>
    widthOf(box) > widthOf(viewport) * BACKDROP_SHARE && heightOf(box) > heightOf(viewport) * BACKDROP_SHARE;
  return [...bars].map((bar) => boxOf(bar)).filter((box) => !isBackdrop(box) && areaOf(intersect(box, seen)));
}
