// How a demo, React, the editor and the command take part in a tour. None of it is public.
import type { TourProgress } from './progress.js';
import type { SavedTour } from './saved-tour.js';
import type { StopReason, Tour, TourOptions, TourStep } from './types.js';

export interface TourExtension {
  /** A `demo` uses its targets whatever their hit test. A `preview` is only drawn, and takes no clicks, keys or focus. @default 'tour' */
  mode?: 'tour' | 'demo' | 'preview';
  /** Makes of the tour the object that users, hooks and plugins get. */
  extend?(tour: Tour, progress: TourProgress): Tour;
  /** Called as each run opens, so that its listeners come ahead of the tour's own. */
  onRun?(run: RunHandle): void;
  /** A script is using the page. Focus is left to it, and its events are not the person's. */
  isScripted?(): boolean;
  /** Gives the objects that the wizard is to keep for new steps, which have been checked and have their defaults. */
  adoptSteps?(steps: readonly TourStep[]): readonly TourStep[];
  /** Hears the overlay come to the top. */
  onRaise?(): void;
  /** Whether the tab that stored `theirs` has played this run further. */
  isOvertakenBy?(theirs: SavedTour, progress: RunHandle['progress']): boolean;
  /** Called in place of stopping when another tour starts. */
  onTakeover?(): void;
}

export type CreateExtendedTour = (options: TourOptions, extension: TourExtension) => Tour;

/** What an extension adds to the overlay. */
export interface Controls {
  elements: Element[];
  /** CSS for them, as text. */
  styles: string;
  /** Pixels at the foot of the screen that the label must leave free. */
  reservedHeight(): number;
}

/** What an extension may do with a tour from its start to its end. */
export interface RunHandle {
  readonly tour: Tour;
  /** Aborts at the end of the run. */
  readonly signal: AbortSignal;
  readonly progress: Pick<
    TourProgress,
    'saved' | 'save' | 'isResumed' | 'isStored' | 'isOvertaken' | 'lookForOtherTab'
  >;
  /** The current step's label, once that step is on screen. */
  readonly label: HTMLElement | undefined;
  /** Brings the screen up to date with the current step's fields and the tour's words. Focus stays where it is. */
  refresh(): void;
  /** Gives the step on screen the ordinary label, in place of one that a framework has failed to draw. */
  dropRendered(): void;
  stop(reason: StopReason): void;
  /** Runs the user's code, and reports what it throws or rejects with. */
  guard<Result>(callback: () => Result): Result | undefined;
  addControls(controls: Controls): void;
  /** Says that the coming move follows an act on the page, which may go to the next step's address by itself. */
  notePageAct(): void;
}
