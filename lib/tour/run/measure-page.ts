import { ancestors, isElement, styleOf } from '../../dom/tree.js';
import type { Measurements, Overlay } from '../../overlay/overlay.js';
import { trackBounds } from '../../target/measure/bounds.js';
import { heightOf, widthOf } from '../../target/measure/box.js';
import { viewportOf, zoomOf } from '../../target/measure/measure.js';

export interface TrackedPage {
  isRightToLeft: boolean;
  /** All of a frame's reading of the page. It gives nothing when a target has lost its box. */
  measure(): Measurements | undefined;
}

/** Reads what seldom changes around the overlay and its targets, so that each frame has only their boxes to read. */
export function trackPage(
  { host, layer }: Pick<Overlay, 'host' | 'layer'>,
  elements: readonly Element[],
  reservedHeight: () => number,
): TrackedPage {
  const surroundings = [host, ancestors(elements[0])[1]].filter(isElement);
  const isRightToLeft = surroundings.some((element) => styleOf(element).direction === 'rtl');
  const zoom = zoomOf(ancestors(host)[1] ?? document.body);
  const trackers = elements.map(trackBounds);
  return {
    isRightToLeft,
    measure() {
      const targets = trackers.flatMap((measureBounds) => measureBounds() ?? []);
      if (targets.length < trackers.length) return;
      const view = viewportOf(document.documentElement);
      const viewport = {
        x: view.left,
        y: view.top,
        width: widthOf(view),
        height: heightOf(view) - reservedHeight(),
      };
      const { x, y } = layer.getBoundingClientRect();
      return { targets, viewport, origin: [x, y], zoom, isRightToLeft };
    },
  };
}
