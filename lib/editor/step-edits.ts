// What the panel's controls do to the text of a step.
import { pickLanguage } from '../format/locale.js';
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

/** The language of a text that the author is editing. None for a text that has only one. */
export function languageOf({ file }: Draft, text: unknown, locale: string | undefined): string | undefined {
  return isObjectOf(text) ? pickLanguage(Object.keys(text), locale, file.fallbackLocale) : undefined;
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
  if (value !== undefined) {
    const place = path.length === 1 ? ORDER.indexOf(path[0] as string) : -1;
    return setValue(text, [...at, ...path], value, place < 0 ? undefined : ORDER.slice(0, place));
  }
  const holder = valueAt(draft.file.steps[index], path.slice(0, -1));
  const isLast = path.length > 1 && isObjectOf(holder) && Object.keys(holder).join() === path.at(-1);
  return removeValue(text, [
    ...at,
    ...(isLast || NEEDED.includes(path.join('.')) ? path.slice(0, -1) : path),
  ]);
}
