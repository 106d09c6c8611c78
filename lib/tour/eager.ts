// The one place where the tour meets the code that draws it.
import type { TourExtension } from './extension.js';
import { openRun } from './run/run.js';
import { buildTour } from './tour.js';
import type { Tour, TourData, TourOptions } from './types.js';

/** Creates a tour. Nothing touches the page until `start`. */
export function createTour<Data extends object = TourData>(options: TourOptions<Data>): Tour<Data>;
export function createTour(options: TourOptions): Tour {
  return buildTour(options, openRun);
}

/** A tour that a demo, React or the command takes part in. */
export const createExtendedTour = (options: TourOptions, extension: TourExtension): Tour =>
  buildTour(options, openRun, extension);
