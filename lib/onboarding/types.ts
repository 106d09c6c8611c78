import type { ChecklistOptions, Task } from '../checklist/types.js';
import type { Hint } from '../hints/types.js';
import type { ProgressStorage } from '../shared/store.js';
import type { Cleanup, MaybePromise } from '../shared/types.js';
import type { Target } from '../target/types.js';
import type { TourEvents, TourOptions } from '../tour/types.js';
import type { StartOptions, StepName } from '../wizard/types.js';

/** Whoever is signed in: an `id`, and any fields for `audience` to ask about. */
export interface User {
  /** Keeps this user's progress apart. `7` and `'7'` are the same user. */
  id: string | number;
  // biome-ignore lint/suspicious/noExplicitAny: with `unknown`, an app's own interface for a user would not fit
  [field: string]: any;
}

/** A text, or the same text by language, such as `{ en: 'Orders', de: 'Bestellungen' }`. */
export type LocalText = string | Record<string, string>;

/** Conditions on a user's fields, as MongoDB writes them. */
export interface Conditions {
  /** All of these hold. */
  $and?: readonly Conditions[];
  /** One of these holds. */
  $or?: readonly Conditions[];
  /** These do not hold. */
  $not?: Conditions;
  /** A value, or an object of `$in`, `$nin`, `$ne`, `$lt`, `$lte`, `$gt`, `$gte`, `$exists` and `$not`. A dot reaches into a field. */
  [field: string]: unknown;
}

/** Who is to see something. A function answers at once, and is given no fields if no user has been named. */
export type Audience = Conditions | ((user: Partial<User>) => unknown);

/** The rules that a tour and a hint can both have. All that are given must hold. */
export interface Rules {
  /** Who is to see it. @default everyone */
  audience?: Audience;
  /** A pattern for the page that the person must be on, such as `/orders/:id` or `#/orders`. */
  route?: string;
  /** `track` must have been called with this name. */
  event?: string;
  /** The tours that the person must have finished or dismissed. */
  after?: readonly string[];
  /** An ISO date or time at which it begins to be shown. */
  from?: string;
  /** An ISO date or time after which it is not shown. A date includes that day. */
  until?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: each tour of a list may have a type of its own for its data
type AnyTourOptions = TourOptions<any>;

/** What the function that gives a tour is called with. */
export interface TourContext {
  /** The onboarding's `locale`, as `parseTour` takes it. */
  locale?: string | readonly string[] | undefined;
}

/** One tour of an onboarding, with its rules. */
export interface TourEntry extends Rules {
  /** Names the tour in storage, in events and in `after`. It takes the place of the tour's own. */
  id: string;
  /** Its name in a help menu. @default its `id` */
  title?: LocalText;
  /** A tour's options, a function that gives them, or the address of a tour file. The last two are not touched until it is due. */
  tour: AnyTourOptions | ((context: TourContext) => MaybePromise<AnyTourOptions>) | string;
  /** An element that must be in sight. */
  target?: Target;
  /** `false` starts it only when it is asked for. @default true */
  auto?: boolean;
  /** Change it to show the tour again. It takes the place of the tour's own. @default 1 */
  revision?: number | string;
}

/** A hint of an onboarding. It has a beacon while its rules hold. */
export interface HintEntry extends Omit<Hint, 'title' | 'body' | 'route'>, Rules {
  /** The heading of its label. */
  title?: LocalText;
  /** The text of its label. */
  body?: LocalText;
  /** The id of a tour to play in place of a label. With `only`, it plays those steps. */
  tour?: string;
}

/** A task of an onboarding's checklist. */
export interface TaskEntry extends Omit<Task, 'title' | 'body'>, Pick<Rules, 'audience'> {
  /** Shown as text. */
  title: LocalText;
  /** A second line. */
  body?: LocalText;
  /** The id of the tour that it plays. Finishing that ticks it. */
  tour?: string;
  /** The page that it goes to, if it has no `tour`. Going there ticks it, unless it has `doneOn`. */
  url?: string;
  /** It is ticked when `track` is called with this name. */
  doneOn?: string;
}

/** The checklist of an onboarding. It shows while its rules hold. */
export interface ChecklistEntry extends Pick<ChecklistOptions, 'container' | 'open'>, Rules {
  /** The tasks, in order. */
  tasks: readonly TaskEntry[];
  /** Its words. @default those of the onboarding's language */
  labels?: { [Word in keyof NonNullable<ChecklistOptions['labels']>]?: LocalText };
}

/** What `createOnboarding` takes. */
export interface OnboardingOptions {
  /** Who is signed in. `null` is nobody, or not known yet, and shows nothing. @default none: progress is the browser's */
  user?: User | null | undefined;
  /** The tours. Of those that are due, the first goes first. */
  tours?: readonly TourEntry[] | undefined;
  /** The hints. */
  hints?: readonly HintEntry[] | undefined;
  /** The checklist. */
  checklist?: ChecklistEntry | undefined;
  /** Where progress is kept. @default localStorage */
  storage?: ProgressStorage | undefined;
  /** Your router's way to a path of this site, for every tour. @default a full page load */
  navigate?: ((path: string) => unknown) | undefined;
  /** The language to show, or several, best first. @default the page's `lang`, then the browser's languages */
  locale?: string | readonly string[] | undefined;
  /** The language for a text that has none of those. @default the text's first */
  fallbackLocale?: string | undefined;
  /** Milliseconds between the end of one tour and the start of the next. @default 1000 */
  gap?: number | undefined;
}

/** The rules by which a tour may not be due, in the order in which they are asked. */
export type Reason =
  | 'user'
  | 'seen'
  | 'snoozed'
  | 'auto'
  | 'dates'
  | 'audience'
  | 'after'
  | 'route'
  | 'target'
  | 'event'
  | 'waiting';

/** Whether a tour is due, and if not, why. */
export interface Verdict {
  /** It is on screen, or about to be. */
  due: boolean;
  /** The first rule that fails. None if it is due. */
  reason?: Reason;
  /** The same in a sentence, for a developer. */
  message: string;
}

/** How far a user is with a tour. `active` is on screen in this tab. */
export type TourStatus = 'new' | 'active' | 'completed' | 'dismissed' | 'snoozed';

/** A line of a help menu. */
export interface TourSummary {
  /** The entry's `id`, for `start`. */
  readonly id: string;
  /** Its title, in the onboarding's language. */
  readonly title: string;
  /** How far this user is with it. */
  readonly status: TourStatus;
}

/** A snapshot. It is the same object until something in it changes. */
export interface OnboardingState {
  /** The tours whose `audience` and dates let this user see them. It is empty until their progress has been read. */
  readonly tours: readonly TourSummary[];
}

/** Something that has happened to a tour, a hint or the checklist, as plain data. A field that does not apply is left out. */
export interface OnboardingEvent {
  /** A tour's event has its own name. The others begin with `hint-`, `task-` or `checklist-`. */
  type: keyof TourEvents | `${'hint' | 'task' | 'checklist'}-${string}`;
  /** The user's `id`. */
  user?: User['id'];
  /** The tour's `id`. */
  tour?: string;
  /** The step's `id`, or its index if it has none. */
  step?: StepName;
  /** The hint's `id`. */
  hint?: string;
  /** The task's `id`. */
  task?: string;
  /** The step's 0-based place in what is being played. */
  position?: number;
  /** How many steps are being played. */
  count?: number;
  /** Milliseconds spent on the step. */
  duration?: number;
  /** Why a tour has stopped, or has changed its step. */
  reason?: string;
  /** For `start`: it goes on with a run that was under way. */
  resumed?: boolean;
  /** For `change`: the step left. */
  from?: StepName;
  /** For `change`: the step entered. */
  to?: StepName;
  /** For `missing`: the target, in words. */
  target?: string;
  /** For `error` and `invalid`: what is wrong. */
  message?: string;
}

/** A product's tours, hints and checklist, each shown to the right user at the right time. */
export interface Onboarding {
  /** What a help menu needs. */
  readonly state: OnboardingState;
  /** Changes the user or their fields. Another id ends what is on screen without dismissing it. `null` is nobody. */
  identify(user: User | null): void;
  /** Tells of an event of the app's, for `event` and `doneOn`. */
  track(name: string): void;
  /** Plays a tour now, whatever its rules say. Resolves to whether it has started. */
  start(id: string, options?: StartOptions): Promise<boolean>;
  /** Says whether a tour is due, and if not, why. */
  explain(id: string): Promise<Verdict>;
  /** Calls a listener with each new `state`. */
  subscribe(listener: (state: OnboardingState) => void): Cleanup;
  /** Calls a listener with every event of the tours, the hints and the checklist. */
  on(name: 'event', listener: (event: OnboardingEvent) => void): Cleanup;
  /** Forgets this user's progress in one tour, or with no id in all tours, the hints and the checklist. */
  reset(id?: string): Promise<void>;
  /** Takes everything off the page, and dismisses nothing. */
  destroy(): void;
}
