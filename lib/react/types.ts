import type { ReactNode } from 'react';
import type {
  LabelContext,
  StepOptions,
  Tour,
  TourData,
  TourLabelOptions,
  TourOptions,
  TourStep,
} from '../tour/types.js';
import type { Wizard, WizardStep } from '../wizard/types.js';

type ContentContext<Data> = Parameters<NonNullable<StepOptions<Data>['content']>>[0];

/** A step's `label`, whose `render` may return JSX. */
export interface ReactLabelOptions<Data = TourData> extends Omit<TourLabelOptions<Data>, 'render'> {
  /**
   * Returns the whole label, as JSX or a DOM node. The function is no component, so it cannot call hooks. JSX needs a
   * `TourProvider`. `false` is the ordinary label.
   * @default false
   */
  render?: ((context: LabelContext<Data>) => ReactNode | Node) | false;
}

/** A tour's step, whose `content` and label may be JSX. */
export interface ReactTourStep<Data = TourData> extends Omit<TourStep<Data>, 'content' | 'label'> {
  /** The label's box, side, arrow and fit, or your own component in its place. @default {} */
  label?: ReactLabelOptions<Data>;
  /**
   * Your own label contents: JSX, or a function that returns JSX or a DOM node. The function is no component, so it
   * cannot call hooks. JSX needs a `TourProvider`.
   * @default none
   */
  content?: ReactNode | ((context: ContentContext<Data>) => ReactNode | Node);
}

/** What `useTour` takes. `id`, `revision`, `storage`, `data` and `plugins` are read once, at mount. */
export interface UseTourOptions<Data = TourData> extends Omit<TourOptions<Data>, 'steps' | 'defaults'> {
  /** The steps, in order. They may change with any render; while there are none, `start` resolves `false`. */
  steps: readonly ReactTourStep<Data>[];
  /** Options for every step. A step's own win; `hole`, `label` and `overlay` merge field by field. @default {} */
  defaults?: Omit<ReactTourStep<Data>, 'id'>;
}

/** What `TourProvider` takes. */
export interface TourProviderProps<Data = TourData> {
  /** What `useTour` returned. */
  tour: Tour<Data>;
  /** The components that may call `useTourContext`. @default none */
  children?: ReactNode;
}

/** What `WizardProvider` takes. */
export interface WizardProviderProps<Data = Record<string, unknown>, Step = WizardStep<Data>> {
  /** What `useWizard` returned. */
  wizard: Wizard<Data, Step>;
  /** The components that may call `useWizardContext`. @default none */
  children?: ReactNode;
}
