import { setAttributes, setBounds, setStyles, svg } from '../../dom/elements.js';
import type { Look } from '../types.js';
import { type Hole, isOpen, pathOf } from './holes.js';

/** `reach` is how far a ring travels from the hole, in pixels. The first is drawn underneath. */
const RINGS = [
  { part: 'pulse', name: 'outer', reach: 22 },
  { part: 'pulse', name: 'inner', reach: 11 },
  { part: 'edge', name: undefined, reach: 0 },
] as const;

/** Keeps an edge, and a pulse if asked, around each hole. Rings are reused, so following does not restart them. */
export function drawRings(parent: HTMLElement, holes: Hole[], pulse: Look['pulse']): void {
  // The pulse asks for an act, which an open popup shows to have been done.
  const pulses = pulse && !holes.some(({ isPopup }) => isPopup);
  const kinds = RINGS.filter(({ part }) => pulses || part === 'edge');
  const rings = holes.filter(isOpen).flatMap((hole) => kinds.map((kind) => ({ hole, ...kind })));
  while (parent.children.length > rings.length) parent.lastChild?.remove();
  rings.forEach(({ hole, part, name, reach }, at) => {
    const ring = (parent.children[at] ?? parent.appendChild(svg('svg'))) as SVGSVGElement;
    const { x, y, width, height } = hole;
    setAttributes(ring, { part, class: name, viewBox: `${x} ${y} ${width} ${height}` });
    setAttributes(ring.firstElementChild ?? ring.appendChild(svg('path')), { d: pathOf(hole) });
    setBounds(ring, hole);
    setStyles(ring, {
      fill: name && typeof pulse === 'object' ? pulse[name] : undefined,
      '--_grown': `${1 + (2 * reach) / width},${1 + (2 * reach) / height}`,
    });
  });
}
