import type { ComponentPublicInstance, PublicProps, Ref, VNode } from 'vue';
import type { SingleTarget } from '../target/types.js';
import type { LabelContext, Tour, TourData, TourOptions, TourStep } from '../tour/types.js';

type VueSingleTarget = SingleTarget | Readonly<Ref<Element | ComponentPublicInstance | null | undefined>>;

/** A target, which may also be a template ref of an element or a component. */
export type VueTarget = VueSingleTarget | readonly VueSingleTarget[];

/** A tour's step, whose targets may be template refs. */
export interface VueTourStep<Data = TourData> extends Omit<TourStep<Data>, 'target' | 'also'> {
  /** The element to light. @default none */
  target?: VueTarget;
  /** More elements to light. @default none */
  also?: VueTarget;
}

/** What `useTour` takes. `id`, `revision`, `storage`, `data` and `plugins` are read once. */
export interface UseTourOptions<Data = TourData> extends Omit<TourOptions<Data>, 'steps' | 'defaults'> {
  /** The steps, in order. While there are none, `start` resolves `false`. */
  steps: readonly VueTourStep<Data>[];
  /** Options for every step. A step's own win; `hole`, `label` and `overlay` merge field by field. @default {} */
  defaults?: Omit<VueTourStep<Data>, 'id'>;
}

/** What `TourLabel` takes. */
export interface TourLabelProps<Data = TourData> {
  /** What `useTour` returned. */
  tour: Tour<Data>;
}

type TourLabelInstance<Data> = {
  $props: TourLabelProps<Data> & PublicProps;
  $slots: { default(context: LabelContext<Data>): VNode[] };
};

/** The type of `TourLabel`. In a template, its slot knows the tour's data. */
export type TourLabelComponent = {
  new <Data = TourData>(props: TourLabelProps<Data> & PublicProps): TourLabelInstance<Data>;
  // biome-ignore lint/suspicious/noExplicitAny: `h` reads the last signature, and cannot infer the data
  new (): TourLabelInstance<any>;
};
