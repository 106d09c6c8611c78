import { createStoredSet, type StoredSet } from '../../shared/stored-set.js';
import type { AidsHost } from '../aids-host.js';
import type { HintEntry, TaskEntry } from '../types.js';

/** One of the user's records. */
export const openSet = (host: AidsHost, name: string, onChange: () => void): StoredSet =>
  createStoredSet(
    `footlight-onboarding:${name}`,
    { user: host.user, storage: host.options.storage },
    onChange,
    (thrown) => host.report(thrown),
  );

/** Whether a hint's or a task's rules hold. One that plays a tour is only for those who may see that tour. */
export const isOffered = (host: AidsHost, entry: HintEntry | TaskEntry): boolean =>
  host.holds(entry) && (!entry.tour || !!host.statusOf(entry.tour));
