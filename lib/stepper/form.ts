import type { Cleanup, Wizard } from '../wizard/types.js';
import { isSecondClick } from './dom.js';
import { type Field, failsConstraints, fieldsIn } from './fields.js';
import type { StepperData } from './types.js';

/** The first bad field that a form has outside its stepper. The browser points it out. */
export function firstInvalidOutside(form: HTMLFormElement | undefined, stepper: Element): Field | undefined {
  if (!form || form.noValidate) return;
  const field = fieldsIn(form).find(
    (candidate) => !stepper.contains(candidate) && failsConstraints(candidate),
  );
  field?.reportValidity();
  return field;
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

/** Ties a stepper to the form around it: submitting is Next, completing submits, and a reset resets both. */
export function attachForm(
  form: HTMLFormElement,
  wizard: Wizard<StepperData>,
  next: () => Promise<void>,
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
    if (status === 'completed' || status === 'idle' || isExempt(event.submitter)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A form cannot be submitted from within its own submit event.
    setTimeout(next);
  }

  form.addEventListener('click', onClick, { signal });
  form.addEventListener('submit', onSubmit, { signal, capture: true });
  // Only after the event is it known that nobody refused the reset.
  form.addEventListener('reset', (event) => setTimeout(() => event.defaultPrevented || wizard.reset()), {
    signal,
  });
  const stopSubmitting = wizard.on('complete', () => submit(form, submitter));
  return () => {
    listening.abort();
    stopSubmitting();
  };
}
