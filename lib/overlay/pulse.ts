import { setAttributes, setBounds, setStyles, svg } from './dom.js';
import { type Hole, isOpen, pathOf } from './holes.js';
import type { PulseOptions } from './types.js';

/** How far each ring travels from the hole's edge, in pixels. The outer one is drawn first, underneath. */
const RINGS = [
  ['outer', 22],
  ['inner', 11],
] as const;

/** Keeps two rings around each hole. Rings are reused, so following a target does not restart them. */
export function drawPulse(halo: HTMLElement, holes: Hole[], colours: PulseOptions): void {
  const rings = holes.filter(isOpen).flatMap((hole) => RINGS.map(([name, reach]) => ({ hole, name, reach })));
  while (halo.children.length > rings.length) halo.lastChild?.remove();
  rings.forEach(({ hole, name, reach }, at) => {
    const ring =
      (halo.children[at] as SVGSVGElement | undefined) ??
      halo.appendChild(svg('svg', { part: 'pulse', class: name }));
    const { x, y, width, height } = hole;
    setAttributes(ring, { viewBox: `${x} ${y} ${width} ${height}` });
    setAttributes(ring.firstElementChild ?? ring.appendChild(svg('path')), { d: pathOf(hole) });
    setBounds(ring, hole);
    setStyles(ring, {
      fill: colours[name],
      '--_grown': `${1 + (2 * reach) / width},${1 + (2 * reach) / height}`,
    });
  });
}
