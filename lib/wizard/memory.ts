import type { Keeper } from '../shared/users.js';
import type { StepName } from './types.js';

/** Where a wizard is and how it got there, as plain data. Stored, it is part of format 1. */
export interface Progress {
  /** None when the step that was stored, and all before it, no longer exist. */
  step: StepName | undefined;
  only?: StepName[] | undefined;
  history: StepName[];
  done: StepName[];
  skipped: StepName[];
}

/** The stored record. */
export interface Saved {
  version: number | string;
  /** Whether the run was under way, rather than stopped. */
  active?: boolean;
  progress?: Progress | undefined;
  data?: object | undefined;
  /** What a tour keeps beside its progress. */
  tour?: object | undefined;
}

/** What a `start` comes to. */
export type StartDecision =
  | { kind: 'fresh'; data?: object | undefined }
  | { kind: 'resume'; progress: Progress; data?: object | undefined }
  | { kind: 'refuse' };

/** What the owner of a wizard's data lets `persist` keep. */
export interface StorageRules {
  /** The part of `data` that may be stored. */
  toStore(data: Record<string, unknown>): object;
  /** The part of stored data that may come back. */
  toRestore(data: Record<string, unknown>): object;
  /** While this holds, there is no record. */
  isCancelled(): boolean;
}

/** A wizard's stored record, as the `persist` plugin keeps it. */
export interface Memory {
  /** Whether the record has been read since the plugin was added. Nothing is saved by itself before. */
  readonly hasRead: boolean;
  /** The record, without the fields of `data` that are never to be stored. */
  read(): Promise<Saved | undefined>;
  save(): Promise<void>;
  /** Takes the run out of the record, also if another tab has put one there since the last save. */
  saveReset(): Promise<void>;
  clear(): Promise<void>;
  /** The same record of another user, which has yet to be read. */
  forUser(user: Keeper['user']): Memory;
  /** Sets what later saves keep under `tour`. */
  keepForTour(tour: object): void;
  /** While it is true, `save` does nothing: the record is another tab's. */
  isHeldBack: boolean;
  /** Hears what another tab has kept under `tour`, before this one writes over it. */
  onOtherTab: ((tour: object | undefined) => void) | undefined;
  /** Looks for another tab's write now. A storage that answers at once is also asked before every save. */
  lookForOtherTab(): Promise<unknown> | undefined;
}
