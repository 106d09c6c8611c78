import type { Overlay } from '../overlay/overlay.js';
import type { Emitter } from '../shared/emitter.js';
import type { WizardEvents } from '../wizard/types.js';
import type { Journey } from './progress.js';
import type { Labels, StepEvents, StopReason, Tour, TourOptions, TourStep } from './types.js';

/** A step while it is on screen. Its identity tells one showing from the next. */
export interface Showing {
  step: TourStep;
  /** The elements under its holes, the main target first. */
  targets: Element[];
  /** Aborts when the step is left. */
  signal: AbortSignal;
}

/** What the parts of a tour share from its start to its end. */
export interface Session {
  tour: Tour;
  options: TourOptions;
  labels: Labels;
  events: Emitter<WizardEvents & StepEvents>;
  journey: Journey;
  stop(reason: StopReason): void;
  overlay: Overlay;
  /** Aborts at the end. Everything that a session starts hangs on it. */
  signal: AbortSignal;
  /** None between steps. */
  showing?: Showing | undefined;
  isRightToLeft?: boolean;
  /** The coming move follows an act on the page, which may be going to the next step's address by itself. */
  followsPageAct?: boolean;
  /** Until this time, the page is taken to be loading another. */
  unloadsBy: number;
  /** A script is using the page. Focus is left to it, and its events are not the person's. */
  isScripted?: boolean;
  /** Pixels at the foot of the screen that the label must leave free. */
  reserved?: () => number;
  /** Runs the user's code, and reports what it throws or rejects with. */
  guard<Result>(callback: () => Result): Result | undefined;
}

/** Whether an event happened in the tour's interface, custom content included. */
export const isOurs = ({ overlay }: Session, event: Event): boolean =>
  event.composedPath().includes(overlay.host);

export const originOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Listens on a window, ahead of the page, until `signal` aborts. */
export function capture<Name extends keyof WindowEventMap>(
  view: Window,
  type: Name,
  listener: (event: WindowEventMap[Name]) => void,
  signal: AbortSignal,
): void {
  view.addEventListener(type, listener, { capture: true, signal });
}
