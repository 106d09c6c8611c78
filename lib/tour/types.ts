import type { LabelOptions, Look } from '../overlay/types.js';
import type {
  BUTTON_NAMES,
  HIT_TESTS,
  IF_MISSING,
  OVERLAY_CLICKS,
  PROGRESS_STYLES,
} from '../shared/choices.js';
import type { ProgressStorage } from '../shared/store.js';
import type { UserId } from '../shared/users.js';
import type { Region, ScrollOptions, Target } from '../target/types.js';
import type {
  StartOptions,
  StepName,
  Wizard,
  WizardEvents,
  WizardOptions,
  WizardState,
  WizardStep,
} from '../wizard/types.js';

import type { Action } from './action-types.js';

/** The data of a tour that names no type for it. */
export type TourData = Record<string, unknown>;

/** What a click in the hole does. */
export type HitTest = (typeof HIT_TESTS)[number];

/** Where a click landed. */
export type TapArea = 'hole' | 'label' | 'overlay';

/** A button that Footlight provides. `skip` passes this step; `close`, a cross, and `dismiss`, in words, stop the tour; `later` stops it for a while. */
export type ButtonName = (typeof BUTTON_NAMES)[number];

/** A button of your own. */
export interface CustomButton<Data = TourData> {
  /** Its word, shown as text. */
  text: string;
  /** Called when it is pressed. */
  onClick: (tour: Tour<Data>) => unknown;
  /** Gives it the look of Next. @default false */
  primary?: boolean;
}

/** What the person must do for a step to move on. */
export interface AdvanceOn {
  /** Any DOM event's name. */
  event: string;
  /** For a keyboard event, the key that it must be, such as `Enter`. @default any */
  key?: string;
  /** Where it must happen. @default the step's target, or with none anywhere */
  target?: Target;
  /** A further condition, sync or async. It is asked before the page handles the event. */
  when?: (event: Event, element: Element) => unknown;
}

/** Every word that a tour shows or speaks. */
export interface Labels {
  /** @default 'Back' */
  back: string;
  /** @default 'Next' */
  next: string;
  /** Next, on the last step. @default 'Done' */
  done: string;
  /** @default 'Skip' */
  skip: string;
  /** @default 'Later' */
  later?: string;
  /** @default 'Skip tour' */
  dismiss?: string;
  /** The name of the close button. @default 'Close tour' */
  close: string;
  /** The step's place. @default '{current} of {total}' */
  progress: string | ((current: number, total: number) => string);
  /** The name of a label that has no title. @default 'Tour' */
  dialog: string;
  /** Shown when a hook throws. @default 'Something went wrong. Try again.' */
  failed: string;
}

/** What `label.render` is given. */
export interface LabelContext<Data = TourData> {
  /** The step, with the defaults filled in. */
  step: TourStep<Data>;
  /** The tour's state as the step shows. `tour.subscribe` tells of what changes later. */
  state: WizardState<Data>;
  /** The tour, for the label's buttons to call. */
  tour: Tour<Data>;
  /** Aborts when the node is done with: it leaves the screen, or `render` is about to be called again. */
  signal: AbortSignal;
}

/** A step's `label`: where it goes, and either how it looks or what draws it. */
export interface TourLabelOptions<Data = TourData> extends LabelOptions {
  /** Returns the node that is the whole label, styled by the page's CSS. `false` is the ordinary label. @default false */
  render?: ((context: LabelContext<Data>) => Node) | false;
}

/** The options of a step that `defaults` can set for all. */
export interface StepOptions<Data = TourData> extends Look {
  /** The label's box, side, arrow and fit, or your own node in its place. */
  label?: TourLabelOptions<Data>;
  /** Your own label contents, styled by the page's CSS. */
  content?: (context: { step: TourStep<Data>; state: WizardState<Data>; tour: Tour<Data> }) => Node;
  /** The buttons to show, in this order. @default ['back', 'next', 'close'] */
  buttons?: readonly (ButtonName | CustomButton<Data>)[];
  /** Shows the step's place: as words such as "2 of 5", as dots, or as a bar. @default true */
  progress?: boolean | (typeof PROGRESS_STYLES)[number];
  /** Replaces the tour's words, on this step. */
  labels?: Partial<Labels>;
  /** The part of the target to light, for a canvas, a map or a picture. @default all of it */
  region?: Region;
  /** How the target is scrolled into view. `false` leaves the page where it is. @default true */
  scroll?: boolean | ScrollOptions;
  /** Brings the target about, on the step's page, when it is not visible. With no target, it runs once in a run. A tour file gives it as a list of actions. */
  prepare?: (context: { step: TourStep<Data>; name: StepName; signal: AbortSignal }) => unknown;
  /** Milliseconds before the step shows. @default 0 */
  delay?: number;
  /**
   * `opaque` keeps a click in the hole from the page and moves on, `translucent` lets it through and moves on,
   * `defer` lets it through and stays.
   * @default 'opaque'
   */
  hitTest?: HitTest;
  /** While the target is usable, what it opens is lit and usable too: a list, a calendar, a dialog. @default true */
  popups?: boolean;
  /** What a click on the dim does. @default 'next' */
  overlayClick?: (typeof OVERLAY_CLICKS)[number];
  /** Takes over clicks: with it, no click but a button's moves on by itself. */
  onTap?: (area: TapArea, tour: Tour<Data>) => unknown;
  /** Milliseconds to wait for the target. @default 3000 */
  wait?: number;
  /** What happens when the wait runs out. @default 'skip' */
  ifMissing?: (typeof IF_MISSING)[number];
  /** Moves on when the person does a thing. It makes `defer` the default hit test, and other clicks stay. */
  advanceOn?: AdvanceOn;
  /** The page that this step is on: an http(s) address, whole or relative. @default wherever the person is */
  url?: string;
  /** A pattern for the step's page, such as `/orders/:id` or `/docs/*`. It is never navigated to. */
  route?: string;
  /** What a demo does here. @default [] */
  actions?: readonly Action[];
  /** Milliseconds that a demo stays here. @default the reading time of the text */
  dwell?: number;
}

/** One step of a tour. */
export interface TourStep<Data = TourData> extends WizardStep<Data>, StepOptions<Data> {
  /** What the hole is cut around. @default none: a centred label */
  target?: Target;
  /** More targets, a hole each. */
  also?: Target;
}

/** What `updateStep` takes. An option that is `undefined` is taken away. */
export type StepPatch<Data = TourData> = {
  [Name in keyof TourStep<Data>]?: TourStep<Data>[Name] | undefined;
};

/** How a person leaves a tour. */
export type LeaveReason = 'close' | 'escape' | 'overlay' | 'later';

/** What `createTour` takes. */
export interface TourOptions<Data = TourData>
  extends Pick<WizardOptions<Data>, 'data' | 'plugins' | 'onComplete'> {
  /** Names the tour in its events and in storage. */
  id?: string;
  /** Change it to show a `once` tour again to those who have seen it. @default 1 */
  revision?: number | string;
  /** The id of the user whose progress this is. @default none: it is the browser's */
  user?: UserId | null | undefined;
  /** Where progress is kept, for a tour with an `id`. @default localStorage */
  storage?: ProgressStorage;
  /** Your router's way to a path of this site. It is not called where only the hash changes. @default a full page load */
  navigate?: (path: string) => unknown;
  /** The steps, in order. */
  steps: readonly TourStep<Data>[];
  /** Options for every step. A step's own win; `hole`, `label` and `overlay` merge field by field. */
  defaults?: Omit<TourStep<Data>, 'id'>;
  /** `false` turns all motion off, as a preference for reduced motion does. @default true */
  animate?: boolean;
  /** Replaces the words shown. */
  labels?: Partial<Labels>;
  /** `false` turns the arrow keys off, and Escape too where a Close button shows. @default true */
  keyboard?: boolean;
  /** Asked when the person leaves, sync or async. `false` keeps the tour. `stop()` never asks. */
  onBeforeStop?: (context: { reason: LeaveReason }) => unknown;
  /** Milliseconds after the Later button before `once` offers the tour again. @default a day */
  snooze?: number;
  /** Outlines the bounds of the label and the holes. @default false */
  debug?: boolean;
}

/** What a tour's `start` takes. */
export interface TourStartOptions extends StartOptions {
  /** Does nothing for a person who has finished or dismissed this `id` at this `revision`. @default false */
  once?: boolean;
}

/** How a tour was stopped: by Close, Escape, the dim, Later, a step that could not be shown, another tour, or your own call. */
export type StopReason = 'close' | 'escape' | 'overlay' | 'later' | 'missing' | 'takeover' | 'api';

/** What every event of a tour carries. */
export interface TourFacts {
  /** The tour's `id`. */
  tour: string | undefined;
  /** The step that the event is about; for `change`, the one entered. */
  step: StepName | undefined;
  /** The current step's 0-based place in what is being played. */
  position: number;
  /** How many steps are being played. */
  count: number;
  /** Milliseconds spent on the step so far; for `change`, on the one left. */
  duration: number;
}

/** The events that a tour has and a wizard has not. */
export interface StepEvents {
  /** A step is on screen. This follows `change`, after any `delay` and wait for the target. */
  show: { step: StepName; element: Element | undefined };
  /** A step's target, or its page, did not come in time. */
  missing: { step: StepName; target: Target };
}

type BareEvents<Data> = WizardEvents<Data> &
  StepEvents & { start: { resumed: boolean }; stop: { reason: StopReason } };

/** Each event's name, and what its listener is given. */
export type TourEvents<Data = TourData> = {
  [Name in keyof BareEvents<Data>]: BareEvents<Data>[Name] & TourFacts;
};

/** A tour: a wizard whose steps are drawn over the page. */
export interface Tour<Data = TourData> extends Wizard<Data, TourStep<Data>, TourEvents<Data>> {
  /** Starts, or starts again. */
  start(options?: TourStartOptions): Promise<boolean>;
  /** Goes on with the run that was under way, if its step is on this page. Else it does nothing. */
  resume(): Promise<boolean>;
  /** Clears what is stored, so that `once` shows the tour again. */
  forget(): Promise<void>;
  /** Changes options of one step. If it is on screen, it is redrawn in place. */
  updateStep(step: StepName, patch: StepPatch<Data>): void;
  /** Replaces the steps. The person stays on the step with the same `id`, or goes to its neighbour if that is gone. */
  setSteps(steps: readonly TourStep<Data>[]): void;
}
