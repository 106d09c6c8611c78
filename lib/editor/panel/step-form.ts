import { html, setAttributes, setText } from '../../dom/elements.js';
import { focusedElement } from '../../dom/tree.js';
import { TourFileError } from '../../format/error.js';
import type { Draft } from '../draft.js';
import type { Shield } from '../shield.js';
import { languageOf, valueAt } from '../step-edits.js';
import { FIELDS, type Field } from './fields.js';

type Control = HTMLInputElement;

/** Sets an option of the chosen step, or with no value takes it away. It throws if the tour would have a fault. */
export type SetOption = (path: readonly string[], value: unknown, isTyped: boolean) => void;

const TAGS = { text: 'input', 'long text': 'textarea', number: 'input', choice: 'select', switch: 'input' };
const TYPES = {
  text: 'text',
  'long text': false,
  number: 'number',
  choice: false,
  switch: 'checkbox',
} as const;

/** One control, and how it stands to the file. */
class FieldView {
  readonly control: Control;
  readonly element: HTMLElement;
  readonly #language = html('span', { class: 'note', 'aria-hidden': 'true' });
  readonly #fault: HTMLElement;
  #path: readonly string[];
  /** What the step gets when it does not have the option itself. */
  #inherited: unknown;

  constructor(
    private readonly field: Field,
    shield: Shield,
    private readonly setOption: SetOption,
  ) {
    const { name, kind, path, isWide } = field;
    const id = path.join('-');
    this.#path = path;
    this.#fault = html('p', { class: 'fault', id: `${id}-fault`, role: 'alert' });
    const attributes = {
      id,
      type: TYPES[kind],
      autocomplete: kind !== 'switch' && 'off',
      dir: !!field.isTranslated && 'auto',
    };
    this.control = html(TAGS[kind], { ...attributes, 'aria-describedby': this.#fault.id }) as Control;
    const caption = html('div', { class: 'caption' }, html('label', { for: id }, name), this.#language);
    this.element = html(
      'div',
      { class: `field ${isWide ? 'wide' : id}` },
      caption,
      this.control,
      this.#fault,
    );
    shield.on(this.control, { input: () => this.#onInput() });
  }

  /** With `isForced`, also over what the author is in the middle of typing. */
  render(draft: Draft, index: number, locale: string | undefined, isForced: boolean): void {
    const { field, control } = this;
    const step = draft.file.steps[index];
    const own = valueAt(step, field.path);
    const language = field.isTranslated ? languageOf(draft, own, locale) : undefined;
    const isDeferred = field.path[0] === 'hitTest' && (step?.advanceOn ?? draft.file.defaults?.advanceOn);
    this.#path = language ? [...field.path, language] : field.path;
    // A text that lacks the language is read in another, which the author translates from.
    const untranslated = language && valueAt(draft.options.steps[index], field.path);
    this.#inherited =
      (untranslated || valueAt(draft.options.defaults, field.path)) ??
      (isDeferred ? 'defer' : field.fallback);
    setText(this.#language, language ?? '');
    if (!isForced && focusedElement() === control && field.kind !== 'choice') return;
    this.#showFault('');
    const value = valueAt(step, this.#path);
    if (field.kind === 'switch') control.checked = !!(value ?? this.#inherited);
    else if (field.kind === 'choice') this.#showChoice(`${value ?? this.#inherited}`);
    else {
      const text = typeof value === 'object' ? '' : `${value ?? ''}`;
      if (control.value !== text) control.value = text;
      const given = typeof value === 'object' ? value : this.#inherited;
      control.placeholder = typeof given === 'object' ? 'By side' : `${given ?? ''}`;
    }
  }

  /** A value that the list does not offer, such as an event of the app's own, is added to it. */
  #showChoice(value: string): void {
    const { choices = [] } = this.field;
    const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value] as const];
    if (this.control.childElementCount !== all.length || all !== choices)
      this.control.replaceChildren(...all.map(([choice, words]) => html('option', { value: choice }, words)));
    this.control.value = value;
  }

  #valueNow(): unknown {
    const { value, checked, valueAsNumber } = this.control;
    const inherited = this.#inherited;
    switch (this.field.kind) {
      case 'switch':
        return checked === !!inherited ? undefined : checked;
      case 'choice':
        return value === inherited || !value ? undefined : value;
      case 'number':
        return value ? valueAsNumber : undefined;
      default:
        // An emptied language stays, or the text would fall back to another under the author's hands.
        return value || (this.#path === this.field.path ? undefined : '');
    }
  }

  #onInput(): void {
    try {
      this.setOption(this.#path, this.#valueNow(), !/choice|switch/.test(this.field.kind));
      this.#showFault('');
    } catch (thrown) {
      if (!(thrown instanceof TourFileError)) throw thrown;
      this.#showFault(thrown.faults[0]?.message ?? thrown.message);
    }
  }

  #showFault(message: string): void {
    setText(this.#fault, message);
    setAttributes(this.control, { 'aria-invalid': !!message && 'true' });
  }
}

/** The controls for the chosen step's options. */
export class StepForm {
  readonly element: HTMLElement;
  readonly #views: FieldView[];

  constructor(shield: Shield, setOption: SetOption) {
    this.#views = FIELDS.map((field) => new FieldView(field, shield, setOption));
    this.element = html('div', { class: 'fields' }, ...this.#views.map(({ element }) => element));
  }

  render(draft: Draft, index: number, locale: string | undefined, isForced: boolean): void {
    for (const view of this.#views) view.render(draft, index, locale, isForced);
  }

  focusTitle(): void {
    this.#views[0]?.control.focus({ preventScroll: true });
  }
}
