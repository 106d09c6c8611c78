export type Text = string | Record<string, string>;

export const LANGUAGE_TAG = /^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$/;

export const normal = (tag: string): string => tag.replaceAll('_', '-').toLowerCase();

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
export function bestFor(wanted: string, tags: string[]): number {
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

/** Picks from each text the first of some locales that it has, or else its first. */
export class Translator {
  readonly #wanted: string[];
  /** By a text's list of languages. Most texts of a file have the same, and `Intl` is slow. */
  readonly #choices = new Map<string, number>();
  readonly #uses = new Map<string, number>();

  constructor(locales: readonly (string | undefined)[]) {
    this.#wanted = locales.flatMap((locale) => (locale ? normal(locale) : []));
  }

  /** The language that has been picked most often. None while no text has named one. */
  get commonest(): string | undefined {
    return [...this.#uses].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  pick(text: Text): string {
    if (typeof text === 'string') return text;
    const tags = Object.keys(text).map(normal);
    const best = (): number => this.#wanted.map((tag) => bestFor(tag, tags)).find((index) => index >= 0) ?? 0;
    const choice = this.#choices.get(tags.join()) ?? best();
    const tag = tags[choice] as string;
    this.#choices.set(tags.join(), choice);
    this.#uses.set(tag, (this.#uses.get(tag) ?? 0) + 1);
    return Object.values(text)[choice] as string;
  }
}

/** Which of a text's languages `parseTour` would show. */
export const pickLanguage = (
  tags: string[],
  locale: string | undefined,
  fallback: string | undefined,
): string =>
  new Translator([locale ?? readersLocales(), fallback].flat()).pick(
    Object.fromEntries(tags.map((tag) => [tag, tag])),
  );
