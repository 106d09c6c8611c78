// What there is to check in an onboarding file.
import { TourFileError } from '../../../format/error.js';
import type { AppFlags } from '../../browser/browser.js';
import { type LoadedTour, readTour, whyUnread } from '../../files.js';
import type { Subject } from '../subject.js';
import { findNamedTour } from './named-tour.js';
import { hintsAsTour, type LoadedOnboarding, targetsAsTour, tourInPlace } from './parts.js';
import { unknownSteps } from './unknown-steps.js';

async function tourAt(address: string, file: string, flags: AppFlags): Promise<Omit<Subject, 'name'>> {
  const { path, isFetched, read } = await findNamedTour(address, file, flags);
  try {
    return { path, tour: { ...readTour(path, await read(), flags.locale), isFetched } };
  } catch (thrown) {
    return {
      path,
      faults: thrown instanceof TourFileError ? thrown.faults : [{ path: '', message: whyUnread(thrown) }],
    };
  }
}

/** Each tour, the hints, the entries' targets, and the steps that `only` names if any is wrong. */
export async function subjectsIn(holder: LoadedOnboarding, flags: AppFlags): Promise<Subject[]> {
  const { path, file } = holder;
  const subjects: Subject[] = [];
  for (const [index, { id, tour, route }] of (file.tours ?? []).entries()) {
    const found =
      typeof tour === 'string'
        ? await tourAt(tour, path, flags)
        : { path, tour: tourInPlace(holder, index, id, tour) };
    subjects.push({ ...found, name: id, route });
  }
  const tours = subjects.map(({ tour }) => tour);
  const ofPart = (tour: LoadedTour | undefined): Subject[] =>
    tour ? [{ path, tour, name: tour.part?.name }] : [];
  const faults = unknownSteps(holder, subjects);
  return [
    ...subjects,
    ...ofPart(hintsAsTour(holder)),
    ...ofPart(targetsAsTour(holder, tours)),
    ...(faults.length ? [{ path, name: 'only', faults }] : []),
  ];
}
