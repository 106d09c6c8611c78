import { TourFileError } from './error.js';
import { locate } from './read/locate.js';
import { readSource } from './read/source.js';
import { validate } from './schema/validate.js';
import { toOptions } from './to-options.js';
import type { ParsedTour, ParseOptions } from './types.js';

/**
 * Reads a tour file from its text, its bytes or its parsed object, for `createTour` or `createDemo`.
 * @throws {TourFileError} with every fault and its place.
 */
export function parseTour(
  input: string | ArrayBuffer | ArrayBufferView | object,
  { locale }: ParseOptions = {},
): ParsedTour {
  const source = readSource(input);
  const { file, findings } = validate(source.value);
  const all = source.findings.concat(findings);
  if (all.length) throw new TourFileError(locate(all, source.written));
  return toOptions(file, locale);
}
