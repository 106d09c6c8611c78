import type { Described } from '../types.js';
import { isPressedOrLabel } from './labels.js';
import { areaOf, isSmall } from './shapes.js';

/** When an element fills this share of its wrapper, a person sees the two as one. */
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

/** Whether a person sees two elements as one, such as a link and the list item around it. */
export function areSeenAsOne(one: Described, other: Described): boolean {
  const button = buttonOf(one);
  if (button && button === buttonOf(other)) return true;
  if (!isNested(one, other)) return false;
  const areas = [one, other].map(({ description }) => areaOf(description));
  const { text } = one.description;
  return (!!text && text === other.description.text) || Math.min(...areas) >= Math.max(...areas) * SAME_AREA;
}
