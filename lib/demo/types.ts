import type { Labels, Tour, TourData, TourOptions, TourStartOptions } from '../tour/types.js';
import type { Cleanup, StepName } from '../wizard/types.js';

/** The words of the transport bar. */
export interface DemoLabels {
  /** The bar's name. @default 'Demo controls' */
  transport: string;
  /** @default 'Play' */
  play: string;
  /** @default 'Pause' */
  pause: string;
  /** @default 'Previous step' */
  previous: string;
  /** @default 'Next step' */
  following: string;
  /** The name of the progress track. @default 'Steps' */
  track: string;
  /** @default 'Speed' */
  speed: string;
}

/** What `createDemo` takes. */
export interface DemoOptions<Data = TourData> extends TourOptions<Data> {
  /** How fast it plays. @default 1 */
  speed?: number;
  /** Begins again after the last step. @default false */
  loop?: boolean;
  /** Shows the transport bar. @default true */
  controls?: boolean;
  /** Puts the app back as it was. Without it, steps that are gone back to are shown and do not act again. */
  onReset?: () => unknown;
  /** Replaces the words shown. */
  labels?: Partial<Labels & DemoLabels>;
}

/** A tour's state, and whether the demo is playing. */
export type DemoState<Data = TourData> = Tour<Data>['state'] & {
  /** It is acting and moving on by itself. False while the tab is hidden. */
  readonly playing: boolean;
};

/** A tour that plays itself. */
export interface Demo<Data = TourData> extends Tour<Data> {
  /** The present state. */
  readonly state: DemoState<Data>;
  /** How fast it plays: 2 is twice as fast. */
  speed: number;
  /** Whether it begins again after the last step. */
  loop: boolean;
  /** Plays on, starting first if need be, or if given `from` or `only`. Resolves to whether it is under way. */
  play(options?: TourStartOptions): Promise<boolean>;
  /** Holds, even in the middle of typing. */
  pause(): void;
  /** Goes to a step with the app as it would be there, starting first if need be. Resolves to whether it got there. */
  seek(step: StepName): Promise<boolean>;
  /** Calls the listener with every new state. */
  subscribe(listener: (state: DemoState<Data>) => void): Cleanup;
}
