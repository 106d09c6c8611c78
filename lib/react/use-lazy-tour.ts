import { createExtendedTour } from '../tour/lazy.js';
import type { Tour, TourData } from '../tour/types.js';
import type { UseTourOptions } from './types.js';
import { useOwnedTour } from './use-owned-tour.js';

/** The `useTour` of `footlight/react`, which fetches the code that draws only when a run really starts. */
export function useTour<Data extends object = TourData>(options: UseTourOptions<Data>): Tour<Data>;
export function useTour(options: UseTourOptions): Tour {
  return useOwnedTour(options, createExtendedTour);
}
