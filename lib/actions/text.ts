// Splits text as a reader would. Firefox before 125 has no `Intl.Segmenter`, and gets a rougher answer.

/** The characters of a text. An emoji that is made of several, or a letter with its accent, is one. */
export const charactersOf = (text: string): string[] =>
  Intl.Segmenter ? [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment) : [...text];

/** Words are counted by the rules of their script, so also where no spaces divide them. */
export function countWords(text: string): number {
  if (!Intl.Segmenter) return text.match(/\S+/g)?.length ?? 0;
  const pieces = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  return [...pieces].filter(({ isWordLike }) => isWordLike).length;
}
