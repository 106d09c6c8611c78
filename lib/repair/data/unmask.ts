// Puts the words of rows back into a remembered target, from a page that still has those rows.
import type { Described, Description, RememberedTarget } from '../types.js';
import { ACCOUNT, checksumOfWords, REFERENCE, wordsOfRow } from './reference.js';

/** An element with more characters is not tried for a row that has changed. */
const LONGEST_ROW = 600;
/** Bounds the words that a damaged reference can ask for. */
const MOST_WORDS = 100;

/** What a row may be now, the likeliest first: a row, any other element or name, or either with one more part, such as a new column. */
function* possibleRowsIn(page: readonly Described[]): Iterable<string> {
  for (const { data } of page) yield data?.()?.text ?? '';
  for (const { description } of page) yield* [description.text ?? '', description.name ?? ''];
  const worded = page.filter((one) => one.description.text && one.content().length <= LONGEST_ROW);
  for (const one of worded) yield one.content();
  for (const part of worded)
    for (let outer = part.parent; outer && outer.content().length <= LONGEST_ROW; outer = outer.parent)
      yield (outer.data?.()?.text ?? outer.content()).replace(part.content(), ' ');
}

function findRows(checksums: Set<string>, page: readonly Described[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const text of checksums.size ? possibleRowsIn(page) : []) {
    const words = wordsOfRow(text);
    const checksum = checksumOfWords(words);
    if (checksums.has(checksum) && !found.has(checksum)) found.set(checksum, words);
    if (found.size === checksums.size) break;
  }
  return found;
}

/** A word that no page has, in letters only so that it stays one word. */
const unknownWord = (checksum: string, at: number): string =>
  `x${checksum}${at}`.replace(/\d/g, (digit) => 'qjzkxvwfhb'.charAt(Number(digit)));

/** The words of a row that is gone become unknown words, which match nothing, as its real ones would not. */
export function unmask(target: RememberedTarget, page: readonly Described[]): RememberedTarget {
  const references = [...JSON.stringify(target).matchAll(REFERENCE)];
  const plain = (checksum = ''): string => checksum.replace(ACCOUNT, '');
  const rows = findRows(new Set(references.map(([, checksum]) => plain(checksum))), page);
  function wordsFor(_: string, checksum: string, first: string, last: string = first): string {
    const words = rows.get(plain(checksum));
    const badge =
      !words && checksum.startsWith(ACCOUNT) && page.find(({ data }) => data?.()?.kind === 'account badge');
    // Somebody else is signed in, whose name may have more words or fewer.
    if (badge) return first === '0' ? wordsOfRow(badge.data?.()?.text ?? '').join(' ') : '';
    return Array.from({ length: Math.min(MOST_WORDS, Number(last) - Number(first) + 1) }, (_, count) => {
      const at = Number(first) + count;
      return words?.[at] ?? unknownWord(checksum, at);
    }).join(' ');
  }
  const withWords = <Traits extends Description>(traits: Traits): Traits =>
    Object.fromEntries(
      Object.entries(traits).map(([trait, value]) => [
        trait,
        typeof value === 'string' ? value.replace(REFERENCE, wordsFor) : value,
      ]),
    ) as Traits;
  return { ...withWords(target), lookAlikes: (target.lookAlikes ?? []).map(withWords) };
}
