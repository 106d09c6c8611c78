// A weighted likeness over many traits, after the Similo method. It knows descriptions, and no DOM.
import { memoize } from '../../shared/memoize.js';
import type { Description } from '../types.js';
import { GENERIC_IN_CODE, isControl, isNegated, isOpposite, isTextField, MINOR_WORDS } from './labels.js';
import { isOnePerApp, purposeOf } from './purposes.js';
import { compareKinds, comparePlaces, compareSizes } from './shapes.js';
import { isNumber, join, overlapOf, shareIn, sideOf, stemOf, type Words, without, wordsIn } from './words.js';

/**
 * What agreeing adds, and what differing takes away. The two are far apart for a trait that redesigns often change:
 * the same id says much, and another id says little.
 */
const WEIGHTS = {
  text: [4, 4],
  title: [3, 2],
  kind: [1, 3],
  purpose: [5, 0.5],
  'sort of content': [1.5, 0.5],
  'test id': [4, 1],
  id: [3, 0.3],
  'field name': [3, 1],
  address: [2.5, 0.8],
  action: [1, 0.3],
  icon: [2.5, 1.5],
  drawing: [2, 0.2],
  'sort of value': [1.5, 0.5],
  classes: [1.5, 0.5],
  'name in code': [1.5, 0.2],
  parts: [0.5, 0.5],
  neighbours: [1.5, 1],
  'text around it': [1, 0.7],
  heading: [1.5, 1],
  landmarks: [1, 0.7],
  ancestors: [0.7, 0.3],
  place: [0.5, 0.4],
  size: [0.7, 1],
} satisfies Record<string, [agreeing: number, differing: number]>;

export type Respect = keyof typeof WEIGHTS;

export interface Comparison {
  /** From 0 to 1. */
  likeness: number;
  /** How alike the two are in each respect, from 0 to 1. One that neither has is left out. */
  respects: Partial<Record<Respect, number>>;
}

/** A trait that only one of the two has counts as this share of a difference. */
const LACKING = 0.5;
/** A number in a text is often a count. */
const NUMBER_WEIGHT = 0.25;
const NEARLY_THE_SAME = 0.8;

/** As in `acme-icon acme-icon-bold`, of which only "bold" says what is drawn. */
const withoutNameOfSet = memoize((icons) => icons.replace(/[\w-]+-icon(?=-| |$)/g, 'icon'));

/** The respects that are sets of words. */
const READERS = {
  title: (one) => one.title,
  'test id': (one) => one.testId,
  id: (one) => one.id,
  'field name': (one) => one.field,
  address: (one) => one.address,
  action: (one) => one.action,
  icon: (one) => one.icons && withoutNameOfSet(one.icons),
  classes: (one) => one.classes,
  parts: (one) => one.holds,
  neighbours: (one) => one.beside,
  'text around it': (one) => one.around,
  heading: (one) => one.heading,
  landmarks: (one) => one.landmarks,
  ancestors: (one) => one.within,
} satisfies Partial<Record<Respect, (one: Description) => string | undefined>>;

type WordRespect = keyof typeof READERS;

const WORD_RESPECTS = Object.keys(READERS) as WordRespect[];
const NO_WORDS: Words = new Set();
const IN_CODE = new Set<WordRespect>(['test id', 'id', 'field name', 'address', 'action', 'icon', 'classes']);

/** Compares remembered elements with those of one page. */
export class Comparer {
  readonly #words = memoize(wordsIn);
  readonly #labelWords = memoize((text) => without(wordsIn(text), MINOR_WORDS));
  readonly #codeWords = memoize((text) => without(wordsIn(text), GENERIC_IN_CODE));
  readonly #wordsByRespect = memoize((one: Description) =>
    WORD_RESPECTS.map((respect) => this.#wordsOf(one, respect)),
  );
  /** A number alone, beside an icon or in what has a name, is a badge or a shortcut. */
  readonly #textsOf = memoize(({ name = '', text = '', icons }: Description) => {
    const texts = [name, text].map(this.#labelWords).filter((words) => words.size);
    const worded = texts.filter((words) => ![...words].every((word) => isNumber(word) || word === '+'));
    return icons || worded.length ? worded : texts;
  });
  readonly purposeOf = memoize(purposeOf);
  /** For the respects in code, in which a word that is rare on the page says more than a common one. */
  readonly #rarity = new Map<WordRespect, (word: string) => number>();

  constructor(page: readonly Description[]) {
    for (const respect of IN_CODE) {
      const counts = new Map<string, number>();
      for (const one of page)
        for (const word of this.#wordsOf(one, respect)) counts.set(word, (counts.get(word) ?? 0) + 1);
      this.#rarity.set(respect, (word) => 1 / Math.log2(2 + (counts.get(word) ?? 2)));
    }
  }

  compare(ours: Description, theirs: Description): Comparison {
    const respects: Comparison['respects'] = {};
    let [agreed, differed] = [0, 0];
    const count = (respect: Respect, share: number | undefined, isLacking = false): void => {
      if (share === undefined) return;
      const [agreeing, differing] = WEIGHTS[respect];
      respects[respect] = share;
      agreed += agreeing * share;
      differed += differing * (1 - share) * (isLacking ? LACKING : 1);
    };
    const [ourTexts, theirTexts] = this.#textsToCompare(ours, theirs);
    const purpose = this.purposeOf(ours);
    const hasPurpose = !!purpose && purpose === this.purposeOf(theirs);
    if (purpose) count(isOnePerApp(purpose) ? 'purpose' : 'sort of content', Number(hasPurpose));
    if (ourTexts.length || theirTexts.length) {
      const least =
        isTextField(ours) && isTextField(theirs) && beginAlike(ourTexts, theirTexts) ? NEARLY_THE_SAME : 0;
      count(
        'text',
        Math.max(least, compareTexts(ourTexts, theirTexts)),
        !ourTexts.length || !theirTexts.length || hasPurpose,
      );
    }
    const ourWords = this.#wordsByRespect(ours);
    const theirWords = this.#wordsByRespect(theirs);
    WORD_RESPECTS.forEach((respect, at) => {
      const one = ourWords[at] ?? NO_WORDS;
      const other = theirWords[at] ?? NO_WORDS;
      if (one.size && other.size) count(respect, overlapOf(one, other, this.#rarity.get(respect)));
      else if (one.size || other.size) count(respect, 0, true);
    });
    if (ours.drawing && theirs.drawing) count('drawing', Number(ours.drawing === theirs.drawing));
    if (ours.shows) count('sort of value', Number(ours.shows === theirs.shows));
    count('name in code', this.#compareNamesInCode(ours, theirs));
    count('kind', compareKinds(ours, theirs));
    count('place', comparePlaces(ours, theirs));
    count('size', compareSizes(ours, theirs));
    return { likeness: agreed / (agreed + differed), respects };
  }

  /** How much more `one` is like `first` than like `second`, in the units of the weights. Place and size do not count. */
  lead(one: Description, first: Description, second: Description): number {
    const weigh = (respect: Respect, read: (description: Description) => Words): number =>
      WEIGHTS[respect][0] * sideOf(read(one), read(first), read(second));
    return WORD_RESPECTS.reduce(
      (sum, respect) => sum + weigh(respect, (description) => this.#wordsOf(description, respect)),
      weigh('text', ({ name, text }) => this.#words(join(name, text))) +
        WEIGHTS.kind[1] * (compareKinds(first, one) - compareKinds(second, one)),
    );
  }

  /** How their labels compare. `same` includes a label that only adds words, and `one-sided` means that only one has a label. */
  wordingOf(ours: Description, theirs: Description): 'none' | 'one-sided' | 'same' | 'other' | 'opposite' {
    const [ourTexts, theirTexts] = this.#textsToCompare(ours, theirs);
    if (!ourTexts.length || !theirTexts.length)
      return ourTexts.length || theirTexts.length ? 'one-sided' : 'none';
    const isSame = (one: Words, other: Words): boolean =>
      !isNegated(one, other) && (holdsOther(one, other) || compareTexts([one], [other]) >= NEARLY_THE_SAME);
    if (isControl(ours) && ourTexts.every((one) => theirTexts.every((other) => isOpposite(one, other))))
      return 'opposite';
    return ourTexts.some((one) => theirTexts.some((other) => isSame(one, other))) ? 'same' : 'other';
  }

  /** `user-circle` is still the `user` icon, but `arrow-left` is not `arrow-right`. */
  hasSameIcon(ours: Description, theirs: Description): boolean {
    return holdsOther(this.#wordsOf(ours, 'icon'), this.#wordsOf(theirs, 'icon'));
  }

  #wordsOf(one: Description, respect: WordRespect): Words {
    const text = READERS[respect](one);
    return text ? (IN_CODE.has(respect) ? this.#codeWords : this.#words)(text) : NO_WORDS;
  }

  /** An icon alone stands for its name, where the other has words: a bell may become "Notifications". */
  #textsToCompare(ours: Description, theirs: Description): [Words[], Words[]] {
    const [ourTexts, theirTexts] = [this.#textsOf(ours), this.#textsOf(theirs)];
    if (!ourTexts.length === !theirTexts.length) return [ourTexts, theirTexts];
    const icon = this.#wordsOf(ourTexts.length ? theirs : ours, 'icon');
    if (![...ourTexts, ...theirTexts].some((text) => holdsOther(icon, text))) return [ourTexts, theirTexts];
    return ourTexts.length ? [ourTexts, [icon]] : [[icon], theirTexts];
  }

  /** An id may live on as a test id, a class or a label. */
  #compareNamesInCode(ours: Description, theirs: Description): number | undefined {
    const names = this.#codeWords(ours.testId || ours.id || ours.field || '');
    if (!names.size) return;
    const { testId, id, field, action, classes = '', name } = theirs;
    const others = [testId, id, field, action, name, ...classes.split(' ')];
    return Math.max(...others.map((other) => (other ? overlapOf(names, this.#codeWords(other)) : 0)));
  }
}

const holdsOther = (one: Words, other: Words): boolean =>
  shareIn(one, other) === 1 || shareIn(other, one) === 1;

/** A field's placeholder often grows at its end, from "Search" to "Search orders and clients". */
const beginAlike = (ours: Words[], theirs: Words[]): boolean =>
  ours.some((one) => theirs.some((other) => [...one][0] === [...other][0] && holdsOther(one, other)));

const weightInText = (word: string): number => (isNumber(word) ? NUMBER_WEIGHT : 1);

/** A text may become a name, as when a button becomes an icon. "Log out" may become "Logout". */
function compareTexts(ours: Words[], theirs: Words[]): number {
  const compare = (one: Words, other: Words): number =>
    one.size + other.size === 3 &&
    stemOf([...one].join('')) === stemOf([...other].join('')) &&
    !shareIn(one, other)
      ? 1
      : overlapOf(one, other, weightInText);
  return Math.max(0, ...ours.flatMap((one) => theirs.map((other) => compare(one, other))));
}
