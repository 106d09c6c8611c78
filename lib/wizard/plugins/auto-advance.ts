import type { AnyPlugin, StepName } from '../types.js';

/** What `autoAdvance` takes. */
export interface AutoAdvanceOptions {
  /** Milliseconds on a step before the next: one number for all, or by step name. Other steps wait. */
  after: number | Readonly<Record<StepName, number>>;
  /** Called once for a step that has been in view for all of its time. */
  onRead?: (step: StepName) => void;
}

/**
 * A plugin that moves on from timed steps by itself. Time counts only while the tab is visible.
 * `read` holds the steps that were in view for all of their time; one that is read does not move on again.
 */
export function autoAdvance({
  after,
  onRead,
}: AutoAdvanceOptions): AnyPlugin & { readonly read: ReadonlySet<StepName> } {
  const read = new Set<StepName>();
  const plugin: AnyPlugin = (wizard) => {
    const page: Document | undefined = globalThis.document;
    let timed: { step: StepName; left: number; since?: number | undefined } | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function schedule(): void {
      clearTimeout(timer);
      if (!timed) return;
      const { step } = timed;
      if (timed.since !== undefined) timed.left -= performance.now() - timed.since;
      // A move of the person's own must not be taken over.
      const runs =
        wizard.state.status === 'active' &&
        !wizard.state.busy &&
        page?.visibilityState !== 'hidden' &&
        !page?.hidden;
      timed.since = runs ? performance.now() : undefined;
      if (!runs) return;
      timer = setTimeout(() => {
        timed = undefined;
        read.add(step);
        wizard.next();
        onRead?.(step);
      }, timed.left);
    }

    page?.addEventListener('visibilitychange', schedule);
    const cleanups = [
      wizard.subscribe(schedule),
      wizard.on('change', ({ to, reason }) => {
        if (reason === 'start') read.clear();
        const left = typeof after === 'number' ? after : after[to];
        timed = typeof left === 'number' && !read.has(to) ? { step: to, left } : undefined;
        schedule();
      }),
    ];
    return () => {
      for (const cleanup of cleanups) cleanup();
      page?.removeEventListener('visibilitychange', schedule);
      clearTimeout(timer);
    };
  };
  return Object.assign(plugin, { read });
}
