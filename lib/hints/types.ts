import type { ProgressStorage } from '../shared/store.js';
import type { UserId } from '../shared/users.js';
import type { Target } from '../target/types.js';
import type { StepOptions, Tour } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';

/** A beacon, and what it opens: a label made of its step options, or with `only` a part of the tour. */
export interface Hint extends StepOptions {
  /** Its name in storage. */
  id: string;
  /** What the beacon sits on. */
  target: Target;
  /** The steps of `tour` to play, in place of a label. */
  only?: readonly StepName[];
}

/** What `createHints` takes. */
export interface HintsOptions {
  /** Names the set in storage. @default none: dismissals last as long as the page */
  id?: string;
  /** The hints. */
  hints: readonly Hint[];
  /** The tour that a hint's `only` plays from. */
  tour?: Pick<Tour, 'start'>;
  /** The id of the user whose dismissals these are. @default none: they are the browser's */
  user?: UserId | null | undefined;
  /** @default localStorage */
  storage?: ProgressStorage;
  /** The words: a beacon's name, with `{title}`, and the label's buttons. @default 'Hint: {title}', 'Got it', 'Close' */
  labels?: { beacon?: string; done?: string; close?: string };
}

/** A set of hints on the page. */
export interface Hints {
  /** The ids of those dismissed. */
  readonly dismissed: ReadonlySet<string>;
  /** Opens one, as a press on its beacon does. */
  open(id: string): Promise<boolean>;
  /** Takes one away for good. */
  dismiss(id: string): Promise<void>;
  /** Brings them all back. */
  reset(): Promise<void>;
  /** Takes them off the page. */
  destroy(): void;
}
