import { coreOf } from '../wizard/core.js';
import { mistake } from '../wizard/errors.js';
import { persist, type RememberingCore } from '../wizard/persist.js';
import type { Entry, Plan } from '../wizard/route.js';
import type { Plugin, StepName } from '../wizard/types.js';
import { isAt, toAddress } from './address.js';
import type { TourData, TourOptions, TourStartOptions, TourStep } from './types.js';

/** A page load that has not arrived within this many ms is taken to have been given up. */
const REDIRECT_MEMORY = 30_000;

/** What a tour stores beside its progress. It is part of format 1. */
export interface Notes {
  /** The revision of the run under way. */
  revision?: number | string;
  /** The revision that the person last finished or dismissed. */
  seen?: number | string | undefined;
  /** The page on which the run began. Relative addresses are read against it. */
  base?: string;
  /** Where each step was shown, for Back to a step that names no page. */
  pages?: Record<StepName, string>;
  /** When a page load was asked for that has not arrived. */
  sentAt?: number | undefined;
  /** A demo's own. */
  demo?: object | undefined;
}

/** What lets a tour outlive a page. */
export interface Journey {
  notes: Notes;
  /** The run was taken up from storage, not begun. */
  isResumed: boolean;
  plugin: Plugin;
  save(): Promise<void> | undefined;
  forget(): Promise<void>;
}

export function createJourney({ id, revision = 1, storage, steps }: TourOptions): Journey {
  let core: RememberingCore<TourData>;
  const hasPages = !!steps?.some?.((step) => step?.url);

  function keep(notes: Notes): void {
    journey.notes = notes;
    if (core.memory) core.memory.tour = notes;
  }

  function isHere(entry: Entry<TourData> | undefined, base = location.href): boolean | undefined {
    const { url } = (entry?.step ?? {}) as TourStep;
    const address = url && toAddress(url, base);
    return address ? isAt(address) : undefined;
  }

  /** Fits a stored run to this page. It never loads another, so a redirect cannot cause a loop. */
  function takeUp(plan: Plan<TourData>, { base }: Notes): Plan<TourData> | false {
    const { current, history, only = core.model.all } = plan;
    if (!current || isHere(current, base) !== false) return plan;
    // The person's own click has led on to the next step's page, or the browser's Back to an earlier one's.
    const next = only[only.indexOf(current) + 1];
    if (isHere(next, base)) return { ...plan, current: next, history: [...history, current] };
    const at = history.findLastIndex((entry) => isHere(entry, base));
    return at >= 0 && { ...plan, current: history[at], history: history.slice(0, at) };
  }

  const journey: Journey = {
    notes: {},
    isResumed: false,
    save: () => core.memory?.save(),
    async forget() {
      keep({ ...journey.notes, seen: undefined });
      await (core.active ? journey.save() : core.memory?.clear());
    },
    plugin(wizard) {
      core = coreOf(wizard);
      // With the user's own `persist`, a plain `start` goes on as it does in a wizard.
      const startResumes = !!core.memory;
      const unplug =
        !startResumes && (id || hasPages) && persist({ key: `footlight:${id ?? ''}`, storage })(wizard);

      core.replan = async (
        { from, only, once, resume }: TourStartOptions & { resume?: boolean },
        planned,
      ) => {
        const { memory, model } = core;
        if (!memory && (once || resume)) throw mistake('"once" and resume() need a tour with an "id".');
        if (once && core.active) return false;
        const saved = await memory?.read();
        const notes: Notes = { ...saved?.tour };
        if (once && notes.seen === revision) return false;

        const mayResume = resume || once || (startResumes && !model.current && from === undefined && !only);
        const plan = mayResume && saved?.active && notes.revision === revision && memory?.restore(saved);
        journey.isResumed = !!plan;
        if (plan) {
          keep(notes);
          return takeUp(plan, notes);
        }
        // The last start was sent elsewhere and never arrived. Sending this one would be the loop.
        const wasRedirected = Date.now() - (notes.sentAt ?? 0) < REDIRECT_MEMORY && !core.model.current;
        if (resume || (wasRedirected && isHere(planned.current ?? (planned.only ?? model.all)[0]) === false))
          return false;
        keep({ revision, seen: notes.seen, base: location.href, pages: hasPages ? {} : undefined });
      };

      const cleanups = (['complete', 'stop'] as const).map((name) =>
        wizard.on(name, (event) => {
          // Only what the person has seen can be dismissed, and only by them or by the app.
          if (!core.model.current || /takeover|missing/.test((event as { reason?: string }).reason ?? ''))
            return;
          keep({ seen: revision });
          journey.save();
        }),
      );
      return () => {
        for (const cleanup of [...cleanups, unplug]) if (cleanup) cleanup();
      };
    },
  };
  return journey;
}
