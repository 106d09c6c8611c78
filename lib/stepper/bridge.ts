import { coreOf } from '../wizard/core.js';
import type { RememberingCore } from '../wizard/persist.js';
import { replaceSteps } from '../wizard/replace-steps.js';
import { clearProblem, review } from '../wizard/review.js';
import type { StepName, Wizard, WizardStep } from '../wizard/types.js';
import { validatorOf } from '../wizard/validate.js';
import { createWizard } from '../wizard/wizard.js';
import {
  brokenConstraints,
  type Field,
  fieldsIn,
  isSecret,
  markInvalid,
  readFields,
  writeFields,
} from './fields.js';
import { firstInvalidOutside } from './form.js';
import type { FootlightStep } from './step.js';
import type { FootlightStepper } from './stepper.js';
import type { StepperData } from './types.js';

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

const HOOKS = ['next', 'back', 'onLeave', 'onEnter', 'onLeft', 'onEntered'] as const;

const isEmpty = (record: object): boolean => !Object.keys(record).length;

export function createBridge(host: FootlightStepper, formOf: () => HTMLFormElement | undefined): Bridge {
  /** Problems that came from constraints, which can be seen to pass as the person types. */
  const constraintProblems = new WeakSet<Element>();
  const marked = new WeakSet<Field>();
  const known = new WeakMap<FootlightStep, ElementStep>();
  let unnamed = 0;

  function toStep(element: FootlightStep): ElementStep {
    const step: ElementStep = {
      id: element.name || known.get(element)?.id || `step-${++unnamed}`,
      element,
      optional: element.optional,
      when: (context) => !element.disabled && (element.when ? element.when(context) : true),
      validate(context) {
        const broken = brokenConstraints(element);
        if (isEmpty(broken)) constraintProblems.delete(element);
        else constraintProblems.add(element);
        return isEmpty(broken) ? validatorOf(element as WizardStep<StepperData>)(context) : broken;
      },
    };
    for (const hook of HOOKS) Object.defineProperty(step, hook, { get: () => element[hook] });
    known.set(element, step);
    return step;
  }

  const isInDoubt = (name: StepName): boolean =>
    bridge.steps.some(({ id, element }) => id === name && !isEmpty(brokenConstraints(element)));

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
  const core: RememberingCore<StepperData> = coreOf(wizard);
  const secrets = new Set<string>();
  core.secrets = secrets;

  function fields(): Field[] {
    const all = fieldsIn(host);
    // Once a secret, always: a "show password" button changes the type.
    for (const field of all) if (isSecret(field)) secrets.add(field.name);
    return all;
  }

  let shownData = wizard.state.data;
  wizard.subscribe(({ data }) => {
    if (data !== shownData) writeFields(fields(), data);
    shownData = data;
  });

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

      // A field that is new brings its first value, which is also what `reset` returns to.
      const { data } = core.model;
      const fresh = readFields(fields().filter(({ name }) => !Object.hasOwn(core.options.data ?? {}, name)));
      core.options.data = { ...fresh, ...core.options.data };
      if (!isEmpty(fresh)) core.model.data = { ...fresh, ...data };

      const steps = elements.map(toStep);
      if (!steps.length) wizard.stop();
      const before = bridge.steps;
      bridge.steps = steps;
      try {
        if (steps.length) replaceSteps(wizard, steps);
      } catch (thrown) {
        // Two steps of one name: the stepper goes on with those it had.
        bridge.steps = before;
        core.report(thrown);
      }
    },
    collect() {
      wizard.update(readFields(fields(), wizard.state.data));
      const step = bridge.steps[wizard.state.index]?.element;
      if (step && constraintProblems.has(step) && isEmpty(brokenConstraints(step))) {
        constraintProblems.delete(step);
        clearProblem(wizard);
      }
    },
    markFields() {
      const { index, steps } = wizard.state;
      const step = bridge.steps[index]?.element;
      return step ? markInvalid(step, steps[index]?.error, marked) : [];
    },
  };
  return bridge;
}
