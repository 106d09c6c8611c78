// Where the panel goes, so that it hides neither the app's focused control nor the target, nor if that can be helped its label.
import { overlapOf } from '../../overlay/dim/holes.js';
import type { Rect } from '../../overlay/types.js';

export const MARGIN = 12;
/** A panel that is shorter than this, in pixels, is too cramped to work in. */
const LEAST_HEIGHT = 340;
/** While the author works in the app, the panel needs only its buttons. */
export const LEAST_ASIDE = 200;

export interface PlaceRequest {
  screen: Rect;
  /** The panel's size when nothing squeezes it. */
  size: Pick<Rect, 'width' | 'height'>;
  side: 'left' | 'right';
  /** While picking it is a short prompt, and sits low, where apps have fewer controls. */
  isLow: boolean;
  target: Rect | undefined;
  label: Rect | undefined;
  /** The app's control that has focus. */
  focused?: Rect | undefined;
}

/**
 * Tries the whole of each side, and then the room above and below the target and its label. The first of those that hide
 * least wins.
 */
export function placePanel({ screen, size, side, isLow, target, label, focused }: PlaceRequest): Rect {
  const lefts = [screen.x + screen.width - size.width - MARGIN, screen.x + MARGIN];
  if (side === 'left') lefts.reverse();
  const [top, bottom] = [screen.y + MARGIN, screen.y + screen.height - MARGIN];
  const spans: [from: number, to: number][] = [[isLow ? Math.max(top, bottom - size.height) : top, bottom]];
  for (const box of [focused, target, label])
    if (box)
      spans.push(
        [Math.max(top, box.y + box.height + MARGIN), bottom],
        [top, Math.min(bottom, box.y - MARGIN)],
      );
  const hidden = (place: Rect, box: Rect | undefined): number => (box ? overlapOf(place, box) : 0);
  const places = spans
    .filter(
      ([from, to], at) => !at || to - from >= Math.min(focused ? LEAST_ASIDE : LEAST_HEIGHT, size.height),
    )
    .flatMap(([y, to]) =>
      lefts.map((x) => ({ x, y, width: size.width, height: Math.min(size.height, to - y) })),
    )
    // It gives up height only to clear the whole target, or the control.
    .filter((place, at) => at < lefts.length || !hidden(place, focused ?? target));
  const cost = (place: Rect): number =>
    hidden(place, focused) * 1e12 + hidden(place, target) * 1e6 + hidden(place, label);
  return places.reduce((best, place) => (cost(place) < cost(best) ? place : best));
}
