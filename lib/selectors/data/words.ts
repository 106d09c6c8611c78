// A name is the same data in a text, an id or an address: "Zoë King", `zoeKing`, `/people/zoe-king`.

/** A run of letters or of digits. A capital begins a new one. */
export const WORD: RegExp = /\p{Lu}?[\p{Ll}\p{M}]+|[\p{L}\p{M}]+|\p{N}+/gu;

/** Without capitals and accents. */
export const fold = (word: string): string =>
  word
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '');

export const foldedWordsIn = (text: string): string[] => text.match(WORD)?.map(fold) ?? [];

/** In these scripts a run of letters is a phrase, and a name may be any part of it. */
export const isUnspaced = (word: string): boolean =>
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u.test(word);

/** A shorter word turns up inside others by chance. */
const SHORTEST_PART = 4;

/** Whether a folded word is one of some others, or is made with one, as `aking` is with `king`. */
export const isMadeOf = (word: string, others: readonly string[]): boolean =>
  others.some(
    (other) =>
      other === word ||
      ((other.length >= SHORTEST_PART || isUnspaced(other)) && word.includes(other)) ||
      (isUnspaced(word) && other.includes(word)),
  );
