import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { FootlightStep, FootlightStepper, StepperEventMap, StepperLabels } from '../stepper/index.js';

type ElementProps<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element> & {
  /** React 18 does not turn `className` into `class` on a custom element. @default none */
  class?: string;
  /** What to hide: any of `bar back next skip cancel`. @default none */
  hide?: string;
} & { [Name in `${'back' | 'next' | 'skip' | 'cancel'}-${'label' | 'icon'}`]?: string };

type Listeners = {
  [Name in keyof StepperEventMap as `on${Name}`]?: (event: StepperEventMap[Name]) => void;
};

/** The props of `<footlight-stepper>`. Listeners, such as `onfootlight-change`, and `labels` need React 19. */
export interface StepperProps extends ElementProps<FootlightStepper>, Listeners {
  /** The current step's name, or its 0-based index. @default the first step */
  active?: string | number;
  /** `vertical` shows the open step under its own tab. @default 'horizontal' */
  orientation?: 'horizontal' | 'vertical';
  /** How the header shows progress. @default 'tabs' */
  indicator?: 'tabs' | 'dots' | 'bar' | 'text' | 'none';
  /** Where the header is. @default 'top' */
  header?: 'top' | 'bottom' | 'left' | 'right';
  /** The header takes no clicks. @default false */
  readonly?: boolean;
  /** A step can be jumped to only when all before it are done or skipped. @default false */
  linear?: boolean;
  /** Validates before Back too. @default false */
  'validate-on-back'?: boolean;
  /** Asks `validate` at each edit, for the look of Next. @default false */
  'validate-on-input'?: boolean;
  /** Shows Back on the first step, where it emits `footlight-return`. @default false */
  'back-on-first'?: boolean;
  /** An invalid step can be left, and stays marked. @default false */
  'leave-invalid'?: boolean;
  /** A `localStorage` key under which place and values survive a reload. @default none */
  persist?: string;
  /** The word on Next at the last step. @default 'Complete' */
  'complete-label'?: string;
  /** The content's look while a hook is pending. @default 'fade' */
  busy?: 'fade' | 'cover' | 'inert';
  /** How steps change. @default 'slide' */
  transition?: 'slide' | 'fade' | 'none';
  /** The transition's milliseconds. @default 260 */
  duration?: number | `${number}`;
  /** The transition's easing. @default 'cubic-bezier(.3,0,.1,1)' */
  easing?: string;
  /** The axis of a slide. @default the orientation */
  direction?: 'horizontal' | 'vertical';
  /** Turns swiping off. @default false */
  'no-swipe'?: boolean;
  /** Replaces the words shown. @default {} */
  labels?: Partial<StepperLabels>;
}

/** The props of `<footlight-step>`. `when` needs React 19; set its other hooks through a ref. */
export interface StepProps extends ElementProps<FootlightStep> {
  /** Its name in the wizard and in events. @default '' */
  name?: string;
  /** Its title in the header. @default its name */
  label?: string;
  /** A second line. @default none */
  sublabel?: string;
  /** Text in place of its number. @default none */
  icon?: string;
  /** It can be skipped. @default false */
  optional?: boolean;
  /** It stays in the header, and is passed over. @default false */
  disabled?: boolean;
  /** Asks `validate` at each edit here, for the look of Next. @default false */
  'validate-on-input'?: boolean;
  /** The step is played only while this holds. @default always */
  when?: FootlightStep['when'];
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'footlight-stepper': StepperProps;
      'footlight-step': StepProps;
    }
  }
}
