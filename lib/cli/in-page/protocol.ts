import type { TourFault } from '../../format/error.js';
import type { Marks } from '../../page-copy/types.js';
import type { Candidate, Doubt, RememberedTarget } from '../../repair/types.js';
import type { Box } from '../../target/measure/box.js';
import type { Action } from '../../tour/action-types.js';
import type { ClickThrough, PlayedAction, StepLook } from '../../viewer/types.js';
import type { DescribedAction, DescribedStep } from './describe-types.js';

/** The options of a step that name targets. */
export const OPTIONS = ['prepare', 'target', 'also', 'advanceOn', 'actions'] as const;

/** One of a step's targets or actions. */
export interface Place {
  option: (typeof OPTIONS)[number];
  /** Its index in the option, if that is a list of targets or of actions. Otherwise 0. */
  at: number;
  /** What the action there does. */
  do?: Action['do'];
}

/** What is wrong with a step. */
export interface StepProblem {
  kind: 'missing' | 'hidden' | 'changed' | 'covered' | 'label' | 'action' | 'page' | 'file';
  /** None, if it is about the page or the label. */
  place?: Place;
  reason: string;
  /** A selector for the element that a missing target most likely means. */
  suggestion?: string | undefined;
  /** With a targets file: the elements that it may have become. If there is no `doubt`, it is the first. */
  candidates?: Candidate[] | undefined;
  doubt?: Doubt | undefined;
}

/** What the page says of a step that it has shown. */
export interface ShownStep {
  title: string;
  body: string;
  problems: StepProblem[];
  warnings: string[];
}

/** A tour file on its way into the page. */
export interface SentTour {
  json: string;
  locale: string | undefined;
  /** It is shown for a video or a how-to. */
  isRecording: boolean;
  /** The only origins on which its actions may be performed. */
  origins: string[];
}

/** A question about one target. */
export interface TargetQuestion {
  selectors: string[];
  remembered: RememberedTarget | undefined;
  /** Milliseconds to wait for it. */
  wait: number;
  /** The answer is to say what the element that is found is like. */
  remembers: boolean;
  /** The answer is to choose a `replacement`, where there is no doubt. */
  fixes: boolean;
  /** What the person has chosen in case of doubt: a candidate's number, or the selectors of the one that they chose before. */
  accepted?: number | string[] | undefined;
  /** An action is to use it, so it is not enough that it looks alike. */
  isActedOn: boolean;
  /** An earlier action was left out, so this may not be the screen that the target was on. */
  isOffCourse: boolean;
}

/** The element that a target has become. */
export interface Replacement {
  candidate: Candidate;
  now: RememberedTarget;
  isAccepted: boolean;
  /** The selectors find it already, so only its record is out of date. */
  isFound: boolean;
}

export interface TargetAnswer {
  /** `changed`: the selectors find something, but not what was remembered. */
  state: 'found' | 'changed' | 'hidden' | 'missing';
  /** What the selectors find, for a person. */
  summary?: string | undefined;
  /** What that is like. */
  now?: RememberedTarget | undefined;
  /** Those of the selectors that find it. */
  foundBy: string[];
  candidates?: Candidate[];
  doubt?: Doubt | undefined;
  replacement?: Replacement | undefined;
}

/** What a playing demo tells the command. `lost`: a page has loaded that the demo's step is not on. */
export type News =
  | { type: 'show'; title: string; body: string; position: number; count: number }
  | { type: 'sight'; of: 'scene' | 'cursor'; box: Box }
  | { type: 'end' | 'lost' }
  | { type: 'trouble'; message: string };

export interface DemoOrders extends SentTour {
  isResuming: boolean;
  /** It is to tell of each `sight`, which is something that a video must keep in view. */
  zooms?: boolean | undefined;
  speed: number | undefined;
  /** The ms after which a page that does not arrive is given up. */
  patience: number;
}

/** Why an action was not done. `left-out`: its target has been reported as covered. */
export type Setback = { type: 'failed'; reason: string } | { type: 'left-out' };

/** What a click-through demo takes of a step and of its tour, in the language that the page shows them in. */
export interface StepOutline extends Pick<ClickThrough, 'language' | 'labels' | 'tokens'> {
  look: StepLook;
  actions: Pick<PlayedAction, 'do' | 'text'>[];
}

/** Why what is typed into a field must not be published. */
export type Secrecy = 'password' | 'masked';

/** The engine in the page, as the command calls it. */
export interface Agent {
  /** What is wrong with the text of a file. Only a browser knows every selector and colour. */
  faultsOf(text: string, isOnboarding: boolean): readonly TourFault[];
  /** `isPrepared`: the step's `prepare` has acted already, and must not again. */
  inspect(tour: SentTour, index: number, isPrepared: boolean): Promise<ShownStep>;
  act(tour: SentTour, index: number, at: number): Promise<Setback | undefined>;
  outline(tour: SentTour, index: number): StepOutline;
  /** Waits until the page is at rest, and has what the step's next action needs. */
  settle(tour: SentTour, index: number, actionsDone: number): Promise<void>;
  /** The step's `target`, what is lit with it as `also`, and what its next `action` acts on. */
  marks(tour: SentTour, index: number, actionsDone: number): Marks;
  describeStep(tour: SentTour, index: number): DescribedStep;
  describeAction(tour: SentTour, index: number, at: number): DescribedAction | undefined;
  look(question: TargetQuestion): Promise<TargetAnswer>;
  /** Whether two lists of selectors find one and the same element. */
  findSame(selectors: string[], others: string[]): boolean;
  /** Takes the dim away and rings an element, for a picture. With no selectors, it puts all back. */
  ring(selectors: string[]): void;
  play(orders: DemoOrders): Promise<void>;
}

/** What the command says to an action of a `prepare`. With no `selectors`, the action's own stand. */
export type Permission = { isGiven: true; selectors?: string[] | undefined } | { isGiven: false };

/** The globals by which the page and the command reach each other. */
export interface Link {
  __footlightAgent: Agent;
  __footlightCommit(): Promise<void>;
  __footlightPrepare(at: number, kind: Action['do']): Promise<Permission>;
  __footlightSecret?(text: string, secrecy: Secrecy): Promise<void>;
  __footlightTell(news: News): Promise<void>;
  __footlightLoad(): Promise<string | null>;
  __footlightSave(record: string | null): Promise<void>;
}

export type LinkedWindow = typeof window & Link;
