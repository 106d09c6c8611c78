import type { Point } from '../actions/pointer.js';
import { html, setStyles, svg } from '../dom/elements.js';
import { allowsMotion, hasLayout } from '../dom/layout.js';

const ARROW = 'M3 2v18.5l4.8-4.3 3.2 7.3 3.2-1.4-3.1-7.1h6.6z';

/** A glide takes this long, and a little more for each pixel. */
const LEAST_GLIDE = 260;
const GLIDE_PER_PIXEL = 0.5;

export interface Cursor {
  element: HTMLElement;
  /** Sets off toward a point, and returns the milliseconds that the way takes at speed 1. */
  glide(point: Point, speed: number): number;
  showClick(): void;
}

export function createCursor(animate: boolean): Cursor {
  const arrow = svg('svg', { viewBox: '0 0 24 26', width: '24', height: '26' });
  arrow.append(svg('path', { d: ARROW }));
  const ripple = html('span');
  const element = html('div', { part: 'cursor', 'aria-hidden': 'true', hidden: '' }, ripple, arrow);
  const moves = (): boolean => animate && allowsMotion();
  let at: Point = [innerWidth / 2, innerHeight * 0.75];
  let gliding: Animation | undefined;

  return {
    element,
    glide(point, speed) {
      const distance = Math.hypot(point[0] - at[0], point[1] - at[1]);
      const duration = distance < 2 ? 0 : LEAST_GLIDE + distance * GLIDE_PER_PIXEL;
      const [from, to] = [at, point].map(([x, y]) => `${x}px ${y}px`) as [string, string];
      at = point;
      element.hidden = false;
      gliding?.cancel();
      setStyles(element, { translate: to });
      if (moves())
        gliding = element.animate(
          { translate: [from, to] },
          { duration: duration / speed, easing: 'cubic-bezier(.4,0,.2,1)' },
        );
      return duration;
    },
    showClick() {
      if (!hasLayout()) return;
      // On a busy page the glide may have set off late.
      gliding?.finish();
      ripple.animate(
        { opacity: [0.7, 0], scale: moves() ? [0.3, 1] : [0.7, 0.7] },
        { duration: 450, easing: 'ease-out' },
      );
      if (moves()) arrow.animate({ scale: [1, 0.82, 1] }, 200);
    },
  };
}
