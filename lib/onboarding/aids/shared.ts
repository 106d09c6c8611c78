import { createStoredSet, type StoredSet } from '../../shared/stored-set.js';
import { keyFor } from '../../shared/users.js';
import type { AidsHost } from '../aids-host.js';
import type { HintEntry, TaskEntry } from '../types.js';

/** One of the user's records, which follows their other tabs. */
export function openSet(host: AidsHost, name: string, onChange: () => void): StoredSet {
  const { user, options, signal } = host;
  const key = `footlight-onboarding:${name}`;
  const set = createStoredSet(key, { user, storage: options.storage }, onChange, (thrown) =>
    host.report(thrown),
  );
  addEventListener('storage', (event) => (!event.key || event.key === keyFor(key, user)) && set.catchUp(), {
    signal,
  });
  document.addEventListener('visibilitychange', () => document.hidden || set.catchUp(), { signal });
  return set;
}

/** Whether a hint's or a task's rules hold. One that plays a tour is only for those who may see that tour. */
export const isOffered = (host: AidsHost, entry: HintEntry | TaskEntry): boolean =>
  host.holds(entry) && (!entry.tour || !!host.statusOf(entry.tour));
