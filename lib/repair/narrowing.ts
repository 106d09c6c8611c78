// Sets aside the contenders that are plausible in themselves, but give way to another.
import type { Chances } from './chances.js';
import type { Contender } from './contender.js';
import { TIMES_AS_LIKELY } from './limits.js';
import { holds } from './nesting.js';
import { isRepeatOf } from './relatives.js';
import { isPressed } from './sense.js';
import { turnAmong } from './shapes.js';
import type { Evidence } from './signs.js';
import type { Description, RememberedTarget } from './types.js';

/** Of the sign "names inside": two names that are nowhere else. */
const SEVERAL_NAMES = 0.5;

/** If the target was only words, and an element has just those, a wrapper that says more is too much. */
export function withoutWrappers(contenders: Contender[], target: RememberedTarget): Contender[] {
  if (!target.text || target.holds) return contenders;
  const exact = contenders.filter(({ described }) => described.description.text === target.text);
  return contenders.filter(
    (one) => exact.includes(one) || !exact.some((inner) => holds(one.described, inner.described)),
  );
}

/** What has no words of its own is known by the names of what it holds, where any contender still holds them. */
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

/** A selector that took the first of several has said which one it wants, where nothing else tells them apart. */
export function withoutLaterRepeats(contenders: Contender[], chances: Chances): Contender[] {
  const chanceOf = (one: Contender): number => chances.contenders.get(one) ?? 0;
  const comesAfter = (one: Contender, other: Contender): boolean =>
    isRepeatOf(one.described, other.described) &&
    turnAmong(one.described.description, [other.described.description]) > 0 &&
    chanceOf(one) < chanceOf(other) * TIMES_AS_LIKELY;
  return contenders.filter((one) => !contenders.some((other) => other !== one && comesAfter(one, other)));
}
