import { createExtendedTour } from '../tour/eager.js';
import type { Tour, TourData } from '../tour/types.js';
import type { UseTourOptions } from './types.js';
import { useOwnedTour } from './use-owned-tour.js';

/**
 * A tour that lives as long as the component, and renders it again with each new `state`. It is idle until `start`.
 * The object and its methods never change. Options may be written inline: a render never restarts the tour.
 */
export function useTour<Data extends object = TourData>(options: UseTourOptions<Data>): Tour<Data>;
export function useTour(options: UseTourOptions): Tour {
  return useOwnedTour(options, createExtendedTour);
}
