import { html, setAttributes, setText } from '../../dom/elements.js';
import { focusedElement } from '../../dom/tree.js';
import { Translator } from '../../format/locale.js';
import { toList } from '../../target/find/list.js';
import type { Shield } from '../shield.js';
import { languageOf, type OptionPath, ownOptionsOf, valueAt } from '../step-edits.js';
import { createButton } from './controls.js';
import { FieldFrame } from './field-frame.js';
import { readField, textOf } from './field-text.js';
import type { Field, FieldActions, Subject, View } from './fields.js';
import { inheritedBy, isOffered } from './what-works.js';

/** A field that is typed in. What it refuses stays in it, and the file keeps what it had before the typing began. */
export class TextView implements View {
  readonly element: HTMLElement;
  readonly control: HTMLInputElement;
  readonly #frame: FieldFrame;
  #subject!: Subject;
  /** The field's, and then a language if its text has several. */
  #path: OptionPath;
  #own: unknown;
  #beforeTyping: unknown;
  /** What the field stood for when its text was refused. */
  #refusedAt: string | undefined;

  constructor(
    private readonly field: Field,
    shield: Shield,
    private readonly actions: FieldActions,
  ) {
    const { kind, name, isLong, isTranslated } = field;
    const isSelectors = kind === 'selectors';
    this.#path = field.path;
    this.control = html(isLong || isSelectors ? 'textarea' : 'input', {
      class: (isSelectors || kind === 'json') && kind,
      autocomplete: 'off',
      inputmode: kind === 'number' && 'decimal',
      spellcheck: !isTranslated && 'false',
      dir: !!isTranslated && 'auto',
    }) as HTMLInputElement;
    const pick = (): void => actions.pick(this.control, (selectors) => this.#onPicked(selectors));
    const button = isSelectors
      ? createButton(shield, `Pick: ${name}`, pick, { icon: 'aim', isBare: true })
      : undefined;
    this.#frame = new FieldFrame(field, this.control, button);
    this.element = this.#frame.element;
    shield.on(this.control, { input: () => this.#onInput() });
    // The typing is over. This event stays within the panel, so the shield does not get it.
    this.control.addEventListener('change', () => (this.#beforeTyping = this.#own));
  }

  get #standsFor(): string {
    return JSON.stringify([this.#subject.holder, this.#path, this.#own]);
  }

  render(subject: Subject, isForced: boolean): void {
    const { field, control } = this;
    const { draft, holder, locale } = subject;
    const options = ownOptionsOf(draft, holder);
    const whole = valueAt(options, field.path);
    const language = field.isTranslated ? languageOf(draft, whole, locale) : undefined;
    const isTyping = !isForced && focusedElement() === control;
    this.#subject = subject;
    this.#path = language ? [...field.path, language] : field.path;
    this.#own = valueAt(options, this.#path);
    this.element.hidden = !isTyping && !isOffered(field, subject);
    if (field.isTranslated) setText(this.#frame.note, language ?? '');
    // A text that lacks the language shows another, which the author translates from.
    const given = whole ?? inheritedBy(field, subject);
    const shown = field.isTranslated && given ? new Translator([locale]).pick(given as string) : given;
    const hint = field.kind === 'number' && typeof shown === 'object' ? 'By side' : field.hint;
    setAttributes(control, { placeholder: textOf(field, shown) || hint });
    if (isTyping || this.#refusedAt === this.#standsFor) return;
    this.#refusedAt = undefined;
    this.#beforeTyping = this.#own;
    this.#frame.showFault();
    const text = textOf(field, this.#own);
    if (control.value !== text) control.value = text;
  }

  #onInput(): void {
    const { holder } = this.#subject;
    const read = readField(this.field, this.control.value);
    // An emptied language stays, or the text would fall back to another under the author's hands.
    const value = read.value ?? (this.#path === this.field.path ? undefined : '');
    const refusal = read.refusal ?? this.actions.set(holder, this.#path, value, true);
    if (refusal && this.#own !== this.#beforeTyping)
      this.actions.set(holder, this.#path, this.#beforeTyping, true);
    this.#refusedAt = refusal && this.#standsFor;
    this.#frame.showFault(refusal);
  }

  /** Each line of `also` is a target. In any other list they are fallbacks for one. */
  #onPicked(selectors: string[]): void {
    const lines = this.field.option === 'also' ? [...toList(this.#own as string[]), selectors[0]] : selectors;
    this.control.value = lines.join('\n');
    this.#onInput();
  }
}
