import * as locales from '../locales/index.js';
import type { Labels } from '../tour/types.js';
import { bestFor, normal } from './locale.js';

/** Footlight's own words in a language. None for one that is not translated. */
export function localeFor(language: string): locales.Locale | undefined {
  const known = Object.entries(locales);
  const tags = known.map(([name]) => normal(name.replace(/[A-Z]/, '-$&')));
  return known[bestFor(normal(language), tags)]?.[1];
}

export const wordsFor = (language: string): Partial<Labels> => localeFor(language)?.tour ?? {};
