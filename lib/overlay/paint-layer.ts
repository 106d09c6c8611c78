import { svg } from '../dom/elements.js';
import { roundedPath } from './dim/holes.js';
import type { Layout, Painter } from './types.js';

export interface PaintLayer {
  element: SVGSVGElement;
  /** Undoes the last drawing, and makes a new one if there is a painter. */
  paint(painter?: Painter, layout?: Layout): void;
}

export function createPaintLayer(part: string, onError: (thrown: unknown) => void): PaintLayer {
  const element = svg('svg', { part, class: 'fill', 'aria-hidden': 'true' });
  let cleanup: ReturnType<Painter>;
  return {
    element,
    paint(painter, layout) {
      const undo = cleanup;
      cleanup = undefined;
      try {
        if (typeof undo === 'function') undo();
        element.replaceChildren();
        if (layout) cleanup = painter?.(element, layout);
      } catch (thrown) {
        onError(thrown);
      }
    },
  };
}

export const outlineBounds: Painter = (canvas, { holes, label }) =>
  canvas.append(...[...holes, label].map((rect) => svg('path', { d: roundedPath({ ...rect, radius: 0 }) })));
