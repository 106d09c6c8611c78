import { toError, usageError } from '../shared/errors.js';
import type { CreateExtendedTour } from './extension.js';
import type { LoadRunCode, RunCode } from './run-context.js';
import { buildTour } from './tour.js';
import type { Tour, TourData, TourOptions } from './types.js';

let loaded: RunCode | undefined;

/** A failure is not kept, so the next start asks again. */
async function fetchCode(): Promise<RunCode> {
  try {
    const { Move, openRun, StepPages } = await import('./run/index.js');
    loaded = { Move, openRun, StepPages };
    return loaded;
  } catch (cause) {
    throw Object.assign(usageError(`the code that draws a tour did not load: ${toError(cause).message}`), {
      cause,
    });
  }
}

const loadCode: LoadRunCode = () => loaded ?? fetchCode();

/** Creates a tour. The code that draws it is fetched only when a run really starts. */
export function createTour<Data extends object = TourData>(options: TourOptions<Data>): Tour<Data>;
export function createTour(options: TourOptions): Tour {
  return buildTour(options, loadCode);
}

export const createExtendedTour: CreateExtendedTour = (options, extension) =>
  buildTour(options, loadCode, extension);
