import { agrees, type Contender, NAMING } from './contender.js';
import type { Comparer } from './likeness.js';
import { AGREES, GAP, LEAST } from './limits.js';
import { isNested } from './nesting.js';
import { deletes, isControl, isTextField, mayMeanMore } from './sense.js';
import { hasChangedSides } from './shapes.js';
import type { Described, Description } from './types.js';

/** In words. What is longer is an element's contents, and not its name. */
const LONGEST_LABEL = 5;
const HALF = 0.5;

const isInControl = ({ parent }: Described): boolean =>
  !!parent && (isControl(parent.description) || isInControl(parent));

/**
 * Whether something says that an element is the target. Looks and place are not enough: "Delete account" is not
 * "Delete project", however well it fills that one's place.
 */
export function isGoodEnough(
  comparer: Comparer,
  target: Description,
  contender: Contender,
  ranking: Contender[],
): boolean {
  const { likeness, described, respects } = contender;
  if (likeness < LEAST.toRepairIfAlone) return false;
  // A button's words are often also the heading of what it opens.
  if (isControl(target) && described.description.role === 'heading' && !isInControl(described)) return false;
  const saysTheSame = (other: Contender): boolean =>
    comparer.wordingOf(target, other.described.description) === 'same';
  const isNear = (other: Contender): boolean =>
    other.described.isShown && other.likeness > likeness - GAP * 2;
  const isAloneIn = (holds: (other: Contender) => boolean): boolean =>
    holds(contender) &&
    !ranking.some((other) => isNear(other) && holds(other) && !isNested(other.described, described));
  if (NAMING.some((respect) => isAloneIn((other) => agrees(other, respect)))) return true;
  if (isAloneIn((other) => agrees(other, 'purpose'))) return true;
  const isSameDisplay = (other: Contender): boolean =>
    agrees(other, 'sort of content') &&
    ((other.respects.heading ?? 0) > HALF || (other.respects.neighbours ?? 0) >= HALF);
  if (isAloneIn(isSameDisplay)) return true;
  const needsMore = deletes(target) || likeness < LEAST.toRepairIfReworded;
  if (needsMore && mayMeanMore(target, described.description)) return false;
  if (hasChangedSides(target, described.description)) return false;
  if (isAloneIn(saysTheSame)) return true;
  if (likeness < LEAST.toRepair) return false;

  const wording = comparer.wordingOf(target, described.description);
  if (wording === 'same' || wording === 'opposite') return wording === 'same';
  if (wording === 'other') {
    const isProse = (target.text ?? '').split(' ').length > LONGEST_LABEL;
    const keepsTitle = (respects.title ?? 1) >= AGREES;
    return isProse && keepsTitle && (likeness >= LEAST.toRepairIfReworded || (respects.text ?? 0) >= HALF);
  }
  if (respects.icon !== undefined) return comparer.hasSameIcon(target, described.description);
  if (wording === 'one-sided') return isTextField(target) && agrees(contender, 'neighbours');
  return agrees(contender, 'neighbours') || agrees(contender, 'heading');
}
