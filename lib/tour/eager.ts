// A tour with the code that draws it at hand. lazy.ts fetches that code instead.
import type { TourExtension } from './extension.js';
import { Move, openRun, StepPages } from './run/index.js';
import type { LoadRunCode } from './run-context.js';
import { buildTour } from './tour.js';
import type { Tour, TourData, TourOptions } from './types.js';

const loadCode: LoadRunCode = () => ({ Move, openRun, StepPages });

/** Creates a tour. Nothing touches the page until `start`. */
export function createTour<Data extends object = TourData>(options: TourOptions<Data>): Tour<Data>;
export function createTour(options: TourOptions): Tour {
  return buildTour(options, loadCode);
}

/** A tour that a demo, React or the command takes part in. */
export const createExtendedTour = (options: TourOptions, extension: TourExtension): Tour =>
  buildTour(options, loadCode, extension);
