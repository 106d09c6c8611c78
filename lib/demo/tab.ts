// A demo goes on playing only in its own tab, which leaves a note for its next page. The note is written as the page
// goes and removed as it is read, so a tab that is duplicated in between gets no copy of it.
import type { RunHandle } from '../tour/extension.js';

const KEY = 'footlight-demo';

export function keepRunInTab({ tour, progress, signal }: RunHandle): void {
  function leaveNote(): void {
    try {
      if (progress.isStored && tour.state.status !== 'completed')
        sessionStorage.setItem(KEY, progress.demoRun);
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
