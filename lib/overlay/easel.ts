import { svg } from './dom.js';
import { roundedPath } from './holes.js';
import type { Layout, Painter } from './types.js';

export interface Easel {
  element: SVGSVGElement;
  /** Undoes the last drawing, and makes a new one if there is a painter. */
  paint(painter?: Painter, layout?: Layout): void;
}

export function createEasel(part: string, onError: (thrown: unknown) => void): Easel {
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
