import { readersLocales, type Text, translator } from './locale.js';
import { compileSelector } from './selectors/compile.js';
import type { ParsedTour, ParseOptions, TourFile } from './types.js';

/** Turns a valid file into a tour's options: one language, and targets that the engine can find. */
export function toOptions(file: TourFile, locale: ParseOptions['locale']): ParsedTour {
  const { $schema: _schema, version: _version, fallbackLocale, steps, defaults, labels, ...rest } = file;
  const translate = translator([locale ?? readersLocales(), fallbackLocale].flat());

  /** Converts a step, an action or an `advanceOn`, which share their field names. */
  const convert = (holder: object): object => mapValues(holder, convertField);

  function convertField(value: unknown, key: string): unknown {
    if (key === 'title' || key === 'body' || key === 'text') return translate(value as Text);
    if (key === 'target' || key === 'also') {
      return Array.isArray(value) ? value.map(compileSelector) : compileSelector(value as string);
    }
    if (key === 'actions') return (value as object[]).map(convert);
    return key === 'advanceOn' ? convert(value as object) : value;
  }

  return {
    ...rest,
    ...(rest.data && { data: JSON.parse(JSON.stringify(rest.data)) }),
    ...(defaults && { defaults: convert(defaults) }),
    ...(labels && { labels: mapValues(labels, (text) => translate(text as Text)) }),
    steps: steps.map(convert),
  };
}

function mapValues(holder: object, change: (value: unknown, key: string) => unknown): object {
  const given = Object.entries(holder).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, change(value, key)]));
}
