import type { Candidate, Doubt, RememberedTarget } from '../../repair/types.js';

/** The ms after which a page that does not arrive, or runs no script, is given up. Playwright gives a load as long. */
export const PATIENCE = 30_000;

/** What is wrong with a step. */
export interface Problem {
  kind: 'missing' | 'hidden' | 'covered' | 'label' | 'action' | 'page';
  message: string;
  /** A selector for the element that a missing target most likely means. */
  suggestion?: string | undefined;
  /** With a targets file: the elements that it may have become. If there is no `doubt`, it is the first. */
  candidates?: Candidate[];
  doubt?: Doubt | undefined;
}

/** What the page says of one step. */
export interface Findings {
  title: string;
  body: string;
  problems: Problem[];
  warnings: string[];
}

/** A tour file on its way into the page. */
export interface Parcel {
  json: string;
  locale: string | undefined;
  /** It is shown for a video or a how-to. */
  isRecording: boolean;
  /** The command wants to look at each target of a `prepare` before it is used. */
  looksAtPrepare?: boolean;
}

/** A question about one target. */
export interface Look {
  selectors: string[];
  remembered: RememberedTarget | undefined;
  /** Milliseconds to wait for it. */
  wait: number;
  /** The answer is to say what the target is like now. */
  remembers: boolean;
  /** The same, for an element that a lost target has become. */
  fixes: boolean;
  /** An earlier action was left out, so this may not be the screen that the target was on. */
  isOffCourse: boolean;
}

export interface Sighting {
  /** `different`: the selector finds something, but not what was remembered. */
  state: 'found' | 'different' | 'hidden' | 'missing';
  /** What the selector finds, for a person. */
  summary?: string;
  /** What the target is like: the element that was found, or the one that it has surely become. */
  now?: RememberedTarget | undefined;
  /** Those of the selectors that find it. */
  foundBy?: string[];
  candidates?: Candidate[];
  doubt?: Doubt | undefined;
}

/** What a playing demo tells the command. `lost`: a page has loaded that the demo's step is not on. */
export type News =
  | { type: 'show'; title: string; body: string; position: number; count: number }
  | { type: 'end' | 'lost' }
  | { type: 'trouble'; message: string };

export interface DemoOrders extends Parcel {
  isResuming: boolean;
  speed: number | undefined;
}

/** Why an action was not done. `left-out`: its target has been reported as covered. */
export type Setback = { type: 'failed'; reason: string } | { type: 'left-out' };

/** The engine in the page, as the command calls it. */
export interface Agent {
  /** What is wrong with a file. Only a browser knows every selector and colour. */
  faultsOf(json: string): string | undefined;
  inspect(parcel: Parcel, index: number): Promise<Findings>;
  act(parcel: Parcel, index: number, at: number): Promise<Setback | undefined>;
  look(look: Look): Promise<Sighting>;
  /** Takes the dim away and rings an element, for a picture. With no selectors, it puts all back. */
  ring(selectors: string[]): void;
  play(orders: DemoOrders): Promise<void>;
}

/** The globals by which the page and the command reach each other. */
export interface Link {
  __footlightAgent: Agent;
  __footlightCommit(): Promise<void>;
  /** Gives the selectors that an action of a `prepare` is to use, or the reason not to perform it. */
  __footlightPrepare(at: number): Promise<{ selectors: string[] } | { refusal: string }>;
  __footlightTell(news: News): Promise<void>;
  __footlightLoad(): Promise<string | null>;
  __footlightSave(record: string | null): Promise<void>;
}

export type LinkedWindow = typeof window & Link;
