// A wizard keeps one object for each step, and these are rewritten in place. A new one for each render would be a
// new state, and so another render, without end.
import { isObject } from '../shared/objects.js';
import type { Tour } from '../tour/types.js';
import { includedStepsOf } from '../wizard/operations.js';
import { removeSteps, replaceSteps } from '../wizard/replace-steps.js';
import { stepNamed } from '../wizard/run-operations.js';
import type { WizardStep } from '../wizard/types.js';

const HOOK = /^(when|validate|next|back|on(Leave|Enter|Left|Entered|Tap))$/;

/** Makes `target` say what `source` says, in the fields that `accepts` allows. */
export function overwrite<Value extends object>(
  target: Value,
  source: Value,
  accepts = (_key: string): boolean => true,
): Value {
  for (const key of Object.keys({ ...target, ...source }).filter(accepts)) {
    if (key in source) Reflect.set(target, key, Reflect.get(source, key));
    else Reflect.deleteProperty(target, key);
  }
  return target;
}

/** Copies to create a wizard from. One that has no steps yet gets a step that is never played. */
export const firstSteps = <Step extends WizardStep>(steps: readonly Step[]): readonly Step[] =>
  steps?.length === 0
    ? [{ when: () => false } as WizardStep as Step]
    : steps?.map?.((step) => (isObject(step) ? { ...step } : step));

const kept = (wizard: object, step: WizardStep, index: number): WizardStep | undefined =>
  stepNamed(wizard, step.id ?? index)?.step;

/** Lets a render read its own fields from `state.step`. Hooks wait for the commit, which may never come. */
export function previewSteps(wizard: object, steps: readonly WizardStep[]): void {
  steps.forEach((step, index) => {
    const known = isObject(step) && kept(wizard, step, index);
    if (known) overwrite(known, step, (key) => !HOOK.test(key));
  });
}

/** Writes new steps into the objects that the wizard has for them. */
export const rewriteSteps = (wizard: object, steps: readonly WizardStep[]): WizardStep[] =>
  steps.map((step, index) => (isObject(step) ? overwrite(kept(wizard, step, index) ?? {}, step) : step));

/** Gives a wizard the steps of a committed render. Its state changes only if the way through them has. */
export function commitSteps(wizard: object, steps: readonly WizardStep[]): void {
  if (steps.length && 'setSteps' in wizard) (wizard as Pick<Tour, 'setSteps'>).setSteps(steps);
  else if (steps.length) replaceSteps(wizard, rewriteSteps(wizard, steps));
  else if (includedStepsOf(wizard).length) removeSteps(wizard);
}
