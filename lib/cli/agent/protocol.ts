/** The ms after which a page that does not arrive, or runs no script, is given up. Playwright gives a load as long. */
export const PATIENCE = 30_000;

/** What is wrong with a step. */
export interface Problem {
  kind: 'missing' | 'hidden' | 'covered' | 'label' | 'action' | 'page';
  message: string;
  /** A selector for the element that a missing target most likely means. */
  suggestion?: string | undefined;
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
  play(orders: DemoOrders): Promise<void>;
}

/** The globals by which the page and the command reach each other. */
export interface Link {
  __footlightAgent: Agent;
  __footlightCommit(): Promise<void>;
  __footlightTell(news: News): Promise<void>;
  __footlightLoad(): Promise<string | null>;
  __footlightSave(record: string | null): Promise<void>;
}

export type LinkedWindow = typeof window & Link;
