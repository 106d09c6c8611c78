import type { Rect } from 'footlight';

const NOTCH = 11;

/** A hole like a ticket: a rectangle with a notch in each end. */
export function ticketShape({ x, y, width, height }: Rect): string {
  const edge = height / 2 - NOTCH;
  const notch = (dy: number): string => `a${NOTCH} ${NOTCH} 0 0 0 0 ${dy}`;
  return `M${x} ${y}h${width}v${edge}${notch(2 * NOTCH)}v${edge}h${-width}v${-edge}${notch(-2 * NOTCH)}z`;
}

function draw(svg: SVGSVGElement, tag: string, attributes: Record<string, string | number>): void {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  svg.append(shape);
}

/** Joins the tops of the chart's bars with a trend line. */
export function paintTrend(svg: SVGSVGElement): void {
  const tops = [...document.querySelectorAll('#chart .completed')].map((bar): [number, number] => {
    const { x, y, width } = bar.getBoundingClientRect();
    return [x + width / 2, y];
  });
  const pen = { stroke: '#f59e0b', 'stroke-width': 3, 'stroke-linejoin': 'round' };
  draw(svg, 'polyline', { ...pen, points: tops.join(' '), fill: 'none' });
  for (const [cx, cy] of tops) draw(svg, 'circle', { ...pen, cx, cy, r: 4.5, fill: '#fff' });
}
