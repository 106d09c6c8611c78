import type { ReactNode } from 'react';
import type { Session } from '../tour/session.js';
import { DEFAULT_LABELS, overlaid } from '../tour/steps.js';
import { buildTour, prepareSteps } from '../tour/tour.js';
import type { Tour, TourOptions, TourStep } from '../tour/types.js';
import { coreOf } from '../wizard/core.js';
import type { Cleanup, StepName } from '../wizard/types.js';
import { untilGone } from './effects.js';
import { createOwner, type Owner } from './handle.js';
import { callingLatest } from './latest.js';
import { firstSteps } from './live-steps.js';
import { createOutlet, OUTLET } from './outlet.js';
import { createRedraw } from './redraw.js';
import type { ReactTourStep, UseTourOptions } from './types.js';

/** The options that a tour holds on to for as long as a step shows. */
const HELD = ['target', 'advanceOn', 'buttons', 'paint', 'hole'] as const;

export interface TourOwner extends Owner<Tour> {
  /** Turns a render's steps into plain ones, checked and with the defaults filled in. */
  prepare(options: Pick<UseTourOptions, 'steps' | 'defaults'>): readonly TourStep[];
  /** Takes the options of a committed render. */
  accept(options: UseTourOptions): void;
  /** Shows what that render has changed in the step on screen. */
  redraw(): void;
  /** The effect that ends a run when Activity hides the component. */
  whileVisible(): Cleanup;
}

const isNode = (value: unknown): value is Node => !!(value as Node | undefined)?.nodeType;

export function createTourOwner(first: UseTourOptions): TourOwner {
  const outlet = createOutlet();
  let latest = first;
  let running: { session: Session; redraw(): void } | undefined;

  function latestOf(name: StepName, key: keyof ReactTourStep): unknown {
    const step = latest.steps.find(({ id }, index) => (id ?? index) === name);
    return overlaid<ReactTourStep>(latest.defaults ?? {}, step)[key];
  }

  function contentOf(name: StepName): TourStep['content'] {
    return ({ step }) => {
      const make = (): unknown => {
        const content = latestOf(name, 'content');
        return typeof content === 'function' ? content({ step, state: tour.state, tour }) : content;
      };
      const made = make();
      return isNode(made) ? made : outlet.open(name, make as () => ReactNode);
    };
  }

  function prepare({ steps, defaults }: Pick<UseTourOptions, 'steps' | 'defaults'>): readonly TourStep[] {
    // The tour's own check allows only a function as `content`.
    const bare = <Step>(step: Step): Step =>
      step && typeof step === 'object' ? { ...step, content: undefined } : step;
    const plain = prepareSteps({ steps: steps?.map?.(bare), defaults: bare(defaults) } as TourOptions);
    return plain?.map((step, index) => {
      if (!step || typeof step !== 'object') return step;
      const name = step.id ?? index;
      if (steps[index]?.content ?? defaults?.content) step.content = contentOf(name);
      for (const key of HELD) {
        if (key in step) Object.assign(step, { [key]: callingLatest(step[key], () => latestOf(name, key)) });
      }
      return step;
    });
  }

  /** The tour reads most of these when it needs them, so they can be rewritten. */
  const settings: TourOptions = {
    ...first,
    defaults: undefined,
    steps: firstSteps(prepare(first)),
    onComplete: (context) => latest.onComplete?.(context),
  };

  function join(session: Session): void {
    running = { session, redraw: createRedraw(session) };
    const stopHearing = session.tour.on('change', outlet.close);
    session.signal.addEventListener('abort', () => {
      running = undefined;
      stopHearing();
      outlet.close();
    });
  }

  const owner = createOwner((isDraft) => buildTour(isDraft ? { ...settings, plugins: [] } : settings, join));
  const tour: Tour = Object.assign(owner.handle, { [OUTLET]: outlet });
  return {
    ...owner,
    prepare,
    accept(options) {
      latest = options;
      const { navigate, animate, labels, keyboard, debug } = options;
      Object.assign(settings, { navigate, animate, labels, keyboard, debug });
    },
    redraw() {
      if (!running) return;
      running.session.labels = overlaid(DEFAULT_LABELS, settings.labels);
      running.redraw();
      outlet.refresh();
    },
    whileVisible: untilGone(() => {
      // The person has dismissed nothing: what the tour pointed at has gone.
      if (running) running.session.stop('missing');
      else if (tour.state.busy) {
        coreOf(tour).turns.abort();
        coreOf(tour).publish();
      }
    }),
  };
}
