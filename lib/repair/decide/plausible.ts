// However well an element fills the target's place, it is not taken for it if its words say that it is something else.
import { agrees, type Contender, likenessOfNames } from '../compare/contender.js';
import {
  beginTheSame,
  hasLongTooltip,
  isControl,
  isField,
  isProse,
  mayMeanMore,
  namesIconInCode,
  namesInCode,
  searches,
} from '../compare/labels.js';
import type { Comparer } from '../compare/likeness.js';
import { hasOwnAction, hasOwnCodeWord } from '../compare/look-alikes.js';
import { isOnePerApp } from '../compare/purposes.js';
import { fillsSamePanel, hasChangedSides, isScreenUpOrDown } from '../compare/shapes.js';
import type { Signs } from '../compare/signs.js';
import { AGREES } from '../limits.js';
import type { Described, Description } from '../types.js';

/** Shares of words in common. */
const SOME = 0.25;
const HALF = 0.5;

const isInControl = ({ parent }: Described): boolean =>
  !!parent && (isControl(parent.description) || isInControl(parent));

const isVouchedFor = (contender: Contender): boolean =>
  agrees(contender, 'purpose') || likenessOfNames(contender.respects) >= AGREES;

/** Whether an element has the target's words, name in code or purpose. */
export const saysItIsTarget = (comparer: Comparer, target: Description, contender: Contender): boolean =>
  isVouchedFor(contender) || comparer.wordingOf(target, contender.described.description) === 'same';

const isUnderOtherHeading = (target: Description, { described, respects }: Contender): boolean =>
  respects.heading === 0 && !!target.heading && !!described.description.heading;

/** A control with another label or icon is another control: "Delete account" is not "Delete project". */
function mayBeControl(
  comparer: Comparer,
  target: Description,
  contender: Contender,
  hasOwnWord: boolean,
): boolean {
  const { described, respects } = contender;
  const { description } = described;
  const isOtherLink = description.role !== 'button' && hasChangedSides(target, description);
  if (isOtherLink && (respects.neighbours ?? 0) < HALF) return false;
  if (isUnderOtherHeading(target, contender) && mayMeanMore(target, description)) return false;
  const wording = comparer.wordingOf(target, description);
  if (wording === 'other') {
    const isSameTooltip =
      hasLongTooltip(target) && hasLongTooltip(description) && (respects.text ?? 0) >= SOME;
    const isSameInCode = hasOwnCodeWord(target, description);
    return isSameTooltip && isSameInCode && beginTheSame(target, description);
  }
  if (wording === 'same' || wording === 'opposite') return wording === 'same';
  if (respects.icon || respects.drawing || hasOwnAction(target, description)) return true;
  if (wording === 'one-sided')
    return (
      hasOwnWord ||
      namesInCode(target, description) ||
      namesInCode(description, target) ||
      (!target.icons && hasOwnCodeWord(target, description))
    );
  if (hasOwnWord && namesIconInCode(target, description)) return true;
  const hasOtherPicture = (!!target.icons && !!description.icons) || respects.drawing !== undefined;
  return !hasOtherPicture && (isControl(description) || (respects.classes ?? 0) >= HALF);
}

/** The data in a chart, a table or a list may all have changed, so its heading or its neighbours must match. */
function mayBeDisplay(target: Description, { described, respects }: Contender, signs: Signs): boolean {
  if (!target.heading || !described.description.heading) return true;
  if ((signs['rare words in text'] ?? 0) >= HALF) return true;
  return !!respects.heading || !!respects.neighbours || (respects.text ?? 0) >= HALF;
}

function mayBeReworded(target: Description, contender: Contender): boolean {
  const { description } = contender.described;
  const { text = 0, title = 0, classes = 0 } = contender.respects;
  if (isField(target)) return searches(target) && beginTheSame(target, description);
  // A page has one main heading, whatever it says.
  if (agrees(contender, 'sort of value') || (target.tag === 'h1' && description.tag === 'h1')) return true;
  if (target.title && description.title) return title >= SOME || text >= HALF;
  // The text of a bar or a panel changes with its contents, so its name in code tells more.
  if ((target.holds || isProse(target)) && hasOwnCodeWord(target, description)) return true;
  const isLabel = (one: Description): boolean =>
    !isProse(one) && !/\b(a|button|input)\b/.test(one.holds ?? '');
  if (isLabel(target) && isLabel(description)) return text > HALF;
  return text >= SOME || (classes >= HALF && agrees(contender, 'neighbours'));
}

/** The text of a panel with no title changes with its contents, so it is known only by its place and size. */
const mayBePanel = (target: Description, contender: Contender): boolean =>
  !target.title &&
  !isUnderOtherHeading(target, contender) &&
  fillsSamePanel(target, contender.described.description);

/** A "Send" button a screen away, under another heading, belongs to another form. */
const isInOtherPart = (target: Description, contender: Contender): boolean =>
  isUnderOtherHeading(target, contender) &&
  !contender.respects.neighbours &&
  isScreenUpOrDown(target, contender.described.description);

/** Whether it has the words of the heading that stood above the target. */
const wasItsHeading = ({ text, heading }: Description, { described }: Contender): boolean =>
  !!text && text !== heading && !!heading && described.description.text === heading;

export function isPlausible(
  comparer: Comparer,
  target: Description,
  contender: Contender,
  signs: Signs = {},
): boolean {
  const { described } = contender;
  // A button's words are often also the heading of what it opens.
  if (isControl(target) && described.description.role === 'heading' && !isInControl(described)) return false;
  if (isVouchedFor(contender)) return true;
  if (wasItsHeading(target, contender)) return false;
  if (target.role === 'button' && isInOtherPart(target, contender)) return false;
  const hasOwnWord = (signs['rarest own word'] ?? 0) >= HALF;
  if (isControl(target)) return mayBeControl(comparer, target, contender, hasOwnWord);
  if (mayBePanel(target, contender)) return true;
  if (!described.description.text && mayMeanMore(target, described.description)) return false;
  const purpose = comparer.purposeOf(target);
  if (purpose && !isOnePerApp(purpose)) return mayBeDisplay(target, contender, signs);
  return comparer.wordingOf(target, described.description) !== 'other' || mayBeReworded(target, contender);
}
