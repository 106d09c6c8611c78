import { createWizard } from '../wizard/create.js';
import {
  includedStepsOf,
  reportError,
  type StepInfo,
  setFieldSource,
  setRules,
} from '../wizard/operations.js';
import { removeSteps, replaceSteps } from '../wizard/replace-steps.js';
import { narrowProblem } from '../wizard/review.js';
import type { HookContext, Problem, Wizard, WizardStep } from '../wizard/types.js';
import { enclosing } from './dom.js';
import { brokenConstraints, type Field, markInvalid, valuesIn } from './fields.js';
import { firstInvalidBeside, firstInvalidOutside } from './form.js';
import type { StepperHost } from './host.js';
import type { FootlightStep } from './step.js';
import type { StepperData } from './types.js';
import { bindValues, type Values } from './values.js';
import { Verdicts } from './verdict.js';
import { stepsOf } from './wrappers.js';

/** A wizard's step that stands for an element. */
export interface ElementStep extends WizardStep<StepperData> {
  id: string;
  element: FootlightStep;
}

/** What the wizard reads from the element each time, so that it may be set at any time. */
const LIVE = ['optional', 'next', 'back', 'onLeave', 'onEnter', 'onLeft', 'onEntered'] as const;

const isEmpty = (record: object): boolean => !Object.keys(record).length;

/** A step's broken constraints, with those still owed by a stepper inside it, which a jump could pass. */
function owedIn(step: Element): Record<string, string> {
  const inside = [...step.querySelectorAll('footlight-stepper')]
    .filter((inner) => enclosing(inner, 'footlight-step') === step)
    .flatMap(({ wizard }) =>
      includedStepsOf(wizard).filter(({ mark, step }) =>
        mark ? mark === 'done' : wizard.state.status !== 'completed' && !step.optional,
      ),
    )
    .flatMap(({ step }) => (step as ElementStep).element ?? []);
  return Object.assign(brokenConstraints(step), ...inside.map(owedIn));
}

/** The wizard behind a stepper, kept in step with its children and their fields. */
export class Bridge {
  readonly wizard: Wizard<StepperData>;
  readonly verdicts: Verdicts;
  steps: ElementStep[] = [];
  readonly #values: Values;
  /** Problems that came from constraints, which can be seen to pass as the person types. */
  readonly #constraintProblems = new WeakSet<Element>();
  readonly #marked = new WeakSet<Field>();
  readonly #known = new WeakMap<FootlightStep, ElementStep>();
  #unnamed = 0;

  constructor(
    private readonly host: StepperHost,
    private readonly formOf: () => HTMLFormElement | undefined,
    rootOf: () => Wizard<StepperData>,
    onVerdict: () => void,
  ) {
    this.wizard = createWizard<StepperData>({
      // A wizard needs a step, and the children may not be parsed yet.
      steps: [{ when: () => false }],
      onComplete: (context) => this.#beforeComplete(context),
    });
    this.#values = bindValues(host, this.wizard);
    this.verdicts = new Verdicts(host, this.wizard, onVerdict);
    // An outer stepper may have restored or reset the fields of this one.
    this.wizard.on('start', this.#values.collect);
    const elementOf = ({ step }: StepInfo): Element => (step as ElementStep).element ?? host;
    setFieldSource(this.wizard, {
      collect: this.#values.collect,
      valuesOf: (info) => valuesIn(elementOf(info), this.wizard.state.data),
      breaksConstraint: (info) => !isEmpty(owedIn(elementOf(info))),
      storageRules: {
        toStore: this.#values.toStore,
        toRestore: this.#values.toRestore,
        // A stepper also stops when its steps are taken away.
        isCancelled: () => this.steps.length > 0 && rootOf().state.status === 'stopped',
      },
    });
  }

  /** Reads the children and the attributes again. */
  sync(): void {
    const { host, wizard } = this;
    const elements = stepsOf(host);
    for (const element of elements) customElements.upgrade(element);
    setRules(wizard, {
      linear: host.hasAttribute('linear'),
      validateOnBack: host.hasAttribute('validate-on-back'),
      leaveInvalid: host.hasAttribute('leave-invalid'),
    });
    this.#values.adopt();

    const before = this.steps;
    this.steps = elements.map((element) => this.#toStep(element));
    try {
      if (elements.length) replaceSteps(wizard, this.steps);
      else if (before.length) {
        host.removeAttribute('active');
        removeSteps(wizard);
      }
    } catch (thrown) {
      // Two steps of one name: the stepper goes on with those it had.
      this.steps = before;
      reportError(wizard, thrown);
    }
  }

  /** Takes the fields' values into `data`. */
  collect(): void {
    this.#values.collect();
    const step = this.steps[this.wizard.state.index]?.element;
    if (step && this.#constraintProblems.has(step)) narrowProblem(this.wizard, Object.keys(owedIn(step)));
  }

  /** Marks the current step's bad fields, and returns them. */
  markFields(): Field[] {
    const { index, steps } = this.wizard.state;
    const step = this.steps[index]?.element;
    return step ? markInvalid(step, steps[index]?.error, this.#marked) : [];
  }

  #toStep(element: FootlightStep): ElementStep {
    const old = this.#known.get(element);
    // A new object would be a new state, and a subscriber that writes to the page would never rest.
    if (old && old.id === (element.name || old.id)) return old;
    const step: ElementStep = {
      id: element.name || `step-${++this.#unnamed}`,
      element,
      when: (context) => !element.disabled && (element.when ? element.when(context) : true),
      validate: (context) => this.#validate(element, context),
    };
    for (const key of LIVE) Object.defineProperty(step, key, { get: () => element[key] });
    this.#known.set(element, step);
    return step;
  }

  async #validate(element: FootlightStep, context: HookContext<StepperData>): Promise<Problem | undefined> {
    const broken = owedIn(element);
    if (!isEmpty(broken)) {
      this.#constraintProblems.add(element);
      return broken;
    }
    this.#constraintProblems.delete(element);
    return (
      firstInvalidBeside(element, this.host)?.validationMessage ?? this.verdicts.validate(element, context)
    );
  }

  async #beforeComplete(context: HookContext<StepperData>): Promise<void> {
    const stray = firstInvalidOutside(this.formOf(), this.host);
    if (stray) throw new Error(stray.validationMessage);
    await this.host.onComplete?.(context);
  }
}
