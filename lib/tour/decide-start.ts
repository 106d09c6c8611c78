// Whether a tour starts afresh, goes on with a stored run, or refuses. Nothing here reads the page, a clock or a storage.
import type { Progress, StartDecision } from '../wizard/memory.js';

/** `catchUp` is a `resume` while the tour runs, after the browser's Back or Forward. */
export type StartKind = 'start' | 'once' | 'resume' | 'catchUp';

export interface StartFacts {
  kind: StartKind;
  isActive: boolean;
  /** The person has finished or dismissed this revision, or has put it off for now. */
  isSeen: boolean;
  /** It is the app's start on a page to which the tour has just sent the person. Beginning again would be a loop. */
  isRepeatStart: boolean;
  /** With the user's own `persist`, a first `start` that names no step goes on as it does in a wizard. */
  prefersStoredRun: boolean;
  /** The run of this revision that is under way, as stored and as it fits this page, if it does. */
  stored: { progress: Progress; here: Progress | undefined; data: object | undefined } | undefined;
}

export function decideStart(facts: StartFacts): StartDecision {
  const { kind, isActive, isSeen, isRepeatStart, prefersStoredRun, stored } = facts;
  const onlyResumes = kind === 'resume' || kind === 'catchUp';
  if (kind === 'once' && isSeen) return { kind: 'refuse' };
  if (isRepeatStart && isActive && !onlyResumes) return { kind: 'refuse' };

  // A start that the person did not ask for never loads another page, so a redirect cannot cause a loop.
  const staysOnPage = kind !== 'start' || isRepeatStart;
  if (stored && (staysOnPage || prefersStoredRun)) {
    const progress = stored.here ?? (staysOnPage ? undefined : stored.progress);
    return progress ? { kind: 'resume', progress, data: stored.data } : { kind: 'refuse' };
  }
  return { kind: onlyResumes ? 'refuse' : 'fresh' };
}
