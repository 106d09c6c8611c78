import { usageError } from '../shared/errors.js';
import { coreOf } from '../wizard/core.js';
import { persist, type RememberingCore } from '../wizard/plugins/persist.js';
import type { Plan, StepRecord } from '../wizard/route.js';
import type { Plugin, StepName } from '../wizard/types.js';
import { isAt, toAddress } from './address.js';
import type { Tour, TourData, TourOptions, TourStartOptions, TourStep } from './types.js';

/** For this many ms after the tour has asked for a page, a `start` may be that page's own, or a redirect's. */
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
  pages?: Record<StepName, string | undefined> | undefined;
  /** When the current step's page was asked for. */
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
  /** Whether the person has left the current step's page. */
  isAway(): boolean;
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

  /** Not known of a step that names no page and has not been shown. */
  function isHere(entry: StepRecord<TourData> | undefined): boolean | undefined {
    const { base = location.href, pages } = journey.notes;
    const url = entry && ((entry.step as TourStep).url ?? pages?.[entry.name]);
    const address = url && toAddress(url, base);
    return address ? isAt(address) : undefined;
  }

  /** Fits a stored run to this page. It never loads another, so a redirect cannot cause a loop. */
  function takeUp(plan: Plan<TourData>): Plan<TourData> | false {
    const { current, history, only = core.model.all } = plan;
    if (!current || isHere(current) !== false) return plan;
    // The person's own click has led on to the next step's page, or the browser's Back to an earlier one's.
    const next = only[only.indexOf(current) + 1];
    if (isHere(next)) return { ...plan, current: next, history: [...history, current] };
    // A step that was missing would be passed again, and lead into the same redirect.
    const at = history.findLastIndex((entry) => isHere(entry) && journey.notes.pages?.[entry.name]);
    if (at >= 0) return { ...plan, current: history[at], history: history.slice(0, at) };
    return !(current.step as TourStep).url && plan;
  }

  const journey: Journey = {
    notes: {},
    isResumed: false,
    isAway: () => isHere(core.active) === false,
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

      let lastAsked: string | undefined;
      core.replan = async ({ from, only, once, resume }: TourStartOptions & { resume?: boolean }) => {
        const { memory, model, active } = core;
        if (!memory && (once || resume)) throw usageError('"once" and resume() need a tour with an "id".');
        if (once && active) return false;
        const saved = await memory?.read();
        const notes: Notes = { ...saved?.tour };
        keep(notes);
        if (once && notes.seen === revision) return false;

        // An app that starts the tour on every page or route does so where the tour has just sent the person.
        // Beginning again would be the loop. A press of the person's own is never one.
        const asked = `${from} ${only}`;
        const isEcho =
          Date.now() - (notes.sentAt ?? 0) < REDIRECT_MEMORY &&
          (active ? asked === lastAsked : !navigator.userActivation?.isActive);
        lastAsked = asked;
        if (isEcho && active && !resume) return false;

        const staysHere = resume || once || isEcho;
        const mayResume = staysHere || (startResumes && !model.current && from === undefined && !only);
        const plan = mayResume && saved?.active && notes.revision === revision && memory?.restore(saved);
        journey.isResumed = !!plan;
        if (plan) return takeUp(plan) || (!staysHere && plan);
        if (resume) return false;
        keep({ revision, seen: notes.seen, base: location.href, pages: hasPages ? {} : undefined });
      };

      const tour = wizard as unknown as Tour;
      const cleanups = [
        ...(['complete', 'stop'] as const).map((name) =>
          tour.on(name, (event) => {
            // Only what the person has seen can be dismissed, and only by them or by the app.
            if (!core.model.current || /takeover|missing/.test((event as { reason?: string }).reason ?? ''))
              return;
            keep({ seen: revision });
            journey.save();
          }),
        ),
        ...(['show', 'missing'] as const).map((name) =>
          tour.on(name, ({ step }) => {
            const { pages } = journey.notes;
            if (pages) pages[step as StepName] = name === 'show' ? location.href : undefined;
            journey.save();
          }),
        ),
        unplug,
      ];
      return () => {
        for (const cleanup of cleanups) if (cleanup) cleanup();
      };
    },
  };
  return journey;
}
