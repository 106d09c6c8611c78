import { memoize } from '../../shared/memoize.js';
import { inPlainerWords, SYNONYMS } from './synonyms.js';

export type Words = ReadonlySet<string>;

/** In scripts with no spaces, each character is a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]+|\p{N}+|[‹›]|[^\s\p{P}\p{Co}]/gu;

/** Without its ending, so that "Orders" is still "Order". */
export const stemOf = (word: string): string =>
  word
    .replace(/(?<=.{3})ies$/, 'y')
    .replace(/(?<=ss|x|[cs]h)e[sd]$/, '')
    .replace(/(?<=.{2}[^s])s$|(?<=.{5})(al|ing)$|(?<=.{4})ed$/, '');

const USUAL_STEMS = new Map(
  SYNONYMS.map((group) => group.split(' ').map(stemOf)).flatMap(([usual = '', ...others]) =>
    others.map((stem) => [stem, usual] as const),
  ),
);

const usualStemOf = memoize((word) => {
  const stem = stemOf(word);
  return USUAL_STEMS.get(stem) ?? stem;
});

/** The stems of the words in a text, or in a name in code. */
export function wordsIn(text: string): Words {
  const apart = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words = inPlainerWords(apart.toLowerCase()).match(WORD);
  return new Set(words?.map(usualStemOf));
}

export const join = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join(' ');

export const without = (words: Words, unwanted: Words): Words =>
  new Set([...words].filter((word) => !unwanted.has(word)));

export const isNumber = (word: string): boolean => word.charCodeAt(0) <= 57 && word.charCodeAt(0) >= 48;

/** The share of `part` that is in `whole`. */
export const shareIn = (part: Iterable<string>, whole: Words): number =>
  [...part].filter((word) => whole.has(word)).length / ([...part].length || 1);

/**
 * Which of two sets `words` sides with, from 1 for the first to -1 for the second. Only the words in which the two differ
 * count, so that one name can tell apart two long rows of a table.
 */
export function sideOf(words: Words, first: Words, second: Words): number {
  const support = (one: Words, other: Words): number => {
    const own = [...one].filter((word) => !other.has(word));
    return own.length ? shareIn(own, words) : Number(one.size === words.size && shareIn(one, words) === 1);
  };
  return support(first, second) - support(second, first);
}

/** Dice's coefficient: 1 for the same words, 0 for none in common. */
export function overlapOf(ours: Words, theirs: Words, weightOf: (word: string) => number = () => 1): number {
  let shared = 0;
  let all = 0;
  for (const word of ours) {
    all += weightOf(word);
    if (theirs.has(word)) shared += weightOf(word);
  }
  if (!shared) return 0;
  for (const word of theirs) all += weightOf(word);
  return (2 * shared) / all;
}
