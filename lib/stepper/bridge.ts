import { coreOf } from '../wizard/core.js';
import { removeSteps, replaceSteps } from '../wizard/replace-steps.js';
import { narrowProblem, review } from '../wizard/review.js';
import { includedSteps } from '../wizard/snapshot.js';
import type { StepName, Wizard, WizardStep } from '../wizard/types.js';
import { validatorOf } from '../wizard/validate.js';
import { createWizard } from '../wizard/wizard.js';
import { enclosing } from './dom.js';
import { brokenConstraints, type Field, markInvalid } from './fields.js';
import { firstInvalidOutside } from './form.js';
import type { FootlightStep } from './step.js';
import type { FootlightStepper } from './stepper.js';
import type { StepperData } from './types.js';
import { bindValues } from './values.js';

/** A wizard's step that stands for an element. */
export interface ElementStep extends WizardStep<StepperData> {
  id: string;
  element: FootlightStep;
}

/** The wizard behind a stepper, kept in step with its children and their fields. */
export interface Bridge {
  wizard: Wizard<StepperData>;
  steps: ElementStep[];
  /** Reads the children and the attributes again. */
  sync(): void;
  /** Takes the fields' values into `data`. */
  collect(): void;
  /** Marks the current step's bad fields, and returns them. */
  markFields(): Field[];
}

/** What the wizard reads from the element each time, so that it may be set at any time. */
const LIVE = ['optional', 'next', 'back', 'onLeave', 'onEnter', 'onLeft', 'onEntered'] as const;

const isEmpty = (record: object): boolean => !Object.keys(record).length;

/** A step's broken constraints, with those still owed by a stepper inside it, which a jump could pass. */
function owedIn(step: FootlightStep): Record<string, string> {
  const inside = [...step.querySelectorAll('footlight-stepper')]
    .filter((inner) => enclosing(inner, 'footlight-step') === step)
    .flatMap(({ wizard }) =>
      includedSteps(coreOf(wizard).model).filter(({ mark, step }) =>
        mark ? mark === 'done' : wizard.state.status !== 'completed' && !step.optional,
      ),
    )
    .flatMap(({ step }) => (step as ElementStep).element ?? []);
  return Object.assign(brokenConstraints(step), ...inside.map(owedIn));
}

export function createBridge(host: FootlightStepper, formOf: () => HTMLFormElement | undefined): Bridge {
  /** Problems that came from constraints, which can be seen to pass as the person types. */
  const constraintProblems = new WeakSet<Element>();
  const marked = new WeakSet<Field>();
  const known = new WeakMap<FootlightStep, ElementStep>();
  let unnamed = 0;

  function toStep(element: FootlightStep): ElementStep {
    const old = known.get(element);
    // A new object would be a new state, and a subscriber that writes to the page would never rest.
    if (old && old.id === (element.name || old.id)) return old;
    const step: ElementStep = {
      id: element.name || `step-${++unnamed}`,
      element,
      when: (context) => !element.disabled && (element.when ? element.when(context) : true),
      validate(context) {
        // A script may have set a value, which sends no event.
        values.collect();
        const broken = owedIn(element);
        if (isEmpty(broken)) constraintProblems.delete(element);
        else constraintProblems.add(element);
        if (!isEmpty(broken)) return broken;
        return validatorOf(element as WizardStep<StepperData>)({ ...context, data: wizard.state.data });
      },
    };
    for (const key of LIVE) Object.defineProperty(step, key, { get: () => element[key] });
    known.set(element, step);
    return step;
  }

  const isInDoubt = (name: StepName): boolean =>
    bridge.steps.some(({ id, element }) => id === name && !isEmpty(owedIn(element)));

  const wizard = createWizard<StepperData>({
    // A wizard needs a step, and the children may not be parsed yet.
    steps: [{ when: () => false }],
    async onComplete(context) {
      await review(wizard, isInDoubt);
      if (context.signal.aborted) return;
      const stray = firstInvalidOutside(formOf(), host);
      if (stray) throw new Error(stray.validationMessage);
      await host.onComplete?.(context);
    },
  });
  const core = coreOf<StepperData>(wizard);
  const values = bindValues(host, wizard);
  // An outer stepper may have restored or reset the fields of this one.
  wizard.on('start', values.collect);

  const bridge: Bridge = {
    wizard,
    steps: [],
    sync() {
      const elements = [...host.children].filter(
        (child) => child.localName === 'footlight-step',
      ) as FootlightStep[];
      for (const element of elements) customElements.upgrade(element);
      core.model.linear = host.hasAttribute('linear');
      core.options.validateOnBack = host.hasAttribute('validate-on-back');
      core.options.leaveInvalid = host.hasAttribute('leave-invalid');
      values.adopt();

      const before = bridge.steps;
      bridge.steps = elements.map(toStep);
      try {
        if (elements.length) replaceSteps(wizard, bridge.steps);
        else if (before.length) {
          host.removeAttribute('active');
          removeSteps(wizard);
        }
      } catch (thrown) {
        // Two steps of one name: the stepper goes on with those it had.
        bridge.steps = before;
        core.report(thrown);
      }
    },
    collect() {
      values.collect();
      const step = bridge.steps[wizard.state.index]?.element;
      if (step && constraintProblems.has(step)) narrowProblem(wizard, Object.keys(owedIn(step)));
    },
    markFields() {
      const { index, steps } = wizard.state;
      const step = bridge.steps[index]?.element;
      return step ? markInvalid(step, steps[index]?.error, marked) : [];
    },
  };
  return bridge;
}
