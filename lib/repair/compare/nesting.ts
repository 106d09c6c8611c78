import type { Described } from '../types.js';
import { isPressedOrLabel } from './labels.js';
import { areaOf, isSmall } from './shapes.js';

/** A wrapper that an element fills by this share of its area is the same thing to a person. */
const SAME_AREA = 0.6;

export function holds(outer: Described, inner: Described | undefined): boolean {
  for (let at = inner; at; at = at.parent) if (at === outer) return true;
  return false;
}

export const isNested = (one: Described, other: Described): boolean => holds(one, other) || holds(other, one);

/** The button that an element is, or is the icon, the caption or the badge of. */
function buttonOf(element: Described | undefined): Described | undefined {
  if (!element || !isSmall(element.description)) return;
  return isPressedOrLabel(element.description) ? element : buttonOf(element.parent);
}

/** A link and the list item around it, say, are not rivals. */
export function areSeenAsOne(one: Described, other: Described): boolean {
  const button = buttonOf(one);
  if (button && button === buttonOf(other)) return true;
  if (!isNested(one, other)) return false;
  const areas = [one, other].map(({ description }) => areaOf(description));
  const { text } = one.description;
  return (!!text && text === other.description.text) || Math.min(...areas) >= Math.max(...areas) * SAME_AREA;
}
