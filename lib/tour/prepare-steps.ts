import { quote } from '../shared/errors.js';
import { isObject } from '../shared/objects.js';
import { overlaid } from '../shared/overlaid.js';
import { checkOptions } from './check.js';
import type { TourOptions, TourStep } from './types.js';

/** The options that are merged field by field, with `defaults` and with a patch. */
export const MERGED_OPTIONS = ['hole', 'label', 'overlay', 'pulse', 'scroll', 'labels'] as const;

/** Checks the steps, and fills in the defaults. What is no list of objects is left for the wizard to refuse. */
export function prepareSteps({
  steps,
  defaults,
  labels,
  onBeforeStop,
  snooze,
}: TourOptions): readonly TourStep[] {
  checkOptions({ labels, onBeforeStop, snooze }, 'the tour');
  checkOptions(defaults ?? {}, '"defaults"');
  return steps?.map?.((step, index) => {
    if (!isObject(step)) return step;
    checkOptions(step, `step ${quote(step.id ?? index)}`);
    return withDefaults(step, defaults);
  });
}

/** A step with the tour's defaults filled in. */
function withDefaults<Data>(
  step: TourStep<Data>,
  defaults: TourOptions<Data>['defaults'] = {},
): TourStep<Data> {
  // Every step of a tour can be skipped, which is also how a missing target is passed.
  const merged = overlaid<TourStep<Data>>({ optional: true, ...defaults }, step);
  for (const key of MERGED_OPTIONS) {
    const [under, over] = [defaults[key], step[key]];
    if (isObject(under) && isObject(over)) Object.assign(merged, { [key]: overlaid(under, over) });
  }
  return merged;
}
