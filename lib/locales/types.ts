import type { ChecklistOptions } from '../checklist/types.js';
import type { HintsOptions } from '../hints/types.js';
import type { StepperLabels } from '../stepper/types.js';
import type { Labels } from '../tour/types.js';

/** Footlight's own words in one language. Each field is the `labels` of the feature that it is named after. */
export interface Locale {
  /** For `createTour`, `createDemo`, `useTour` and a step. */
  readonly tour: Partial<Labels>;
  /** For `createHints`. */
  readonly hints: NonNullable<HintsOptions['labels']>;
  /** For `createChecklist`. */
  readonly checklist: NonNullable<ChecklistOptions['labels']>;
  /** For `<footlight-stepper>`. */
  readonly stepper: Partial<StepperLabels>;
}
