import { type Field, failsConstraints, fieldsIn } from './fields.js';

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
export function submit(form: HTMLFormElement): void {
  const { noValidate } = form;
  form.noValidate = true;
  // A field named "requestSubmit" would hide the method.
  HTMLFormElement.prototype.requestSubmit.call(form);
  form.noValidate = noValidate;
}
