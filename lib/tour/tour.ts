import { createEmitter, type Emitter } from '../shared/emitter.js';
import { quote, usageError } from '../shared/errors.js';
import type { CoreEvents } from '../wizard/core.js';
import type { ChangeReason, StartOptions, WizardEvents } from '../wizard/types.js';
import { buildWizard } from '../wizard/wizard.js';
import { checkOptions } from './check.js';
import { createJourney } from './progress.js';
import { run } from './run/run.js';
import type { Session } from './session.js';
import { withDefaults } from './steps.js';
import type { StepEvents, StopReason, Tour, TourData, TourOptions, TourStep } from './types.js';

/** Creates a tour. Nothing touches the page until `start`. */
export function createTour<Data extends object = TourData>(options: TourOptions<Data>): Tour<Data> {
  return buildTour(options as unknown as TourOptions) as unknown as Tour<Data>;
}

/** Checks the steps, and fills in the defaults. What is no list of objects is left for the wizard to refuse. */
export function prepareSteps({ steps, defaults }: TourOptions): readonly TourStep[] {
  checkOptions(defaults ?? {}, '"defaults"');
  return steps?.map?.((step, index) => {
    if (!step || typeof step !== 'object') return step;
    checkOptions(step, `step ${quote(step.id ?? index)}`);
    return withDefaults(step, defaults);
  });
}

/** `onSession` is how a demo joins in. It runs as each session opens, ahead of the tour's own listeners. */
export function buildTour(options: TourOptions, onSession?: (session: Session) => void): Tour {
  if (!options) throw usageError('createTour needs options with "steps".');
  const journey = createJourney(options);
  const events = createEmitter<StepEvents & CoreEvents<TourData>>();
  let session: { ending: AbortController; present(reason: ChangeReason): void } | undefined;
  let stopReason: StopReason = 'api';
  let enteredAt = 0;

  function stop(reason: StopReason): void {
    stopReason = reason;
    tour.stop();
    stopReason = 'api';
  }

  function present({ to, reason }: WizardEvents['change']): void {
    // A listener may have stopped the tour already.
    if (tour.state.status !== 'active' || tour.state.id !== to) return;
    if (!session) {
      const ending = new AbortController();
      const shared = { tour, options, events, journey, stop, signal: ending.signal };
      session = { ending, present: run(shared, onSession) };
    }
    session.present(reason);
  }

  // Every event gains what a funnel needs. A step is presented once all listeners have heard of its change.
  const { emit } = events;
  events.emit = (name, event) => {
    if (!event) return emit(name, event);
    const now = performance.now();
    if (name === 'start') enteredAt = now;
    const { id: step, position, count } = tour.state;
    const more =
      name === 'stop' ? { reason: stopReason } : name === 'start' && { resumed: journey.isResumed };
    const facts = { tour: options.id, step, position, count, duration: Math.round(now - enteredAt), ...more };
    if (name === 'change') enteredAt = now;
    const wasHeard = emit(name, { ...facts, ...event });
    if (name === 'change') present(event as WizardEvents['change']);
    return wasHeard;
  };

  const { data, plugins = [], onComplete } = options;
  const tour: Tour = Object.assign(
    buildWizard(
      { data, onComplete, steps: prepareSteps(options), plugins: [...plugins, journey.plugin] },
      events as Emitter<CoreEvents<TourData>>,
    ) as unknown as Tour,
    {
      resume: async () => tour.state.status !== 'active' && tour.start({ resume: true } as StartOptions),
      forget: journey.forget,
    },
  );
  tour.subscribe(({ status }) => {
    if (status === 'active') return;
    const ended = session;
    session = undefined;
    ended?.ending.abort();
  });
  return tour;
}
