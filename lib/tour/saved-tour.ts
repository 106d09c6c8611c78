import type { Saved } from '../wizard/memory.js';
import type { StepName } from '../wizard/types.js';

/** What a tour stores beside its wizard's progress. It is part of format 1. */
export interface SavedTour {
  /** The revision of the run under way. */
  revision?: number | string;
  /** The revision that the person last finished or dismissed. */
  seen?: number | string | undefined;
  /** They dismissed that revision, and have never finished it. Older records do not say. */
  isDismissed?: boolean | undefined;
  /** The revision that the person has put off, and when it may be offered again. */
  snoozed?: { revision: number | string; until: number } | undefined;
  /** The step whose `prepare` has begun, and which has not been shown since. */
  preparing?: StepName | undefined;
  /** The steps whose `prepare` has begun in this run. */
  prepared?: StepName[];
  /** The steps that were missing in this run, and have not been shown since. */
  absent?: StepName[] | undefined;
  /** When the run began, which tells it from another tab's. */
  began?: number;
  /** As much of the page on which the run began as its relative addresses need. */
  base?: string | undefined;
  /** The steps that were shown, each with its page where Back needs that and it can be stored without a secret. */
  pages?: Record<StepName, string | true | undefined> | undefined;
  /** When the current step's page was asked for. */
  sentAt?: number | undefined;
  /** A demo's own. `acting` is the index of the step whose action may have loaded this page. */
  demo?: { acting?: number | undefined } | undefined;
  /** How many actions a run of a demo has performed. It outlasts the run, for another tab that still shows it. */
  acted?: { run: string; count: number } | undefined;
}

export const tourKey = (id: string): string => `footlight:${id}`;

export function savedTourIn(record: Saved | undefined): SavedTour {
  const saved: SavedTour = { ...record?.tour };
  // An older record holds the step at which the person left, and none if they went to the end.
  if (saved.seen !== undefined) saved.isDismissed ??= !!record?.progress;
  return saved;
}

/** Whether `once` is to refuse: the person has seen this revision, or has put it off and the time is not up. */
export const isOver = ({ seen, snoozed }: SavedTour, revision: number | string): boolean =>
  seen === revision || (snoozed?.revision === revision && Date.now() < snoozed.until);
