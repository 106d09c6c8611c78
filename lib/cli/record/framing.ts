import type { ViewportSize } from 'playwright-core';
import { clamp } from '../../overlay/dim/holes.js';
import type { Rect } from '../../overlay/types.js';
import { type Box, grow, heightOf, intersect, widthOf } from '../../target/measure/box.js';

/** A box and a margin, as far as they are on screen. */
export const withMargin = (box: Box, margin: number, { width, height }: ViewportSize): Box =>
  intersect(grow(box, margin), { left: 0, top: 0, right: width, bottom: height });

/** A rectangle on screen with a box as near its middle as can be. It is no smaller than `least`. */
export function frameAround(box: Box, least: ViewportSize, screen: ViewportSize): Rect {
  const width = Math.min(Math.max(widthOf(box), least.width), screen.width);
  const height = Math.min(Math.max(heightOf(box), least.height), screen.height);
  return {
    x: Math.round(clamp((box.left + box.right - width) / 2, 0, screen.width - width)),
    y: Math.round(clamp((box.top + box.bottom - height) / 2, 0, screen.height - height)),
    width,
    height,
  };
}
