// The boundary between the tour, which draws nothing, and run/, which does.
import type { MaybePromise } from '../shared/types.js';
import type { MoveCode } from '../wizard/operations.js';
import type { ChangeReason } from '../wizard/types.js';
import type { TourExtension } from './extension.js';
import type { FitRun, TourProgress } from './progress.js';
import type { StepEvents, StopReason, Tour, TourOptions } from './types.js';

/** What the parts of a run share. */
export interface RunContext {
  readonly tour: Tour;
  readonly options: TourOptions;
  readonly progress: TourProgress;
  readonly extension: TourExtension;
  /** Aborts at the end. Everything that a run starts hangs on it. */
  readonly signal: AbortSignal;
  emit<Name extends keyof StepEvents>(name: Name, event: StepEvents[Name]): void;
  stop(reason: StopReason): void;
  /** Goes to the stored step that belongs to this page. Resolves to whether there was one. */
  catchUp(): Promise<boolean>;
  /** Runs the user's code, and reports what it throws or rejects with. The tour goes on. */
  guard<Result>(callback: () => Result): Result | undefined;
  /** Emits `error`. The tour goes on. */
  report(thrown: unknown): void;
  /** The step cannot be drawn: emits `error`, and stops the tour. */
  fail(thrown: unknown): void;
}

/** A tour on the page, from its start to its end. */
export interface Run {
  /** Takes the current step to the screen. Resolves when it is there, or has to wait for something. */
  showStep(reason: ChangeReason): Promise<void>;
  /** Shows what has changed in the current step. */
  refresh(): void;
}

/** What a tour gives to a run, which makes the rest of its context itself. */
export type RunRequest = Omit<RunContext, 'emit' | 'guard' | 'report'>;

export type OpenRun = (request: RunRequest) => Run;

/** All that a tour needs only once it really starts, or has a run under way. */
export interface RunCode extends MoveCode {
  openRun: OpenRun;
  StepPages: new (tour: Tour, progress: TourProgress) => { fit: FitRun };
}

/** Gives that code. Once it has loaded, it gives it at once. */
export type LoadRunCode = () => MaybePromise<RunCode>;
