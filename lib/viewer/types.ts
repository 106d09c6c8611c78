// What demo.html holds. The file carries its own viewer, so the two are always of one version.
import type { Assets, PageCopy } from '../page-copy/types.js';
import type { Action } from '../tour/action-types.js';
import type { Labels, TourStep } from '../tour/types.js';

/** The options of a step that say how it is drawn, in one language. `lookOf` picks them. */
export interface StepLook
  extends Pick<
    TourStep,
    'title' | 'body' | 'hole' | 'overlay' | 'label' | 'pulse' | 'progress' | 'region' | 'dwell' | 'labels'
  > {
  isMarkdown?: boolean;
  /** Its `src` must be a `data:` address, since the file makes no request. */
  media?: NonNullable<TourStep['media']>;
}

/** The page at one time, and what is lit in it. */
export interface Moment {
  copy: PageCopy;
  /** The mark of the step's target. None for a centred label, or where an action has taken the target away. */
  target?: string | undefined;
  /** The marks of all else that has a hole: `also`, further matches, and open popups. A mark may be on several elements. */
  also?: string[] | undefined;
}

/** One action, as it was done. */
export interface PlayedAction {
  do: Action['do'];
  /** The mark of what it acts on, in the moment before it: the step's own, or the `after` of the action before. */
  mark?: string | undefined;
  /** For `type`, the text, masked if the field is and left out for a password. For `press`, the key. */
  text?: string | undefined;
  after: Moment;
}

export interface PlayedStep {
  /** Its name in messages. @default its index */
  id?: string | undefined;
  look: StepLook;
  /** The page as the step shows. */
  moment: Moment;
  actions: PlayedAction[];
}

/** A whole click-through demo. */
export interface ClickThrough {
  /** The tour's `id`, for messages. */
  id?: string | undefined;
  /** The title of the document. */
  title: string;
  /** The language of the labels, as a tag. It picks Footlight's own words and the direction. */
  language: string;
  /** The viewport that the copies were taken at, in CSS pixels. */
  size: { width: number; height: number };
  /** The tour file's own `labels`. */
  labels?: Partial<Labels> | undefined;
  /** The `--footlight-*` tokens that the app has set, by their whole names. */
  tokens?: Record<string, string> | undefined;
  /** How fast it plays. @default 1 */
  speed?: number | undefined;
  /** With `?autoplay`, it begins again at its end. @default false */
  loop?: boolean | undefined;
  steps: PlayedStep[];
  assets: Assets;
}
