// Only `import()` leads here.
import { validate } from '../../format/schema/validate.js';
import { toOptions } from '../../format/to-options.js';
import type { ParsedTour, ParseOptions } from '../../format/types.js';
import { readPlainJson } from './plain-json.js';

/** Gives what `parseTour` gives. The code that decodes a file and places its faults is fetched only for one that needs it. */
export async function readTour(bytes: ArrayBuffer, options: ParseOptions = {}): Promise<ParsedTour> {
  const { file, findings } = validate(readPlainJson(bytes));
  if (!findings.length) return toOptions(file, options.locale);
  return (await import('../../format/parse.js')).parseTour(bytes, options);
}
