// Two labels may have most words in common, and still do different things. These words are English; other languages
// have only the look-alikes to go by.
import type { Description } from '../types.js';
import { join, shareIn, type Words, without, wordsIn } from './words.js';

/** A label may gain or lose these and still mean the same. */
export const MINOR_WORDS: Words = wordsIn('a an the my your our to for now here please enter type');

/** Words in code that say what sort of thing an element is, and not which. */
export const GENERIC_IN_CODE: Words = wordsIn(
  'btn button link input field js fa bi ti ni nc fe mdi ion glyphicon feather lucide icon nav o alt fw sm lg xs html fill outline solid',
);

/** A short label that gains or loses one of these means something else, as "Do not save" does. */
const NEGATING = wordsIn(
  'not no don never without undo cancel stop all every everything other forever later draft',
);
const LABEL_WORDS = 4;

/** As in "enable" and "disable", or "upload" and "download". */
const NEGATING_PREFIX = /^(en|dis|un|de|up|down|im|in|ex)(?=.{3})/;
const OPPOSITES = [
  'on off',
  'add delete',
  'show hide',
  'start stop',
  'accept reject',
  'allow block',
  'next previous',
  'first last',
].map(wordsIn);

export const isNegated = (one: Words, other: Words): boolean =>
  one.size + other.size <= LABEL_WORDS * 2 && [...NEGATING].some((word) => one.has(word) !== other.has(word));

/** Whether a word of one has made way for its opposite in the other. */
export function isOpposite(one: Words, other: Words): boolean {
  const rootOf = (word: string): string => word.replace(NEGATING_PREFIX, '');
  const gained = [...without(other, one)];
  return [...without(one, other)].some((lost) =>
    gained.some(
      (word) => rootOf(word) === rootOf(lost) || OPPOSITES.some((pair) => pair.has(word) && pair.has(lost)),
    ),
  );
}

export const isControl = ({ role = '' }: Description): boolean => /^(button|link|tab|menuitem)$/.test(role);

/** An `<a>` with no `href` has no role, but people press it too. */
export const isPressed = (one: Description): boolean => isControl(one) || one.tag === 'a';

/** People press a label to tick its checkbox. */
export const isPressedOrLabel = (one: Description): boolean => isPressed(one) || one.tag === 'label';

/** A longer text is an element's contents, and not its name. */
export const isProse = ({ text = '' }: Description): boolean => text.split(' ').length > LABEL_WORDS + 1;

export const isTextField = ({ role = '' }: Description): boolean => /^(textbox|searchbox)$/.test(role);

export const isField = ({ tag = '', role = '' }: Description): boolean =>
  /^(input|select|textarea)$/.test(tag) || /^(textbox|searchbox|combobox|checkbox|radio|switch)$/.test(role);

export const holdsField = ({ tag, holds }: Description): boolean =>
  /\b(input|select|textarea)\b/.test(join(tag, holds));

const labelOf = ({ name, text }: Description): Words => wordsIn(text || name || '');

/** Whether `longer` has a word in its label that is nowhere in or around `shorter`. */
function addsNewWord(longer: Description, shorter: Description): boolean {
  const { name, text, heading, beside, around, id, testId, action, address, icons, within } = shorter;
  const known = wordsIn(
    [name, text, heading, beside, around, id, testId, action, address, icons, within].join(' '),
  );
  return [...without(labelOf(longer), known)].some(
    (word) => /\p{L}{3}/u.test(word) && !MINOR_WORDS.has(word),
  );
}

/** A button that keeps its name is the same, whatever else is written in it. */
const haveSameLabel = (one: Description, other: Description): boolean =>
  !!one.name && one.name === other.name;

/** "Share" under "Report" may become "Share report", but "Share feedback" may well be another button. */
export function mayMeanMore(target: Description, other: Description): boolean {
  if (haveSameLabel(target, other)) return false;
  const [ours, theirs] = [labelOf(target).size, labelOf(other).size];
  if (!ours || !theirs || Math.min(ours, theirs) > LABEL_WORDS) return false;
  // "Password strength" is not the field that is named "Password".
  const isOnlyNamed = !!target.text && !other.text && !isControl(target);
  if (target.role !== 'button' && !isOnlyNamed) return false;
  return ours < theirs ? addsNewWord(other, target) : ours > theirs && addsNewWord(target, other);
}

export const codeWordsOf = ({ id, testId, action, address, classes, icons }: Description): Words =>
  without(wordsIn(join(id, testId, action, address, classes, icons)), GENERIC_IN_CODE);

/** Whether a word of one's label is in the other's code, as "Next month" is in `next-button`. */
export function namesInCode(labelled: Description, other: Description): boolean {
  const code = codeWordsOf(other);
  return [...wordsIn(join(labelled.name, labelled.text))].some((word) => code.has(word));
}

/** Whether all that one's icon says is in the other's code, as `fa-bell` is in `notification-bell`. */
export function namesIconInCode({ icons = '' }: Description, other: Description): boolean {
  return shareIn(without(wordsIn(icons), GENERIC_IN_CODE), codeWordsOf(other)) === 1;
}

const firstWordOf = (one: Description): string => [...without(labelOf(one), MINOR_WORDS)][0] ?? '';

export const searches = (one: Description): boolean => ['search', 'filter'].includes(firstWordOf(one));

/** As "Search all" and "Search titles" do. */
export const beginTheSame = (one: Description, other: Description): boolean =>
  !!firstWordOf(one) && firstWordOf(one) === firstWordOf(other);

/** A tooltip this long is an explanation, which a redesign often rewrites. */
export const hasLongTooltip = ({ name = '' }: Description): boolean => name.split(' ').length > LABEL_WORDS;
