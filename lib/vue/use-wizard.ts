import { computed, type MaybeRefOrGetter, toValue, watch } from 'vue';
import { usageError } from '../shared/errors.js';
import { createWizard } from '../wizard/create.js';
import { setRules } from '../wizard/operations.js';
import { removeSteps, replaceSteps } from '../wizard/replace-steps.js';
import type { Wizard, WizardOptions, WizardStep } from '../wizard/types.js';
import { inBrowserOnly, orUnplayed, useInstance } from './instance.js';

// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a step declared by an interface have further fields
type OwnFields = Record<string, any>;

/**
 * A wizard that lives as long as the component, and whose `state` is reactive. It is idle until `start`.
 * Options that are given as a ref or a function are followed, but for `data` and `plugins`, which are read once.
 */
export function useWizard<
  Data extends object = Record<string, unknown>,
  const Step extends WizardStep<Data> = WizardStep<Data> & OwnFields,
>(options: MaybeRefOrGetter<WizardOptions<Data, Step>>): Wizard<Data, Step>;
export function useWizard(options: MaybeRefOrGetter<WizardOptions>): Wizard {
  const latest = computed(() => {
    const given = toValue(options);
    if (!given) throw usageError('useWizard needs options with "steps".');
    // Copying a reactive list makes Vue follow its items.
    return { ...given, steps: given.steps?.map?.((step) => step) };
  });
  const first = latest.value;
  const wizard = createWizard<Record<string, unknown>, WizardStep>({
    ...first,
    steps: orUnplayed(first.steps),
    plugins: inBrowserOnly(first.plugins),
  });
  watch(latest, ({ steps, linear, validateOnBack, leaveInvalid, onComplete }) => {
    setRules(wizard, { linear, validateOnBack, leaveInvalid, onComplete });
    if (steps?.length === 0) removeSteps(wizard);
    else replaceSteps(wizard, steps);
  });
  return useInstance(wizard);
}
