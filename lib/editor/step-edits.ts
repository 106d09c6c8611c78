// What the panel's controls do to the text of a tour.
import { bestFor, normal, pickLanguage } from '../format/locale.js';
import { removeValue, setValue } from '../format/write/edits.js';
import type { Draft, FileStep } from './draft.js';

/** What has options: a step, by its index, the defaults of every step, or the tour itself. */
export type Holder = number | 'defaults' | 'tour';

export type OptionPath = readonly (string | number)[];

/** A new option of a step goes after these that come before it, and any other at the end. */
const ORDER = ['id', 'url', 'route', 'target', 'title', 'body'];

/** Emptying one of these takes away the whole option. */
const NEEDED = /^(advanceOn\.event|media\.src)\b/;

/** A step's own value of these replaces that of the defaults whole, so it begins as a copy. */
const REPLACED = /^(advanceOn|media|region|enabled|hole\.padding)$/;

/** What an object has in the fields that it needs, until they are set. */
const BLANKS: Record<string, Record<string, unknown>> = {
  media: { src: '', alt: '' },
  region: { x: 0, y: 0, width: '100%', height: '100%' },
};

export const valueAt = (holder: unknown, path: OptionPath): unknown =>
  path.reduce(
    (value, key) => (value && typeof value === 'object' ? (value as never)[key] : undefined),
    holder,
  );

const pathTo = (holder: Holder): OptionPath =>
  holder === 'tour' ? [] : holder === 'defaults' ? [holder] : ['steps', holder];

export const ownOptionsOf = ({ file }: Draft, holder: Holder): FileStep =>
  valueAt(file, pathTo(holder)) ?? {};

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

/** The object that takes the place of a plain value, or of none, and says the same. */
function asObject({ file }: Draft, holder: Holder, path: OptionPath): object {
  const name = path.join('.');
  const inherited =
    typeof holder === 'number' && REPLACED.test(name) ? valueAt(file.defaults, path) : undefined;
  const old = valueAt(file, [...pathTo(holder), ...path]) ?? inherited;
  if (typeof old === 'string') return { [mainLanguageOf(file) as string]: old };
  if (typeof old === 'number') return { top: old, right: old, bottom: old, left: old };
  return isObjectOf(old) ? old : (BLANKS[name] ?? {});
}

function write(text: string, draft: Draft, holder: Holder, path: OptionPath, value: unknown): string {
  const [above, name] = [path.slice(0, -1), path.at(-1) as string];
  const whole = [...pathTo(holder), ...path];
  if (!isObjectOf(valueAt(draft.file, whole.slice(0, -1)))) {
    const object = { ...asObject(draft, holder, above), [name]: value };
    return above.length
      ? write(text, draft, holder, above, object)
      : write(text, draft, 'tour', ['defaults'], object);
  }
  if (above.length) return setValue(text, whole, value);
  const names = Object.keys(draft.file);
  if (holder === 'tour') return setValue(text, whole, value, names.slice(0, names.indexOf('steps')));
  return setValue(text, whole, value, ORDER.includes(name) ? ORDER.slice(0, ORDER.indexOf(name)) : undefined);
}

function remove(text: string, draft: Draft, holder: Holder, path: OptionPath): string {
  const [above, name] = [path.slice(0, -1), path.at(-1) as string];
  const whole = [...pathTo(holder), ...path];
  const object = valueAt(draft.file, whole.slice(0, -1));
  if (!isObjectOf(object) || !(name in object)) return text;
  const blank = BLANKS[above.join('.')] ?? {};
  const isLast = Object.keys(object).every((key) => key === name || object[key] === blank[key]);
  if (above.length && (isLast || (above.length === 1 && NEEDED.test(path.join('.'))))) {
    // Taking away its colours does not turn a pulse off.
    const isOn = above.join() === 'pulse' && (holder === 'defaults' || !draft.file.defaults?.pulse);
    return isOn ? write(text, draft, holder, above, true) : remove(text, draft, holder, above);
  }
  if (isLast && holder === 'defaults') return removeValue(text, ['defaults']);
  return name in blank ? setValue(text, whole, blank[name]) : removeValue(text, whole);
}

/** Sets an option, or with no value takes it away, and its object too if that is left empty. */
export function setOption(
  text: string,
  draft: Draft,
  holder: Holder,
  path: OptionPath,
  value: unknown,
): string {
  const isGone = value === undefined || (value === '' && NEEDED.test(path.join('.')));
  return isGone ? remove(text, draft, holder, path) : write(text, draft, holder, path, value);
}
