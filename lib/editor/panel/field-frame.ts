import { html, setAttributes, setText } from '../../dom/elements.js';
import type { Field } from './fields.js';

let count = 0;

/** What stands around a field's control: its name, a note such as its unit, and why its value was refused. */
export class FieldFrame {
  readonly element: HTMLElement;
  readonly note: HTMLElement;
  readonly #fault: HTMLElement;

  /** `beside` is a button that goes with the control. */
  constructor(
    { name, kind, span, unit }: Field,
    private readonly control: HTMLElement,
    beside?: HTMLElement,
  ) {
    const id = `field-${++count}`;
    const isGroup = control.matches('[role=group]');
    const label = html(isGroup ? 'span' : 'label', { id: `${id}-name`, for: !isGroup && id }, name);
    this.note = html('span', { class: unit ? 'unit' : 'note', id: `${id}-note` }, unit?.[0]);
    this.#fault = html('p', { class: 'fault', id: `${id}-fault`, role: 'alert' });
    setAttributes(control, {
      id,
      'aria-labelledby': isGroup && label.id,
      'aria-describedby': `${this.note.id} ${this.#fault.id}`,
    });
    const parts =
      kind === 'switch'
        ? [html('div', { class: 'switch' }, control, label, this.note)]
        : [
            html('div', { class: 'caption' }, label, !unit && this.note),
            html('div', { class: 'control' }, control, unit && this.note, beside),
          ];
    this.element = html('div', { class: 'field', 'data-span': span && `${span}` }, ...parts, this.#fault);
  }

  /** With no message, there is no fault. */
  showFault(message = ''): void {
    setText(this.#fault, message);
    setAttributes(this.control, {
      'aria-invalid': !!message && !this.control.matches('[role=group]') && 'true',
    });
  }
}
