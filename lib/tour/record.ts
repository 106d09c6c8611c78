// One user's record of one tour, for whoever must know it without the tour's code.
import type { Store } from '../shared/store.js';
import { type Keeper, openStore } from '../shared/users.js';
import type { Saved } from '../wizard/memory.js';
import type { StepName } from '../wizard/types.js';
import { savedTourIn, tourKey } from './saved-tour.js';

/** What a user has done with one revision of a tour. */
export interface TourRecord {
  /** How they ended it, if they have. A tour that was ever completed stays so. */
  seen: 'completed' | 'dismissed' | undefined;
  /** The time until which they have put it off. It may have passed. */
  snoozedUntil: number | undefined;
  /** A run has begun, and has not ended. */
  isUnderWay: boolean;
  /** The steps that this run plays, if it is not all. */
  only?: readonly StepName[] | undefined;
  /** The storage failed, so none of this is known. */
  isUnreadable: boolean;
}

export interface RecordOptions extends Keeper {
  id: string;
  /** @default 1 */
  revision?: number | string | undefined;
  /** Hears of a storage that fails. @default console.error */
  report?: ((error: Error) => void) | undefined;
}

const storeOf = ({ id, user, storage, report = console.error }: RecordOptions): Store<Saved> =>
  openStore({ key: tourKey(id), user, storage, report, accept: (saved) => saved });

/** It never rejects. */
export async function readTourRecord(options: RecordOptions): Promise<TourRecord> {
  const { revision = 1 } = options;
  const store = storeOf(options);
  const saved = await store.read();
  const tour = savedTourIn(saved);
  return {
    seen: tour.seen === revision ? (tour.isDismissed ? 'dismissed' : 'completed') : undefined,
    snoozedUntil: tour.snoozed?.revision === revision ? tour.snoozed.until : undefined,
    isUnderWay: !!saved?.active && tour.revision === revision,
    only: saved?.progress?.only,
    isUnreadable: store.isUnreadable,
  };
}

/** It never rejects. */
export const eraseTourRecord = (options: RecordOptions): Promise<void> => storeOf(options).write(undefined);
