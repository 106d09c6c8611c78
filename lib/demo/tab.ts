// A demo goes on playing only in its own tab, which leaves a note for its next page. The note is written as the page
// goes and removed as it is read, so a tab that is duplicated in between gets no copy of it.
import type { RunHandle } from '../tour/extension.js';
import type { SavedTour } from '../tour/saved-tour.js';

const KEY = 'footlight-demo';

/** Names this run of a demo, in every tab and on every page, and counts its actions. */
export function actedIn({ saved }: RunHandle['progress']): NonNullable<SavedTour['acted']> {
  saved.acted ??= { run: Math.random().toString(36).slice(2), count: 0 };
  return saved.acted;
}

/** A run that came from the record and is no longer in it has been played on, as far as anyone can tell. */
export const isOvertakenBy = ({ acted }: SavedTour, { saved, isResumed }: RunHandle['progress']): boolean =>
  !!saved.acted && (acted?.run === saved.acted.run ? acted.count > saved.acted.count : isResumed);

export function keepRunInTab({ tour, progress, signal }: RunHandle): void {
  function leaveNote(): void {
    try {
      if (progress.isStored && tour.state.status !== 'completed')
        sessionStorage.setItem(KEY, actedIn(progress).run);
    } catch {}
  }
  addEventListener('pagehide', leaveNote, { signal });
  // An app may destroy a demo and make it again on the same page.
  signal.addEventListener('abort', leaveNote);
}

/** Whether this tab was playing the run. Where it may keep no notes, it cannot tell, and takes it that it was. */
export function takeUpRun(run: string): boolean {
  try {
    const isOwn = sessionStorage.getItem(KEY) === run;
    if (isOwn) sessionStorage.removeItem(KEY);
    return isOwn;
  } catch {
    return true;
  }
}
