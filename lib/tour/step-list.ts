import { usageError } from '../shared/errors.js';
import { isAlike, isObject, isPlain } from '../shared/objects.js';
import { allStepsOf, findStep } from '../wizard/operations.js';
import { replaceSteps } from '../wizard/replace-steps.js';
import { toRecords } from '../wizard/route.js';
import type { StepName } from '../wizard/types.js';
import type { TourExtension } from './extension.js';
import { MERGED_OPTIONS, prepareSteps } from './prepare-steps.js';
import type { StepPatch, TourOptions, TourStep } from './types.js';

function patched(step: TourStep, patch: StepPatch): TourStep {
  const merged = { ...step, ...patch };
  for (const key of MERGED_OPTIONS) {
    const [under, over] = [step[key], patch[key]];
    if (isPlain(under) && isPlain(over)) Object.assign(merged, { [key]: { ...under, ...over } });
  }
  return merged as TourStep;
}

/** A tour's steps as they were given, which a change starts from. A change that is refused leaves all as it was. */
export class StepList {
  #given: readonly TourStep[];

  constructor(
    private readonly options: TourOptions,
    private readonly extension: TourExtension,
  ) {
    this.#given = options.steps;
  }

  set(tour: object, steps: readonly TourStep[]): void {
    const prepared = prepareSteps({ ...this.options, steps });
    toRecords(prepared);
    const adopted = this.extension.adoptSteps?.(prepared) ?? prepared;
    const known = allStepsOf(tour).map(({ step }) => step);
    this.#given = [...steps];
    // A subscriber that sets the same again must not hear of it again.
    replaceSteps(
      tour,
      adopted.map((step, at) => (isAlike(step, known[at]) ? (known[at] as TourStep) : step)),
    );
  }

  update(tour: object, name: StepName, patch: StepPatch): void {
    const { index, name: id } = findStep(tour, name);
    if (!isObject(patch)) throw usageError('updateStep needs a step and an object of options.');
    if ('id' in patch && patch.id !== id) throw usageError('updateStep cannot change an "id". Use setSteps.');
    this.set(
      tour,
      this.#given.map((step, at) => (at === index ? patched(step, patch) : step)),
    );
  }
}
