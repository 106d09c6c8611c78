import * as locales from '../locales/index.js';
import type { Labels } from '../tour/types.js';
import { bestFor, normal } from './locale.js';

/** A tour's own words in a language. None for English, which a tour has already, or for one that is not translated. */
export function wordsFor(language: string | undefined): Partial<Labels> | undefined {
  const known = Object.entries(locales);
  const tags = known.map(([name]) => normal(name.replace(/[A-Z]/, '-$&')));
  const [name, locale] = (language && known[bestFor(normal(language), tags)]) || [];
  return name === 'en' ? undefined : locale?.tour;
}
