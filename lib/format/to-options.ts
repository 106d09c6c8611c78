import type { Target } from '../target/types.js';
import type { Action } from '../tour/action-types.js';
import { readersLocales, type Text, Translator } from './locale.js';
import { lateMarkdown, latePrepare, lateWords } from './on-demand.js';
import { compileSelector } from './selectors/compile.js';
import type { ParsedTour, ParseOptions, TourFile } from './types.js';

/** The fields that hold text by language, wherever they are. */
const TEXTS = new Set(['title', 'body', 'text', 'src', 'alt']);

export const compileTarget = (target: string | string[]): Target =>
  Array.isArray(target) ? target.map(compileSelector) : compileSelector(target);

/** Turns a valid file into a tour's options: one language, and targets that the engine can find. */
export function toOptions(file: TourFile, locale: ParseOptions['locale']): ParsedTour {
  const { $schema: _schema, version: _version, fallbackLocale, steps, defaults, labels, ...rest } = file;
  const translator = new Translator([locale ?? readersLocales(), fallbackLocale].flat());
  const translateAll = (texts: object): object => mapValues(texts, (text) => translator.pick(text as Text));

  /** Converts a step, an action, an `advanceOn` or a `media`, which share their field names. */
  const convert = (holder: object): object => mapValues(holder, convertField);

  function convertField(value: unknown, key: string): unknown {
    if (TEXTS.has(key)) return translator.pick(value as Text);
    if (key === 'target' || key === 'also') return compileTarget(value as string | string[]);
    if (key === 'actions') return (value as object[]).map(convert);
    if (key === 'prepare') return latePrepare((value as object[]).map(convert) as Action[]);
    if (key === 'bodyFormat') return value === 'markdown' && lateMarkdown();
    if (key === 'labels') return translateAll(value as object);
    return key === 'advanceOn' || key === 'media' ? convert(value as object) : value;
  }

  const converted = { ...(defaults && { defaults: convert(defaults) }), steps: steps.map(convert) };
  const ownWords = labels && translateAll(labels);
  // Text that names no language is taken to be in the file's fallback, or else in the one asked for, or the page's.
  const language = translator.commonest ?? fallbackLocale ?? [locale ?? readersLocales()].flat()[0];
  const words = lateWords(language);
  return {
    ...rest,
    ...(rest.data && { data: JSON.parse(JSON.stringify(rest.data)) }),
    ...((words ?? ownWords) && { labels: { ...words, ...ownWords } }),
    ...converted,
  };
}

function mapValues(holder: object, change: (value: unknown, key: string) => unknown): object {
  const given = Object.entries(holder).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, change(value, key)]));
}
