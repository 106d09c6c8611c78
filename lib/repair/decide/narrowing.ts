// Sets aside the contenders that could be the target, where another contender is a better choice.

import type { Contender } from '../compare/contender.js';
import { isPressed } from '../compare/labels.js';
import type { Respect } from '../compare/likeness.js';
import { holds } from '../compare/nesting.js';
import { isRepeatOf } from '../compare/relatives.js';
import { compareSizes, turnAmong } from '../compare/shapes.js';
import type { Evidence } from '../compare/signs.js';
import { isNumber, type Words, wordsIn } from '../compare/words.js';
import { TIMES_AS_LIKELY } from '../limits.js';
import type { Description, RememberedTarget } from '../types.js';
import type { Chances } from './chances.js';

/** The sign "names inside" has this value for two names that are nowhere else on the page. */
const SEVERAL_NAMES = 0.5;

/** A wrapper that does better than its part in one of these respects is kept. */
const OWN_CLAIMS: Respect[] = ['purpose', 'sort of content', 'name in code'];
/** A part that fits the target's size far worse than its wrapper does is only a detail of it. */
const LEAST_FIT = 0.2;

/** If the target was only words, and an element has just those, a wrapper that says more is too much. */
export function withoutWrappers(contenders: Contender[], target: RememberedTarget): Contender[] {
  if (!target.text || target.holds) return contenders;
  const exact = contenders.filter(({ described }) => described.description.text === target.text);
  return contenders.filter(
    (one) => exact.includes(one) || !exact.some((inner) => holds(one.described, inner.described)),
  );
}

const wordsOf = ({ text = '' }: Description): Words =>
  new Set([...wordsIn(text)].filter((word) => word.length > 2 && !isNumber(word)));

/** A row of two cards is not the target, if all that it has of the target is in one of the cards. */
export function withoutGroups(contenders: Contender[], target: Description): Contender[] {
  const ours = wordsOf(target);
  const fitOf = ({ described }: Contender): number => compareSizes(target, described.description) ?? 0;
  const givesWay = (outer: Contender, inner: Contender): boolean => {
    if (!holds(outer.described, inner.described) || inner.described.description.role === 'heading')
      return false;
    const innerWords = wordsOf(inner.described.description);
    const added = [...wordsOf(outer.described.description)].filter((word) => !innerWords.has(word));
    return (
      [...innerWords].some((word) => ours.has(word)) &&
      added.length > 0 &&
      !added.some((word) => ours.has(word)) &&
      OWN_CLAIMS.every((respect) => (inner.respects[respect] ?? 0) >= (outer.respects[respect] ?? 0)) &&
      fitOf(inner) > fitOf(outer) * LEAST_FIT
    );
  };
  return contenders.filter((outer) => !contenders.some((inner) => givesWay(outer, inner)));
}

/** A section that was folded has just the words and the size of its heading, which is only a part of it. */
export const withoutBareHeadings = (contenders: Contender[], { tag = '' }: Description): Contender[] =>
  /^(section|article|fieldset|details|form)$/.test(tag)
    ? contenders.filter(({ described }) => described.description.role !== 'heading')
    : contenders;

/** A toolbar has no words, and is known by its buttons' names. If some contender still holds those, the others are out. */
export function withoutOtherToolbars(
  contenders: Contender[],
  target: Description,
  evidence: Evidence,
): Contender[] {
  const namesIn = (one: Contender): number => evidence.contenders.get(one)?.['names inside'] ?? 0;
  const isKnown =
    !target.text &&
    !target.name &&
    !isPressed(target) &&
    contenders.some((one) => namesIn(one) >= SEVERAL_NAMES);
  return isKnown ? contenders.filter(namesIn) : contenders;
}

/** For a selector that took the first of several: drops the later ones, unless one is much likelier than the first. */
export function withoutLaterRepeats(contenders: Contender[], chances: Chances): Contender[] {
  const chanceOf = (one: Contender): number => chances.contenders.get(one) ?? 0;
  const comesAfter = (one: Contender, other: Contender): boolean =>
    isRepeatOf(one.described, other.described) &&
    turnAmong(one.described.description, [other.described.description]) > 0 &&
    chanceOf(one) < chanceOf(other) * TIMES_AS_LIKELY;
  return contenders.filter((one) => !contenders.some((other) => other !== one && comesAfter(one, other)));
}
