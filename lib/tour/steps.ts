import type { Labels, TourOptions, TourStep } from './types.js';

export const DEFAULT_WAIT = 3000;

export const DEFAULT_LABELS: Labels = {
  back: 'Back',
  next: 'Next',
  done: 'Done',
  skip: 'Skip',
  close: 'Close tour',
  progress: '{current} of {total}',
  dialog: 'Tour',
  failed: 'Something went wrong. Try again.',
};

const isPlainObject = (value: unknown): value is object => !!value && typeof value === 'object';

/** `over` on top of `under`. A field that is `undefined` or `null` counts as not given. */
export const overlaid = <Value extends object>(under: Value, over: Partial<Value> = {}): Value => ({
  ...under,
  ...Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined && value !== null)),
});

/** A step with the tour's defaults filled in. */
export function withDefaults<Data>(
  step: TourStep<Data>,
  defaults: TourOptions<Data>['defaults'] = {},
): TourStep<Data> {
  // Every step of a tour can be skipped, which is also how a missing target is passed.
  const merged = overlaid<TourStep<Data>>({ optional: true, ...defaults }, step);
  for (const key of ['hole', 'label', 'overlay', 'pulse'] as const) {
    const [under, over] = [defaults[key], step[key]];
    if (isPlainObject(under) && isPlainObject(over)) Object.assign(merged, { [key]: overlaid(under, over) });
  }
  return merged;
}

/** Whether a click in the hole is the page's own. */
export const letsClicksThrough = <Data>(step: TourStep<Data>): boolean => hitTestOf(step) !== 'opaque';

export const hitTestOf = <Data>(step: TourStep<Data>): NonNullable<TourStep['hitTest']> =>
  step.hitTest ?? (step.advanceOn ? 'defer' : 'opaque');

export const buttonsOf = <Data>(step: TourStep<Data>): NonNullable<TourStep<Data>['buttons']> =>
  step.buttons ?? ['back', 'next', 'close'];
