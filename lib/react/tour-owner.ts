import type { ReactNode } from 'react';
import { quote, usageError } from '../shared/errors.js';
import { isObject } from '../shared/objects.js';
import { overlaid } from '../shared/overlaid.js';
import type { Cleanup } from '../shared/types.js';
import { changeUser } from '../tour/change-user.js';
import type { CreateExtendedTour, RunHandle } from '../tour/extension.js';
import { LabelOutlet } from '../tour/label-outlet.js';
import { prepareSteps } from '../tour/prepare-steps.js';
import type { TourProgress } from '../tour/progress.js';
import type { LabelContext, Tour, TourOptions, TourStep } from '../tour/types.js';
import { abortMove } from '../wizard/operations.js';
import type { StepName } from '../wizard/types.js';
import { untilGone } from './effects.js';
import { createOwner, type Handle, type Owner } from './handle.js';
import { callingLatest } from './latest.js';
import { firstSteps, rewriteSteps } from './live-steps.js';
import { createOutlet, OUTLET } from './outlet.js';
import { LABELS, type Labels } from './own-label.js';
import type { ReactTourStep, UseTourOptions } from './types.js';

/** The options that a tour holds on to for as long as a step shows. */
const HELD = ['target', 'advanceOn', 'buttons', 'paint', 'hole', 'prepare'] as const;

const isNode = (value: unknown): value is Node => !!(value as Node | undefined)?.nodeType;

/** The tour's own check allows only a function as `content`. */
const withoutContent = <Step>(step: Step): Step => (isObject(step) ? { ...step, content: undefined } : step);

/** The tour of one component, kept in step with its renders. */
export class TourOwner implements Owner<Tour> {
  readonly handle: Handle<Tour>;
  readonly mount: () => Cleanup;
  readonly #outlet = createOutlet();
  readonly #labels = new LabelOutlet();
  /** The tour reads most of these when it needs them, so they can be rewritten. */
  readonly #settings: TourOptions;
  readonly #contents = new Map<StepName, TourStep['content']>();
  #latest: UseTourOptions;
  #progress!: TourProgress;
  #run: RunHandle | undefined;

  constructor(first: UseTourOptions, createExtendedTour: CreateExtendedTour) {
    this.#latest = first;
    this.#settings = {
      ...first,
      defaults: undefined,
      steps: firstSteps(this.prepare(first)),
      onComplete: (context) => this.#latest.onComplete?.(context),
    };
    const { handle, mount } = createOwner((isDraft) =>
      createExtendedTour(isDraft ? { ...this.#settings, plugins: [], user: null } : this.#settings, {
        extend: (tour, progress) => {
          this.#progress = progress;
          return tour;
        },
        onRun: (run) => this.#join(run),
        adoptSteps: (steps) => rewriteSteps(this.handle, steps),
      }),
    );
    const labels: Labels = { outlet: this.#labels, draw: (context) => this.#drawLabel(context) as ReactNode };
    this.handle = Object.assign(handle, { [OUTLET]: this.#outlet, [LABELS]: labels });
    this.mount = mount;
  }

  /** The effect that ends a run when Activity hides the component. */
  readonly whileVisible = untilGone(() => {
    // The person has dismissed nothing: what the tour pointed at has gone.
    if (this.#run) this.#run.stop('missing');
    else abortMove(this.handle);
  });

  /** Turns a render's steps into plain ones, checked and with the defaults filled in. */
  prepare({ steps, defaults }: Pick<UseTourOptions, 'steps' | 'defaults'>): readonly TourStep[] {
    const bare = { steps: steps?.map?.(withoutContent), defaults: withoutContent(defaults) };
    return prepareSteps(bare as TourOptions)?.map((step, index) => {
      if (!isObject(step)) return step;
      const name = step.id ?? index;
      if (steps[index]?.content ?? defaults?.content) step.content = this.#keptContentOf(name);
      if (step.label?.render) step.label = { ...step.label, render: this.#renderLabel };
      for (const key of HELD) {
        if (key in step)
          Object.assign(step, { [key]: callingLatest(step[key], () => this.#latestOf(name, key)) });
      }
      return step;
    });
  }

  /** Takes the options of a committed render. */
  accept(options: UseTourOptions): void {
    this.#latest = options;
    const { navigate, animate, labels, keyboard, debug, onBeforeStop, snooze } = options;
    Object.assign(this.#settings, { navigate, animate, labels, keyboard, debug, onBeforeStop, snooze });
  }

  /** Ending a run tells subscribers, which React forbids in the effect that calls `accept`. */
  followUser(): void {
    const kept = { tour: this.handle, settings: this.#settings, progress: this.#progress, run: this.#run };
    changeUser(kept, this.#latest.user);
  }

  /** Shows what that render has changed in the step on screen. */
  refresh(): void {
    this.#run?.refresh();
    this.#outlet.refresh();
    this.#labels.refresh();
  }

  #latestOf(name: StepName, key: keyof ReactTourStep): unknown {
    const { steps, defaults = {} } = this.#latest;
    const step = steps.find(({ id }, index) => (id ?? index) === name);
    return overlaid<ReactTourStep>(defaults, step)[key];
  }

  /** A new function would make the tour build the content again. */
  #keptContentOf(name: StepName): TourStep['content'] {
    if (!this.#contents.has(name)) this.#contents.set(name, this.#contentOf(name));
    return this.#contents.get(name);
  }

  #contentOf(name: StepName): TourStep['content'] {
    return ({ step }) => {
      const tour = this.handle;
      const make = (): unknown => {
        const content = this.#latestOf(name, 'content');
        return typeof content === 'function' ? content({ step, state: tour.state, tour }) : content;
      };
      const made = make();
      return isNode(made) ? made : this.#outlet.open(name, make as () => ReactNode);
    };
  }

  #drawLabel(context: LabelContext): ReactNode | Node {
    const { steps, defaults } = this.#latest;
    const step = steps.find(({ id }, index) => (id ?? index) === context.state.id);
    const render = step?.label?.render ?? defaults?.label?.render;
    return render ? render({ ...context, tour: this.handle }) : null;
  }

  /** Every step's `label.render`. It never changes, so a render of the component does not build the label again. */
  readonly #renderLabel = (context: LabelContext): Node => {
    try {
      const made = this.#drawLabel(context);
      if (isNode(made)) return made;
    } catch (thrown) {
      // The provider will meet it too, and report it once for the step, however often the component renders.
      if (!this.#outlet.hasProvider()) throw thrown;
    }
    const container = this.#labels.open(context);
    // A provider may be rendered only once the tour runs.
    setTimeout(() => {
      const open = this.#labels.read();
      if (this.#outlet.hasProvider() || open?.container !== container) return;
      const problem = `step ${quote(context.state.id)} has JSX in "label.render", so render <TourProvider tour={tour} />.`;
      this.#labels.fail(open.key, usageError(problem));
    });
    return container;
  };

  #join(run: RunHandle): void {
    this.#run = run;
    this.#labels.join(run);
    const stopHearing = run.tour.on('change', this.#outlet.close);
    run.signal.addEventListener('abort', () => {
      this.#run = undefined;
      stopHearing();
      this.#outlet.close();
    });
  }
}
