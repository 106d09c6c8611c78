import { readersLocales, Translator } from '../../format/locale.js';
import type { Locale } from '../../locales/types.js';
import type { AidsHost } from '../aids-host.js';
import type { LocalText } from '../types.js';

/** Puts the author's texts, and Footlight's own words, in the onboarding's language. */
export class Words {
  readonly #asked: string[];
  readonly #translator: Translator;

  constructor(private readonly host: AidsHost) {
    const { locale, fallbackLocale } = host.options;
    this.#asked = [locale ?? readersLocales()].flat();
    this.#translator = new Translator([...this.#asked, fallbackLocale]);
  }

  pick(text: LocalText): string {
    return this.#translator.pick(text);
  }

  /** The fields that are given, each in one language. What is no text, such as a function, stays as it is. */
  pickAll<Field extends string>(texts: { [Name in Field]?: unknown } = {}): { [Name in Field]?: string } {
    const given = Object.entries(texts).filter(([, text]) => text !== undefined && text !== null);
    const pick = (text: unknown): unknown => (typeof text === 'object' ? this.pick(text as LocalText) : text);
    return Object.fromEntries(given.map(([name, text]) => [name, pick(text)])) as {
      [Name in Field]?: string;
    };
  }

  /** Footlight's words in the language of the texts picked so far, as a tour file has them. English needs none. */
  async loadOwn(): Promise<Locale | undefined> {
    const language = this.#translator.commonest ?? this.host.options.fallbackLocale ?? this.#asked[0];
    if (!language || /^en(?![a-z])/i.test(language)) return undefined;
    try {
      return (await import('../../format/words.js')).localeFor(language);
    } catch (thrown) {
      this.host.report(thrown);
    }
  }
}
