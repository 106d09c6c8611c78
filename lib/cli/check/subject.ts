import type { TourFault } from '../../format/error.js';
import type { LoadedTour } from '../files.js';

/** One thing to check: a tour file, or a tour or another part of an onboarding file. */
export interface Subject {
  path: string;
  /** In an onboarding file: the id of its entry, `hints`, `entries` for their targets, or `only`. */
  name?: string | undefined;
  /** That of its entry. */
  route?: string | undefined;
  /** None, if its file is missing or wrong. */
  tour?: LoadedTour;
  faults?: readonly TourFault[];
}
