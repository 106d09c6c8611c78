import { isRecord } from './fault.js';

/** Tells an onboarding file from a tour file, by what it holds. */
export const isOnboardingFile = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !('steps' in value) && ['tours', 'hints', 'checklist'].some((key) => key in value);

/** The addresses of the tour files that an onboarding file names, whatever else may be wrong with it. */
export const tourAddressesIn = ({ tours }: Record<string, unknown>): string[] =>
  (Array.isArray(tours) ? tours : []).flatMap((entry) => (typeof entry?.tour === 'string' ? entry.tour : []));
