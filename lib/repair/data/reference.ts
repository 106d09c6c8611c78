// In a targets file, `{k3f9x1:0-2}` stands for the first three words of the row whose words have the checksum `k3f9x1`.
// So the file tells nothing of a row, and yet the words can be read again from any page that still has it.
import { fold, WORD } from '../../selectors/data/words.js';
import { checksumOf } from '../rows.js';

export const REFERENCE: RegExp = /\{([a-z\d]+):(\d+)(?:-(\d+))?\}/g;

/** Without its numbers, so that a card is known again when its count has changed. */
export const wordsOfRow = (text: string): string[] =>
  text.match(WORD)?.filter((word) => /^\P{N}/u.test(word)) ?? [];

export const checksumOfWords = (words: string[]): string => checksumOf(fold(words.join(' ')));

/** Before the checksum of the account's name. Whoever is signed in may stand for that. */
export const ACCOUNT = 'account';

export const referenceTo = (checksum: string, at: number): string => `{${checksum}:${at}}`;

/** Makes one reference of those to words that follow one another. */
export function joinReferences(text: string): string {
  let joined = '';
  let run: { checksum: string; first: string; last: number } | undefined;
  for (const piece of text.split(' ')) {
    const [, checksum, at = ''] = /^\{(\w+):(\d+)\}$/.exec(piece) ?? [];
    if (run && run.checksum === checksum && run.last + 1 === Number(at)) {
      run.last++;
      joined = `${joined.slice(0, joined.lastIndexOf(':'))}:${run.first}-${at}}`;
    } else {
      run = checksum ? { checksum, first: at, last: Number(at) } : undefined;
      joined += ` ${piece}`;
    }
  }
  return joined.slice(1);
}
