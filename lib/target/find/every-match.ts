import { grow } from '../measure/box.js';
import { boxOf, viewportOf } from '../measure/measure.js';
import type { SingleTarget, Target } from '../types.js';
import { candidatesFor } from './find.js';
import { toList } from './list.js';
import { isFaint, isVisible } from './visible.js';

/** A match this many pixels off screen is lit before a scroll brings it in. One further off would only cost time. */
const LOOK_AHEAD = 600;

/** A function finds one element. One that a tour file has made of a selector can list them all. */
function matchesOf(single: SingleTarget): Element[] {
  if (typeof single === 'string') return [...candidatesFor(single)] as Element[];
  return typeof single === 'function' && 'matches' in single
    ? [...(single.matches as () => Iterable<Element>)()]
    : [];
}

/** The visible matches, on screen or near it, of the selector that has found `first`. Other fallbacks stay unused. */
export function everyMatchOf(target: Target | undefined, first: Element): Element[] {
  const near = grow(viewportOf(document.documentElement), LOOK_AHEAD);
  const isNear = (element: Element): boolean => {
    const { left, top, right, bottom } = boxOf(element);
    return right > near.left && left < near.right && bottom > near.top && top < near.bottom;
  };
  for (const single of toList(target)) {
    const matches = matchesOf(single);
    if (matches.includes(first))
      return matches.filter((one) => isNear(one) && isVisible(one) && !isFaint(one));
  }
  return [];
}
