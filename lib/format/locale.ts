export type Text = string | Record<string, string>;

const normal = (tag: string): string => tag.replaceAll('_', '-').toLowerCase();

/** A tag's language and script, so that a reader of `zh-TW` gets `zh-Hant` and not `zh-Hans`. */
function writingOf(tag: string): string {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return tag.split('-')[0] as string;
  }
}

/** The index of the best tag for a reader: the same, a shorter form of it, or another region's. */
function bestFor(wanted: string, tags: string[]): number {
  const isSameWriting = (tag: string): boolean => writingOf(tag) === writingOf(wanted);
  const isShorterForm = (tag: string): boolean => wanted.startsWith(`${tag}-`);
  const tests = [
    (tag: string) => tag === wanted,
    (tag: string) => isShorterForm(tag) && isSameWriting(tag),
    isSameWriting,
    isShorterForm,
  ];
  return tests.map((test) => tags.findIndex(test)).find((index) => index >= 0) ?? -1;
}

/** A server has no reader, whatever its own language is. */
export const readersLocales = (): string[] =>
  globalThis.document ? [document.documentElement.lang, ...navigator.languages] : [];

/** Returns a function that picks from a text the first of these locales that it has, or else its first. */
export function translator(locales: readonly (string | undefined)[]): (text: Text) => string {
  const wanted = locales.flatMap((locale) => (locale ? normal(locale) : []));
  // Most texts of a file have the same languages, and `Intl` is slow.
  const choices = new Map<string, number>();
  return (text) => {
    if (typeof text === 'string') return text;
    const tags = Object.keys(text).map(normal);
    const choice =
      choices.get(tags.join()) ?? wanted.map((tag) => bestFor(tag, tags)).find((index) => index >= 0) ?? 0;
    choices.set(tags.join(), choice);
    return Object.values(text)[choice] as string;
  };
}
