// What the panel's controls do to the text of a step.
import { bestFor, normal, pickLanguage } from '../format/locale.js';
import { removeValue, setValue } from '../format/write/edits.js';
import type { Draft } from './draft.js';

/** A new option goes after these that come before it, and any other at the end. */
const ORDER = ['id', 'url', 'route', 'target', 'title', 'body'];

/** Taking away the last field that it needs takes away the whole option. */
const NEEDED = ['advanceOn.event'];

export const valueAt = (holder: unknown, path: readonly string[]): unknown =>
  path.reduce((value, key) => (isObjectOf(value) ? value[key] : undefined), holder);

// The parser's objects have no prototype.
const isObjectOf = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** The language that a file's plain texts are taken to be in. None for a file that names no language. */
function mainLanguageOf({ fallbackLocale, steps }: Draft['file']): string | undefined {
  const translated = steps.flatMap(({ title, body }) => [title, body]).find(isObjectOf);
  return fallbackLocale ?? Object.keys(translated ?? {})[0];
}

/**
 * The language of a text that the author is editing. None for a text that is to stay plain. A `locale` that the text
 * lacks is added to it, so that a translation never replaces what it is made from.
 */
export function languageOf({ file }: Draft, text: unknown, locale: string | undefined): string | undefined {
  const main = mainLanguageOf(file);
  const tags = isObjectOf(text) ? Object.keys(text) : main ? [main] : [];
  if (locale && tags.length && bestFor(normal(locale), tags.map(normal)) < 0) return locale;
  return isObjectOf(text) ? pickLanguage(tags, locale, file.fallbackLocale) : undefined;
}

/** Sets an option of a step, or with no value takes it away, and its object too if that is left empty. */
export function setOption(
  text: string,
  draft: Draft,
  index: number,
  path: readonly string[],
  value: unknown,
): string {
  const at = ['steps', index];
  const holder = valueAt(draft.file.steps[index], path.slice(0, -1));
  const [name = '', language = ''] = path;
  if (value !== undefined && language && ORDER.includes(name) && !isObjectOf(holder)) {
    const plain = holder === undefined ? {} : { [mainLanguageOf(draft.file) as string]: holder };
    return setOption(text, draft, index, [name], { ...plain, [language]: value });
  }
  if (value !== undefined) {
    const place = path.length === 1 ? ORDER.indexOf(name) : -1;
    return setValue(text, [...at, ...path], value, place < 0 ? undefined : ORDER.slice(0, place));
  }
  const isLast = path.length > 1 && isObjectOf(holder) && Object.keys(holder).join() === path.at(-1);
  return removeValue(text, [
    ...at,
    ...(isLast || NEEDED.includes(path.join('.')) ? path.slice(0, -1) : path),
  ]);
}
