// A button or a card is often several elements, and the one most like the target may be only its caption. This finds the whole.
import type { Contender } from '../compare/contender.js';
import { isPressed, isPressedOrLabel } from '../compare/labels.js';
import type { Comparer } from '../compare/likeness.js';
import { areSeenAsOne, holds } from '../compare/nesting.js';
import type { PageTree } from '../compare/page-tree.js';
import { compareSizes, isSmall, isTall } from '../compare/shapes.js';
import type { Described, Description } from '../types.js';

/** A wrapper must fit the target's size this much better, to be taken in place of what it holds. */
const BETTER_FIT = 1.1;

/** A count may come and go in a button. */
const wordsOf = ({ description: { text = '' } }: Described): string => text.replace(/\d/g, '').trim();

function wholeButton(element: Described, tree: PageTree): Described {
  const saysNoMore = (one: Described): boolean => !wordsOf(element) || wordsOf(one) === wordsOf(element);
  const isButton = (one: Described): boolean =>
    isPressedOrLabel(one.description) && areSeenAsOne(one, element);
  return tree.seenAsOneWith(element).find((one) => isButton(one) && saysNoMore(one)) ?? element;
}

const fitsBetter = (one: Described, other: Described, target: Description): boolean =>
  (compareSizes(target, one.description) ?? 0) > (compareSizes(target, other.description) ?? 0) * BETTER_FIT;

/** A table or a list is whole as it is, but a plain box may be only the inside of a card. */
function wholeCard(element: Described, target: Description): Described {
  const { tag, text } = element.description;
  if (tag !== 'div' || !text) return element;
  let best = element;
  for (let outer = element.parent; outer?.description.text === text; outer = outer.parent)
    if (fitsBetter(outer, best, target)) best = outer;
  return best;
}

/** A card or a row may have become one large link. */
function linkAround(element: Described, target: Description): Described | undefined {
  let outer = element.parent;
  while (outer && !isPressed(outer.description)) outer = outer.parent;
  return outer && fitsBetter(outer, element, target) ? outer : undefined;
}

/** What a script made clickable may now be a real button, and a click on its cell could miss it. */
function buttonIn(element: Described, target: Description, tree: PageTree): Described | undefined {
  const { tag = '', text } = element.description;
  const isComponent = tag.includes('-');
  if (isComponent || !isSmall(element.description) || /\b(a|button)\b/.test(target.holds ?? '')) return;
  return tree
    .seenAsOneWith(element)
    .find((one) => holds(element, one) && isPressed(one.description) && one.description.text === text);
}

function wholeOf(element: Described, target: Description, tree: PageTree): Described {
  if (isPressedOrLabel(target)) return wholeButton(element, tree);
  if (isPressed(element.description)) return element;
  const pressed = linkAround(element, target) ?? buttonIn(element, target, tree);
  return pressed ?? (isTall(target) ? wholeCard(element, target) : element);
}

/** The whole button where the target was a button, and the whole card where it was a card. */
export function inTargetsExtent(
  contender: Contender,
  target: Description,
  comparer: Comparer,
  tree: PageTree,
): Contender {
  const described = wholeOf(contender.described, target, tree);
  return { described, ...comparer.compare(target, described.description) };
}
