import type { InferOutput } from 'valibot';
import type { TourOptions } from '../tour/types.js';
import type { tourFile } from './schema/definition.js';

export type { TourFault } from './error.js';

/** The contents of a tour file, as `footlight/schema.json` describes them. */
export type TourFile = InferOutput<typeof tourFile>;

/** What `createTour` and `createDemo` take. */
export interface ParsedTour extends TourOptions {
  /** How fast a demo plays. @default 1 */
  speed?: number;
  /** A demo starts again at its end. @default false */
  loop?: boolean;
}

/** What `parseTour` takes beside the file. */
export interface ParseOptions {
  /** The language to show, or several, best first. @default the page's `lang`, then the browser's languages */
  locale?: string | readonly string[] | undefined;
}

/** What `fromRecording` takes beside the recording. */
export interface RecordingOptions {
  /** Told of each thing that was left out or changed. @default console.warn */
  onWarning?: ((message: string) => void) | undefined;
}

/** The target that a selector with `aria/`, `xpath/` or `pierce/` becomes. */
export interface SelectorTarget {
  /** The first visible match. */
  (): Element | null;
  /** The selector as written. */
  readonly name: string;
  /** Every match, visible or not. For `aria/`, none until the accessible-name code has loaded. */
  matches(): Iterable<Element>;
}
