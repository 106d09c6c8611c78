import { type Keeper, nameOf } from '../shared/users.js';
import { abortMove, afterListeners } from '../wizard/operations.js';
import type { RunHandle } from './extension.js';
import type { TourProgress } from './progress.js';
import type { Tour, TourOptions } from './types.js';

/** A tour that outlives a sign-in, as one in a component does. */
interface KeptTour {
  tour: Tour;
  /** The very object that the tour was made with. */
  settings: TourOptions;
  progress: TourProgress;
  run: RunHandle | undefined;
}

/** Hands a tour to another user. The record of the first stays as it is, so their run goes on when they come back. */
export function changeUser({ tour, settings, progress, run }: KeptTour, user: Keeper['user']): void {
  if (nameOf(user) === nameOf(settings.user)) return;
  settings.user = user;
  // An end that is still being told of belongs in the first user's record.
  afterListeners(tour, () => {
    const openRecord = progress.closeRecord();
    if (run && !run.signal.aborted) run.stop('missing');
    abortMove(tour);
    tour.reset();
    afterListeners(tour, openRecord);
  });
}
