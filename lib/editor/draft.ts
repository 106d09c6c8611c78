// The text of the tour that is being edited, and what it parses to.
import { TourFileError } from '../format/error.js';
import { parseTour } from '../format/parse.js';
import { readSource } from '../format/read/source.js';
import type { ParsedTour, TourFile } from '../format/types.js';
import { insertStep } from '../format/write/edits.js';

export type FileStep = TourFile['steps'][number];

export interface Draft {
  /** As it is written. */
  file: TourFile;
  /** As the engine takes it. */
  options: ParsedTour;
}

export const newTour = (id: string): string => `${JSON.stringify({ version: 1, id, steps: [] }, null, 2)}\n`;

/**
 * Reads a tour that may have no steps yet.
 * @throws {TourFileError} for any other fault.
 */
export function readDraft(text: string, locale?: string): Draft {
  const file = readSource(text).value as TourFile;
  const isEmpty = Array.isArray(file?.steps) && !file.steps.length;
  try {
    return { file, options: parseTour(text, { locale }) };
  } catch (thrown) {
    const hasOtherFaults =
      !(thrown instanceof TourFileError) || thrown.faults.some(({ path }) => path !== 'steps');
    if (!isEmpty || hasOtherFaults) throw thrown;
    return { file, options: { ...parseTour(insertStep(text, 0, {}), { locale }), steps: [] } };
  }
}
