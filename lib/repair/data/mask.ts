// Takes the words of the page's rows and of its account menu out of what is to be remembered.
import type { Data } from '../../selectors/data/page-data.js';
import { fold, foldedWordsIn, isMadeOf, isUnspaced, WORD } from '../../selectors/data/words.js';
import { MASK } from '../read/redact.js';
import type { Described, Description, Relatives } from '../types.js';
import { ACCOUNT, checksumOfWords, joinReferences, referenceTo, wordsOfRow } from './reference.js';

/** These traits may quote the text of any row. */
const QUOTING_TEXT = ['text', 'title', 'beside', 'around', 'heading'];
/** These may quote its attributes too. */
const QUOTING_ATTRIBUTES = ['name', 'inside', 'siblings'];
/** These may be made of the words of the element's own row. */
const IN_CODE = ['testId', 'id', 'field', 'address', 'action', 'classes', 'icons', 'within'];

interface Row extends Data {
  checksum: string;
  /** Its folded words, at the places that references give. */
  places: string[];
  /** With its numbers too. */
  shown: string[];
}

/** Whether the word at a place among some folded words is data. */
type Test = (word: string, at: number, words: string[]) => boolean;

function rowFrom(data: Data): Row {
  const words = wordsOfRow(data.text);
  return {
    ...data,
    checksum: (data.kind === 'account badge' ? ACCOUNT : '') + checksumOfWords(words),
    places: words.map(fold),
    shown: foldedWordsIn(data.text),
  };
}

const withAncestors = (element: Described | undefined): Described[] =>
  element ? [element, ...withAncestors(element.parent)] : [];

/** A card's button that no other card has may be the app's word or a name. It refers to itself, so as to outlast the card's text. */
function ownLabelOf({ description: { role, text } }: Described, row: Described | undefined): Row[] {
  const isInCard = row?.data?.()?.kind === 'row' && !/^(row|listitem)$/.test(row.description.role ?? '');
  return isInCard && role === 'button' && text ? [rowFrom({ kind: 'row', text, unseen: [] })] : [];
}

export class DataMasker {
  readonly #rows = new Map<Described, Row>();
  /** The elements that are a row or hold one. */
  readonly #holders = new Set<Described>();
  /** The first row that shows each word. */
  readonly #rowByWord = new Map<string, Row>();
  readonly #unseen = new Set<string>();
  /** Each two words that follow one another in a row, as a first and a last name do. */
  readonly #pairs = new Set<string>();
  readonly #unspaced: string[];
  readonly #accountName: string[];
  /** What the elements outside the rows say. */
  readonly #appTexts = new Set<string | undefined>();

  constructor(page: readonly Described[]) {
    for (const element of page) {
      const data = element.data?.();
      if (data) this.#add(element, rowFrom(data));
    }
    const inRows = new Set<Described | undefined>();
    for (const element of page) {
      const { text, name } = element.description;
      if (this.#rows.has(element) || inRows.has(element.parent)) inRows.add(element);
      else if (!this.#holders.has(element)) this.#appTexts.add(text).add(name);
    }
    this.#unspaced = [...this.#rowByWord.keys()].filter(isUnspaced);
    this.#accountName = [...this.#rows.values()].flatMap((row) =>
      row.kind === 'account badge' ? row.places : [],
    );
  }

  /** `traits` are those of `element`. */
  mask<Traits extends Description | Relatives>(traits: Traits, element: Described): Traits {
    const masked = Object.entries(traits).map(([trait, value]) => [
      trait,
      this.#maskTrait(trait, value, element),
    ]);
    return { ...traits, ...Object.fromEntries(masked) };
  }

  #add(element: Described, row: Row): void {
    this.#rows.set(element, row);
    for (const holder of withAncestors(element)) this.#holders.add(holder);
    for (const word of row.shown) if (!this.#rowByWord.has(word)) this.#rowByWord.set(word, row);
    for (const word of row.unseen) this.#unseen.add(word);
    for (let at = 1; at < row.places.length; at++) this.#pairs.add(`${row.places[at - 1]} ${row.places[at]}`);
  }

  #maskTrait(trait: string, value: string, element: Described): string {
    const isInCode = IN_CODE.includes(trait);
    if (!isInCode && !QUOTING_TEXT.includes(trait) && !QUOTING_ATTRIBUTES.includes(trait)) return value;
    const holders = withAncestors(element).filter((one) => this.#rows.has(one));
    const own = holders.map((holder) => this.#rows.get(holder) as Row);
    if (!isInCode && this.#appTexts.has(value) && (!own.length || trait === 'heading'))
      return this.#maskAppText(value, element);

    const ownWords = own.flatMap(({ shown, unseen }) =>
      QUOTING_TEXT.includes(trait) ? shown : [...shown, ...unseen],
    );
    // A word of the element's row that is not its data is a label that every row repeats.
    const labels = foldedWordsIn(holders[0]?.content() ?? '').filter((word) => !ownWords.includes(word));
    const quotesAnyRow = !isInCode || (trait === 'icons' && this.#holders.has(element));
    const isOfAnyRow = (word: string): boolean =>
      this.#rowByWord.has(word) ||
      (isUnspaced(word) && isMadeOf(word, this.#unspaced)) ||
      (!QUOTING_TEXT.includes(trait) && this.#unseen.has(word));
    const isData: Test = (word, at, words) =>
      !labels.includes(word) &&
      (isMadeOf(word, ownWords) || (quotesAnyRow && isOfAnyRow(word)) || this.#repeatsName(word, at, words));
    return this.#replace(value, isData, [...ownLabelOf(element, holders[0]), ...own]);
  }

  /**
   * The app may repeat a name outside its row, as in "Delete Ada King?" or "Hello, Ada". Such a text refers to itself
   * and not to the row, so that a "New task" button is still known when no row says "New task" any more.
   */
  #maskAppText(value: string, { description }: Described): string {
    const isInNavigation = /\bnav\b/.test(description.landmarks ?? '') && value === description.text;
    const isData: Test = (word, at, words) =>
      this.#accountName.includes(word) || (!isInNavigation && this.#repeatsName(word, at, words));
    return this.#replace(value, isData, [rowFrom({ kind: 'row', text: value, unseen: [] })]);
  }

  #repeatsName(word: string, at: number, words: string[]): boolean {
    if (isUnspaced(word) && this.#unspaced.some((name) => name.length > 2 && word.includes(name)))
      return true;
    return this.#pairs.has(`${words[at - 1]} ${word}`) || this.#pairs.has(`${word} ${words[at + 1]}`);
  }

  /** A word that no row shows, such as a login name in an address, cannot be referred to, and is only masked. */
  #replace(value: string, isData: Test, nearest: Row[]): string {
    const words = foldedWordsIn(value);
    let at = -1;
    let last: { row: Row; place: number } | undefined;
    const placeOf = (word: string): typeof last => {
      if (last?.row.places[last.place + 1] === word) return { row: last.row, place: last.place + 1 };
      const row = [...nearest, this.#rowByWord.get(word)].find((one) => one?.places.includes(word));
      return row && { row, place: row.places.indexOf(word) };
    };
    const replaced = value.replace(WORD, (written) => {
      const word = words[++at] as string;
      if (!isData(word, at, words)) return written;
      last = placeOf(word);
      return last ? referenceTo(last.row.checksum, last.place) : MASK;
    });
    return joinReferences(replaced);
  }
}
