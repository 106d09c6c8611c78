// A redesign moves a word from one trait to another: an icon's name becomes a label, or an id becomes a class.
// So these measures pool the traits, and count each word by how rare it is on the page.
import { memoize } from '../../shared/memoize.js';
import type { Described, Description, RememberedTarget } from '../types.js';
import { GENERIC_IN_CODE, MINOR_WORDS } from './labels.js';
import { lookAlikesOf } from './look-alikes.js';
import type { PageTree } from './page-tree.js';
import { relativesOf } from './relatives.js';
import { isNumber, join, overlapOf, shareIn, type Words, without, wordsIn } from './words.js';

/** In words. What is longer is an element's contents, and not its name. */
const LONGEST_LABEL = 6;
/** Sharing this many words that occur only once gives a full score. */
const ENOUGH_WORDS = 2;
const ENOUGH_WORDS_OF_TEXT = 4;
const SHORTEST_ROOT = 4;
const STYLING = wordsIn('fas far md xl col row flex text bg item mb mt me ms ml mr px py');

/** In Chinese and Japanese, one character is a word. */
const isWord = (word: string): boolean =>
  (word.length > 1 || /\p{Lo}/u.test(word)) && !isNumber(word) && !MINOR_WORDS.has(word);

const isTelling = (word: string): boolean => !GENERIC_IN_CODE.has(word) && !STYLING.has(word);

const labelOf = ({ name, text = '', title, icons }: Description): string =>
  join(name, text.split(' ', LONGEST_LABEL + 1).length > LONGEST_LABEL ? '' : text, title, icons);

const codeOf = ({ id, testId, field, action, address, classes, icons }: Description): string =>
  join(id, testId, field, action, address, classes, icons);

const contextOf = ({ beside, around, heading }: Description): string => join(beside, around, heading);

/** As "colour" is to "forecolor", and "emotion" to "emoticon". */
const areKindred = (one: string, other: string): boolean =>
  Math.min(one.length, other.length) >= SHORTEST_ROOT &&
  (one.includes(other) ||
    other.includes(one) ||
    one.slice(0, SHORTEST_ROOT + 1) === other.slice(0, SHORTEST_ROOT + 1));

const proseOf = ({ name, text }: Description): string => join(name, text);

export type WordMeasures = Record<
  | 'rare words'
  | 'words in code'
  | 'label known'
  | 'rare words in text'
  | 'rare words around it'
  | 'kindred words'
  | 'neighbours in code',
  number
>;

export type RelativeMeasures = Record<'names inside' | 'siblings' | 'both first', number>;

export type OwnWordMeasures = Record<'own words' | 'rarest own word', number>;

export class Vocabulary {
  readonly #wordsWithGeneric = memoize((text): Words => new Set([...wordsIn(text)].filter(isWord)));
  readonly #onlyTelling = memoize((words: Words): Words => new Set([...words].filter(isTelling)));
  readonly #words = (text: string): Words => this.#onlyTelling(this.#wordsWithGeneric(text));
  /** This keeps the generic words, since "link" is what tells one button of an editor from the rest. */
  readonly #everyWordOf = memoize((one: Description) =>
    this.#wordsWithGeneric(join(labelOf(one), codeOf(one))),
  );
  readonly #tellingWordsOf = (one: Description): Words => this.#onlyTelling(this.#everyWordOf(one));
  readonly #counts = new Map<string, number>();
  readonly #rarity = (word: string): number => 1 / Math.log2(1 + (this.#counts.get(word) ?? 2));
  readonly #tree: PageTree;
  readonly #classes: Set<string>;

  constructor(tree: PageTree) {
    const { page } = tree;
    this.#tree = tree;
    const classLists = new Set(page.map(({ description }) => description.classes ?? ''));
    this.#classes = new Set([...classLists].flatMap((list) => list.split(' ')));
    for (const { description, parent } of page) {
      // A link in its list item is one use of a word, and not two.
      const outer = parent && this.#everyWordOf(parent.description);
      for (const word of this.#everyWordOf(description))
        if (!outer?.has(word)) this.#counts.set(word, (this.#counts.get(word) ?? 0) + 1);
    }
  }

  /** From 0 to 1. */
  rareWordsInBoth(ours: Description, theirs: Description): number {
    const shared = this.#weighShared(this.#tellingWordsOf(ours), this.#tellingWordsOf(theirs));
    return Math.min(1, shared / ENOUGH_WORDS);
  }

  /** Each is from 0 to 1. */
  compare(ours: Description, theirs: Description): WordMeasures {
    return {
      'rare words': this.rareWordsInBoth(ours, theirs),
      'words in code': overlapOf(this.#words(codeOf(ours)), this.#words(codeOf(theirs)), this.#rarity),
      'label known': this.#shareIn(labelOf(theirs), join(labelOf(ours), codeOf(ours))),
      'rare words in text': this.#inBoth(proseOf(ours), proseOf(theirs), ENOUGH_WORDS_OF_TEXT),
      'rare words around it': this.#inBoth(contextOf(ours), contextOf(theirs), ENOUGH_WORDS_OF_TEXT),
      'kindred words': this.#kindredIn(this.#tellingWordsOf(ours), this.#tellingWordsOf(theirs)),
      'neighbours in code': this.#inBoth(join(ours.beside, ours.heading), codeOf(theirs), 1),
    };
  }

  compareRelatives(
    { inside = '', siblings = '', turn }: RememberedTarget,
    other: Described,
  ): RelativeMeasures {
    const theirs = relativesOf(other, this.#tree);
    return {
      'names inside': this.#inBoth(inside, theirs.inside, ENOUGH_WORDS_OF_TEXT),
      siblings: this.#inBoth(siblings, theirs.siblings, ENOUGH_WORDS),
      'both first': Number(turn === 'first' && theirs.turn === 'first'),
    };
  }

  /** Makes a function that looks in an element for the target's own words, which few of its look-alikes had. */
  finderOfOwnWords(target: RememberedTarget): (element: Described) => OwnWordMeasures {
    const lookAlikes = lookAlikesOf(target).map((one) => this.#everyWordOf(one));
    const ownWords = [...this.#everyWordOf(target)].map((word) => ({
      word,
      weight: 1 / (1 + lookAlikes.filter((words) => words.has(word)).length) ** 2,
    }));
    const weigh = (words: typeof ownWords): number => words.reduce((sum, { weight }) => sum + weight, 0);
    return (element) => {
      const theirs = this.#tree
        .seenAsOneWith(element)
        .map(({ description }) => this.#everyWordOf(description));
      const found = ownWords.filter(({ word }) => theirs.some((words) => words.has(word)));
      return {
        'own words': weigh(found) / (weigh(ownWords) || 1),
        'rarest own word': Math.max(0, ...found.map(({ word, weight }) => weight * this.#rarity(word))),
      };
    };
  }

  /** How many of the classes of the target, its look-alikes and their ancestors are still on the page, from 0 to 1. */
  shareOfClassesLeft(target: RememberedTarget): number {
    const lists = [target, ...lookAlikesOf(target)].map(({ classes, within }) => join(classes, within));
    const classes = new Set(join(...lists).match(/\S+/g));
    return classes.size ? shareIn(classes, this.#classes) : 0.5;
  }

  /** Whether all that `theirs` says was already written next to `ours`. */
  stoodBeside(ours: Description, theirs: Description): boolean {
    return this.#shareIn(proseOf(theirs), contextOf(ours)) === 1;
  }

  #inBoth(one: string, other: string, enough: number): number {
    return Math.min(1, this.#weighShared(this.#words(one), this.#words(other)) / enough);
  }

  #kindredIn(ours: Words, theirs: Words): number {
    const lost = [...without(ours, theirs)];
    const kindred = [...without(theirs, ours)].filter((word) => lost.some((old) => areKindred(old, word)));
    return Math.max(0, ...kindred.map(this.#rarity));
  }

  #weighShared(one: Words, other: Words): number {
    let sum = 0;
    for (const word of one) if (other.has(word)) sum += this.#rarity(word);
    return sum;
  }

  #shareIn(part: string, whole: string): number {
    const words = this.#words(part);
    return words.size && this.#weighShared(words, this.#words(whole)) / this.#weighShared(words, words);
  }
}
