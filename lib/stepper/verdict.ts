import { isThenable } from '../shared/guard.js';
import type { HookContext, Problem, Wizard, WizardStep } from '../wizard/types.js';
import { validatorOf } from '../wizard/validate.js';
import { brokenConstraints, valuesIn } from './fields.js';
import type { FootlightStep } from './step.js';
import type { StepperData } from './types.js';

/** What a step's `validate` last said. */
interface Answer {
  /** The validator and the values that it is about. */
  subject: unknown[];
  isRefusal: boolean;
}

/**
 * Knows whether `validate` refuses a step's present values. A validator may call a server or spend a code,
 * so it is asked between moves only if the page says so, or if it has just refused with no wait.
 */
export class Verdicts {
  readonly #answers = new WeakMap<FootlightStep, Answer>();
  /** The validators that last answered with no wait. */
  readonly #instant = new WeakSet<object>();
  #asking: AbortController | undefined;
  #isCalling = false;

  constructor(
    private readonly host: Element,
    private readonly wizard: Wizard<StepperData>,
    private readonly onAnswer: () => void,
  ) {
    wizard.subscribe(({ busy, status }) => (busy || status !== 'active') && this.#asking?.abort());
  }

  /** Runs a step's `validate` for a move. */
  async validate(step: FootlightStep, context: HookContext<StepperData>): Promise<Problem | undefined> {
    const problem = await this.#call(step, context);
    if (!context.signal.aborted)
      this.#answers.set(step, { subject: this.#subjectOf(step), isRefusal: !!problem });
    return problem;
  }

  /** Whether Next would be refused on the current step, as far as is known. */
  isRefused(step: FootlightStep): boolean {
    if (Object.keys(brokenConstraints(step)).length) return true;
    if (!step.validate) return false;
    const answer = this.#answers.get(step);
    const subject = this.#subjectOf(step);
    if (answer?.subject.every((each, at) => each === subject[at])) return answer.isRefusal;
    const { status, busy, steps, index } = this.wizard.state;
    const mayAsk =
      [step, this.host].some((element) => element.hasAttribute('validate-on-input')) ||
      (!!steps[index]?.error && this.#instant.has(step.validate));
    if (!mayAsk) return false;
    if (status === 'active' && !busy && !this.#isCalling) this.#ask(step);
    // The look stays until the answer comes, so that it does not flicker as the person types.
    return !!answer?.isRefusal;
  }

  #subjectOf(step: FootlightStep): unknown[] {
    const { data } = this.wizard.state;
    return [step.validate, data, ...Object.values(valuesIn(step, {}))];
  }

  /** Asks for the look of Next alone: no message shows, and nothing is written. */
  async #ask(step: FootlightStep): Promise<void> {
    this.#asking?.abort();
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    const { data, id = '' } = this.wizard.state;
    const wizard: Wizard<StepperData> = Object.create(this.wizard, { update: { value() {} } });
    this.#isCalling = true;
    const asked = this.#call(step, {
      data,
      payload: undefined,
      reason: 'next',
      signal,
      wizard,
      step: id,
      report() {},
    });
    this.#isCalling = false;
    const answer = { subject: this.#subjectOf(step), isRefusal: !!this.#answers.get(step)?.isRefusal };
    this.#answers.set(step, answer);
    // A question that was cut short is asked again.
    const forget = (): void => void answer.subject.fill(undefined);
    signal.addEventListener('abort', forget);
    // What it throws is shown when Next asks.
    const problem = await asked.catch(() => undefined);
    if (signal.aborted) return;
    signal.removeEventListener('abort', forget);
    answer.isRefusal = !!problem;
    this.onAnswer();
  }

  async #call({ validate }: FootlightStep, context: HookContext<StepperData>): Promise<Problem | undefined> {
    if (!validate) return;
    const noteWait = <Result>(result: Result): Result => {
      if (isThenable(result)) this.#instant.delete(validate);
      else this.#instant.add(validate);
      return result;
    };
    const noted: WizardStep<StepperData>['validate'] =
      '~standard' in validate
        ? { '~standard': { validate: (value) => noteWait(validate['~standard'].validate(value)) } }
        : (given) => noteWait(validate(given));
    return validatorOf({ validate: noted })(context);
  }
}
