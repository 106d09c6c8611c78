// How an onboarding and its aids, which are its hints and its checklist, speak to each other. None of it is public.
import type { StartOptions, StepName } from '../wizard/types.js';
import type { OnboardingEvent, OnboardingOptions, Rules, TourStatus } from './types.js';

/** What is known of a run beside its events. */
export interface RunFacts {
  /** What it was started with, on this page. None if it started by itself. */
  asked: StartOptions | undefined;
  /** The name and the index of each step that stands as skipped. */
  skipped?: readonly StepName[];
}

/** What the aids are given. It belongs to one user, and is made once their tours' records have been read. */
export interface AidsHost {
  /** They have been checked. Their `user` is only the first. */
  readonly options: OnboardingOptions;
  /** The id under which progress is kept. None if it is the browser's. */
  readonly user: string | undefined;
  /** Aborts when the user changes or the onboarding is destroyed. */
  readonly signal: AbortSignal;
  /** What this user has tracked on this page, also before the aids had loaded. */
  readonly tracked: ReadonlySet<string>;
  /** Whether the rules of a hint, a task or the checklist hold now. */
  holds(rules: Rules): boolean;
  /** None for a tour that this user may not see. */
  statusOf(tour: string): TourStatus | undefined;
  start(tour: string, options?: StartOptions): Promise<boolean>;
  /** Adds the user, and sends it down the stream. */
  emit(event: OnboardingEvent): void;
  /** Sends an `error` down the stream. */
  report(thrown: unknown): void;
}

export interface Aids {
  /** What `holds` or `statusOf` says may have changed. It is called at each change of route, so it must be cheap. */
  update(): void;
  /** The app has called `track`. */
  track(name: string): void;
  /** Hears each event of this user's tours. */
  hear(event: OnboardingEvent, run: RunFacts): void;
  /** Forgets this user's hints and tasks. */
  reset(): Promise<void>;
}

/** What `aids/index.ts` exports as `openAids`. It is fetched only for an onboarding that has hints or a checklist. */
export type OpenAids = (host: AidsHost) => Aids;
