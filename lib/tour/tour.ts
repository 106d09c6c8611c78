import type { CoreEvents } from '../wizard/core.js';
import { createEmitter, type Emitter } from '../wizard/emitter.js';
import { mistake, quote } from '../wizard/errors.js';
import type { ChangeReason } from '../wizard/types.js';
import { buildWizard } from '../wizard/wizard.js';
import { checkOptions } from './check.js';
import { run } from './run.js';
import { withDefaults } from './steps.js';
import type { Tour, TourData, TourEvents, TourOptions, TourStep } from './types.js';

/** Creates a tour. Nothing touches the page until `start`. */
export function createTour<Data extends object = TourData>(options: TourOptions<Data>): Tour<Data> {
  return buildTour(options as unknown as TourOptions) as unknown as Tour<Data>;
}

function buildTour(options: TourOptions): Tour {
  if (!options) throw mistake('createTour needs options with "steps".');
  checkOptions(options.defaults ?? {}, '"defaults"');

  /** What is no list of objects is passed on as it is, for the wizard to refuse. */
  const prepare = (steps: readonly TourStep[]): readonly TourStep[] =>
    steps?.map?.((step, index) => {
      if (!step || typeof step !== 'object') return step;
      checkOptions(step, `step ${quote(step.id ?? index)}`);
      return withDefaults(step, options.defaults);
    });

  const events = createEmitter<TourEvents & CoreEvents<TourData>>();
  const { data, plugins, onComplete } = options;
  const wizardOptions = { data, plugins, onComplete, steps: prepare(options.steps) };
  const tour = buildWizard(wizardOptions, events as Emitter<CoreEvents<TourData>>) as unknown as Tour;

  let session: { ending: AbortController; present(reason: ChangeReason): void } | undefined;
  tour.subscribe(({ status }) => {
    if (status === 'active') return;
    const ended = session;
    session = undefined;
    ended?.ending.abort();
  });
  tour.on('change', ({ to, reason }) => {
    // An earlier listener may have stopped the tour already.
    if (tour.state.status !== 'active' || tour.state.id !== to) return;
    if (!session) {
      const ending = new AbortController();
      session = { ending, present: run(tour, options, events, ending.signal) };
    }
    session.present(reason);
  });
  return tour;
}
