// One run of one entry's tour. This file brings in the engine, so only `import()` may lead to it.
import { lateWords } from '../format/on-demand.js';
import { quote, usageError } from '../shared/errors.js';
import { isOnPageOf } from '../tour/address.js';
import { createExtendedTour } from '../tour/eager.js';
import { namesPage } from '../tour/names-page.js';
import type { TourProgress } from '../tour/progress.js';
import { isOnRoute } from '../tour/route-pattern.js';
import type { SavedTour } from '../tour/saved-tour.js';
import type { TourOptions } from '../tour/types.js';
import { abortMove, afterListeners, allStepsOf } from '../wizard/operations.js';
import type { StartOptions } from '../wizard/types.js';
import type { RunFacts } from './aids-host.js';
import { TOUR_EVENTS, toPlainEvent } from './plain-event.js';
import type { Records } from './records.js';
import type { Past } from './rules.js';
import type { OnboardingEvent, OnboardingOptions, TourEntry } from './types.js';

/** A run that is `interrupted` stays under way in its record. One that has `failed` could not be shown. */
export type Ending = 'finished' | 'dismissed' | 'failed' | 'interrupted';

export interface PlayRequest {
  entry: TourEntry;
  options: OnboardingOptions;
  user: string | undefined;
  /** What `start` was called with. None if the tour starts by itself. */
  asked: StartOptions | undefined;
  records: Records;
  /** Take this tab's turn again, and give it up. */
  lock(): unknown;
  unlock(): unknown;
  /** Interrupts the run. */
  signal: AbortSignal;
  onEvent(event: OnboardingEvent, run: RunFacts, error?: Error): void;
  /** Called once. `writing` resolves when the storage has the record. */
  onEnd(ending: Ending, writing: Promise<unknown>): void;
}

/** The entry's id and revision, and the onboarding's user and storage, say where the record is. */
function settingsFor(own: TourOptions, { entry, options, user }: PlayRequest): TourOptions {
  const { storage, navigate, locale } = options;
  if (!Array.isArray(own?.steps)) throw usageError(`the tour ${quote(entry.id)} has no "steps".`);
  const { storage: _storage, ...rest } = own;
  // A file has chosen its words already, to match its texts.
  const words = typeof entry.tour === 'object' && lateWords([locale].flat()[0]);
  return {
    ...(navigate && { navigate }),
    ...rest,
    ...(words && { labels: { ...words, ...own.labels } }),
    ...(storage && { storage }),
    id: entry.id,
    revision: entry.revision ?? 1,
    user,
  };
}

/** A tour that nobody has asked for does not take the person to another page, or look for its targets on one. */
function belongsHere({ steps, defaults }: TourOptions, entry: TourEntry, isUnderWay: boolean): boolean {
  if (!isUnderWay) return isOnPageOf({ ...defaults, ...steps[0] }, location.href);
  return !entry.route || isOnRoute(entry.route) || [defaults, ...steps].some(namesPage);
}

const pastIn = ({ seen, isDismissed, snoozed }: SavedTour, revision: TourOptions['revision']): Past => ({
  outcome: seen === revision ? (isDismissed ? 'dismissed' : 'completed') : undefined,
  snoozedUntil: snoozed?.revision === revision ? snoozed?.until : undefined,
});

/** Resolves to whether the tour has started. If it has not, or this rejects, `onEnd` may not be called. */
export async function play(own: TourOptions, request: PlayRequest): Promise<boolean> {
  const { entry, asked, records, signal, lock, unlock, onEvent, onEnd } = request;
  const isUnderWay = !!records.past.get(entry.id)?.isUnderWay;
  const settings = settingsFor(own, request);
  let progress: TourProgress;
  let ending: Ending | undefined;
  let isClosed = false;

  const tour = createExtendedTour(settings, {
    extend(made, itsProgress) {
      progress = itsProgress;
      return made;
    },
    onTakeover: interrupt,
  });

  function close(): void {
    if (isClosed) return;
    isClosed = true;
    const past = ending && pastIn(progress.saved, settings.revision);
    // A tour whose steps were all missing completes, and has not been seen.
    const how = ending === 'finished' && !past?.outcome ? 'failed' : ending;
    const writing = tour.state.status === 'idle' ? Promise.resolve() : progress.save();
    abortMove(tour);
    tour.destroy();
    records.waitFor(writing);
    if (past) records.note(entry.id, past);
    onEnd(how ?? 'interrupted', writing);
  }

  /** An end that is still being told of belongs in the record. */
  function interrupt(): void {
    afterListeners(tour, close);
  }

  function end(how: Ending): void {
    if (isClosed) return;
    ending = how;
    // The tour's own listeners may start it again.
    queueMicrotask(() => ending && close());
  }

  tour.on('start', () => (ending = undefined));
  tour.on('complete', () => end('finished'));
  tour.on('stop', ({ reason }) => end(reason === 'missing' ? 'failed' : 'dismissed'));
  tour.on('reset', () => end('failed'));
  for (const type of TOUR_EVENTS) {
    tour.on(type, (event) => {
      const plain = toPlainEvent(type, event);
      if (isClosed && type === 'stop') plain.reason = 'takeover';
      const skipped = allStepsOf(tour).flatMap(({ mark, name, index }) =>
        mark === 'skipped' ? [name, index] : [],
      );
      onEvent(plain, { asked, skipped }, type === 'error' ? (event as { error: Error }).error : undefined);
    });
  }
  signal.addEventListener('abort', interrupt);
  // A page that holds a lock is kept out of the browser's cache for Back.
  addEventListener('pagehide', unlock, { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && lock(), { signal });

  if (asked) return tour.start(asked);
  if (!belongsHere(settings, entry, isUnderWay)) return false;
  return isUnderWay ? tour.resume() : tour.start({ once: true });
}
