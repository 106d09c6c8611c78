import {
  computed,
  getCurrentInstance,
  isRef,
  type MaybeRefOrGetter,
  onDeactivated,
  toValue,
  watch,
} from 'vue';
import { usageError } from '../shared/errors.js';
import { isObject } from '../shared/objects.js';
import { overlaid } from '../shared/overlaid.js';
import { changeUser } from '../tour/change-user.js';
import { createExtendedTour } from '../tour/eager.js';
import type { RunHandle } from '../tour/extension.js';
import type { TourProgress } from '../tour/progress.js';
import type { StepPatch, Tour, TourData, TourOptions, TourStep } from '../tour/types.js';
import { abortMove } from '../wizard/operations.js';
import { removeSteps } from '../wizard/replace-steps.js';
import type { StepName } from '../wizard/types.js';
import { withMembers } from '../wizard/wizard.js';
import { inBrowserOnly, orUnplayed, useInstance } from './instance.js';
import { LABEL_SLOT, LabelSlot } from './label-slot.js';
import type { UseTourOptions } from './types.js';

/** A template ref is filled in later, with an element or a component. */
function toTarget(target: unknown): unknown {
  if (Array.isArray(target)) return target.map(toTarget);
  return isRef(target) ? () => Object(target.value).$el ?? target.value : target;
}

/** What is no object is left for the tour to refuse. */
function withRefsRead(step: unknown): TourStep {
  if (!isObject(step)) return step as TourStep;
  const isTarget = (key: string): boolean => key === 'target' || key === 'also';
  return Object.fromEntries(
    Object.entries(step).map(([key, value]) => [key, isTarget(key) ? toTarget(value) : value]),
  );
}

/**
 * A tour that lives as long as the component, and whose `state` is reactive. It is idle until `start`.
 * Options that are given as a ref or a function are followed, and a change never restarts the tour.
 */
export function useTour<Data extends object = TourData>(
  options: MaybeRefOrGetter<UseTourOptions<Data>>,
): Tour<Data>;
export function useTour(options: MaybeRefOrGetter<UseTourOptions>): Tour {
  const latest = computed(() => {
    const given = toValue(options);
    if (!given) throw usageError('useTour needs options with "steps".');
    return { ...given, steps: given.steps?.map?.(withRefsRead), defaults: withRefsRead(given.defaults) };
  });
  const slot = new LabelSlot();
  const hasSlot = computed(() => slot.offers.value.length > 0);
  let progress: TourProgress;
  let run: RunHandle | undefined;
  // The tour reads most of these when it needs them, so they can be rewritten.
  const settings: TourOptions = {
    ...latest.value,
    steps: orUnplayed(latest.value.steps),
    plugins: inBrowserOnly(latest.value.plugins),
    onComplete: (context) => latest.value.onComplete?.(context),
  };
  const tour = createExtendedTour(settings, {
    extend(made, itsProgress) {
      progress = itsProgress;
      return made;
    },
    onRun(opened) {
      run = opened;
      slot.outlet.join(opened);
    },
  });

  function writeDefaults(): void {
    const { defaults } = latest.value;
    const label = overlaid({ render: slot.outlet.open }, defaults?.label as object);
    settings.defaults = hasSlot.value ? { ...defaults, label } : defaults;
  }

  watch(latest, ({ steps, navigate, animate, labels, keyboard, debug, onBeforeStop, snooze }) => {
    Object.assign(settings, { navigate, animate, labels, keyboard, debug, onBeforeStop, snooze });
    writeDefaults();
    if (steps?.length === 0) removeSteps(tour);
    tour.setSteps(orUnplayed(steps));
  });
  // At once, so that a `start` on the line after a sign-in is the new user's.
  watch(
    () => toValue(options)?.user,
    (user) => changeUser({ tour, settings, progress, run }, user),
    { flush: 'sync' },
  );
  watch(
    hasSlot,
    () => {
      writeDefaults();
      // An empty patch fills in the defaults again, and keeps what `setSteps` and `updateStep` have done.
      tour.updateStep(0, {});
    },
    { flush: 'sync' },
  );
  if (getCurrentInstance()) {
    // The person has dismissed nothing: `KeepAlive` has put away what the tour pointed at.
    onDeactivated(() => (run && !run.signal.aborted ? run.stop('missing') : abortMove(tour)));
  }

  return useInstance(
    withMembers(tour, {
      [LABEL_SLOT]: slot,
      setSteps: (steps: readonly TourStep[]) => tour.setSteps(steps?.map?.(withRefsRead)),
      updateStep: (step: StepName, patch: StepPatch) => tour.updateStep(step, withRefsRead(patch)),
    }),
  );
}
