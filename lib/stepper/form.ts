import type { Cleanup, Wizard } from '../wizard/types.js';
import { isSecondClick } from './dom.js';
import { type Field, failsConstraints } from './fields.js';
import type { StepperData } from './types.js';
import { fieldsBeside, stepsOf, wrappersOf } from './wrappers.js';

/** The nearest form that holds all of a stepper's steps, whether it is inside the stepper or around it. */
export function wholeFormOf(host: Element): HTMLFormElement | undefined {
  const steps = stepsOf(host);
  let form = (steps[0] ?? host).closest('form');
  while (form && !holdsAll(form, steps)) form = form.parentElement?.closest('form') ?? null;
  return form ?? undefined;
}

const holdsAll = (wrapper: Element, steps: Element[]): boolean =>
  steps.every((step) => wrapper.contains(step));

/** The forms that stand between a stepper and its steps. */
export const wrappingFormsOf = (host: Element): HTMLFormElement[] =>
  stepsOf(host)
    .flatMap((step) => wrappersOf(host, step))
    .filter((wrapper) => wrapper instanceof HTMLFormElement);

/** The first bad field, which the browser points out if it is in sight. */
function pointOutFirstInvalid(fields: Field[]): Field | undefined {
  const field = fields.find(failsConstraints);
  if (field?.checkVisibility()) field.reportValidity();
  return field;
}

/** The first bad field that a form has outside the steps. */
export function firstInvalidOutside(form: HTMLFormElement | undefined, host: Element): Field | undefined {
  if (!form || form.noValidate) return;
  const fields = fieldsBeside(stepsOf(host), form);
  return pointOutFirstInvalid(fields.filter((field) => !host.contains(field) || field.checkVisibility()));
}

/** The first bad field beside a step, in a wrapper that will be out of sight at some other step. */
export function firstInvalidBeside(step: Element, host: Element): Field | undefined {
  const steps = stepsOf(host);
  const wrappers = wrappersOf(host, step).filter((wrapper) => !holdsAll(wrapper, steps));
  const others = steps
    .flatMap((other) => wrappersOf(host, other))
    .filter((wrapper) => !wrapper.contains(step));
  return wrappers[0] && pointOutFirstInvalid(fieldsBeside([...steps, ...others], wrappers[0]));
}

/** Submits a form whose steps are checked already. A skipped step's empty field must not hold it up, unseen. */
function submit(form: HTMLFormElement, submitter: HTMLButtonElement | undefined): void {
  const { noValidate } = form;
  form.noValidate = true;
  // A field named "requestSubmit" would hide the method.
  HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null);
  form.noValidate = noValidate;
}

/** The page's own way to send a form that is not finished, such as "Save draft". */
const isExempt = (button: Element | null | undefined): boolean => !!button?.hasAttribute('formnovalidate');

/** What a form needs of its stepper. */
export interface FormOwner {
  host: Element;
  wizard: Wizard<StepperData>;
  next(): Promise<void>;
  /** Takes the fields' values into `data`. */
  collect(): void;
  /** The form that stands for the whole stepper. */
  wholeForm(): HTMLFormElement | undefined;
}

/** Ties a stepper to a form around its steps: submitting is Next. If it is the whole form, completing submits it, and a reset resets both. */
export function attachForm(
  form: HTMLFormElement,
  { host, wizard, next, collect, wholeForm }: FormOwner,
): Cleanup {
  const listening = new AbortController();
  const { signal } = listening;
  let submitter: HTMLButtonElement | undefined;

  // It must be the click: by the submit event, the browser has already refused the fields of hidden steps.
  async function onClick(event: Event): Promise<void> {
    const button = (event.target as Element).closest<HTMLButtonElement>('button,input');
    if (button?.type !== 'submit' || button.form !== form || isExempt(button) || event.defaultPrevented)
      return;
    event.preventDefault();
    if (isSecondClick(event) || wizard.state.busy) return;
    submitter = button;
    await next();
    submitter = undefined;
  }

  function onSubmit(event: SubmitEvent): void {
    const { status } = wizard.state;
    if (event.target !== form || status === 'completed' || status === 'idle' || isExempt(event.submitter))
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A form cannot be submitted from within its own submit event.
    setTimeout(next);
  }

  function afterReset(event: Event): void {
    if (event.defaultPrevented) return;
    if (form === wholeForm()) wizard.reset();
    else collect();
  }

  // The stepper's own controls come first, and a button in its bar may name the form.
  (host.contains(form) ? host : form).addEventListener('click', onClick, { signal });
  form.addEventListener('submit', onSubmit, { signal, capture: true });
  // Only after the event is it known that nobody refused the reset.
  form.addEventListener('reset', (event) => event.target === form && setTimeout(afterReset, 0, event), {
    signal,
  });
  const stopSubmitting = wizard.on('complete', () => form === wholeForm() && submit(form, submitter));
  return () => {
    listening.abort();
    stopSubmitting();
  };
}
