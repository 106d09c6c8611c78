// The fields whose value is chosen, not typed.
import { html, setChildren, setText } from '../../dom/elements.js';
import { focusedElement } from '../../dom/tree.js';
import type { Shield } from '../shield.js';
import { ownOptionsOf, valueAt } from '../step-edits.js';
import { createButton, enable } from './controls.js';
import { FieldFrame } from './field-frame.js';
import type { Field, FieldActions, Subject, View } from './fields.js';
import { blocksItsTarget, choicesFor, inheritedBy, isOffered } from './what-works.js';

const BLOCKED = 'Clicks do not reach the target, so this cannot happen. Change it under More, in Clicks.';

abstract class ChosenView<Control extends HTMLElement> implements View {
  readonly element: HTMLElement;
  protected readonly frame: FieldFrame;
  #subject!: Subject;

  constructor(
    protected readonly field: Field,
    private readonly actions: FieldActions,
    protected readonly control: Control,
  ) {
    this.frame = new FieldFrame(field, control);
    this.element = this.frame.element;
  }

  protected abstract show(value: unknown, subject: Subject): void;

  render(subject: Subject): void {
    const { field } = this;
    const { draft, holder } = subject;
    if (draft !== this.#subject?.draft || holder !== this.#subject.holder) this.frame.showFault();
    this.#subject = subject;
    this.element.hidden = !this.element.contains(focusedElement() ?? null) && !isOffered(field, subject);
    this.show(valueAt(ownOptionsOf(draft, holder), field.path) ?? inheritedBy(field, subject), subject);
  }

  /** What the step would get anyway is not written. */
  protected choose(value: unknown): void {
    const { field } = this;
    const inherited = inheritedBy(field, this.#subject);
    const isInherited = `${value}` === `${field.kind === 'switch' ? !!inherited : inherited}`;
    const refusal = this.actions.set(
      this.#subject.holder,
      field.path,
      isInherited ? undefined : value,
      false,
    );
    if (!refusal) return;
    this.render(this.#subject);
    this.frame.showFault(refusal);
  }
}

export class SwitchView extends ChosenView<HTMLInputElement> {
  constructor(field: Field, shield: Shield, actions: FieldActions) {
    super(field, actions, html('input', { type: 'checkbox' }) as HTMLInputElement);
    shield.on(this.control, { input: () => this.choose(this.control.checked) });
  }

  protected show(value: unknown): void {
    this.control.checked = !!value;
  }
}

export class ChoiceView extends ChosenView<HTMLSelectElement> {
  #drawn = '';

  constructor(field: Field, shield: Shield, actions: FieldActions) {
    super(field, actions, html('select') as HTMLSelectElement);
    shield.on(this.control, {
      input: () => {
        const { value } = this.control;
        this.choose(field.values?.find((known) => `${known}` === value) ?? (value || undefined));
      },
    });
  }

  /** The file's value is listed even if it would not be offered, as is an event of the app's own. */
  protected show(value: unknown, subject: Subject): void {
    const { field, control } = this;
    const key = `${value}`;
    const offered = Object.entries(choicesFor(field, subject));
    const isBlocked = blocksItsTarget(subject);
    const words =
      isBlocked && key === 'opaque' ? 'Does nothing' : (field.choices?.[key] ?? `At the event "${key}"`);
    const all = offered.some(([choice]) => choice === key) ? offered : [...offered, [key, words]];
    if (this.#drawn !== `${all}`)
      control.replaceChildren(...all.map(([value, words]) => html('option', { value }, words)));
    this.#drawn = `${all}`;
    if (control.value !== key) control.value = key;
    if (isBlocked && field.option === 'advanceOn.event') this.frame.showFault(BLOCKED);
  }
}

/** Several of a list, in an order. Each that is ticked has a button that puts it earlier. */
export class ChoicesView extends ChosenView<HTMLElement> {
  readonly #rows: Map<string, { row: HTMLElement; box: HTMLInputElement; up: HTMLElement }>;
  readonly #order = html('p', { class: 'order' });
  #chosen: string[] = [];

  constructor(field: Field, shield: Shield, actions: FieldActions) {
    super(field, actions, html('div', { role: 'group', class: 'choices' }));
    this.#rows = new Map(
      Object.entries(field.choices ?? {}).map(([value, words]) => {
        const box = html('input', { type: 'checkbox' }) as HTMLInputElement;
        const up = createButton(shield, `Put ${words} earlier`, () => this.#moveUp(value), {
          icon: 'up',
          isBare: true,
        });
        shield.on(box, { input: () => this.#toggle(value) });
        return [value, { box, up, row: html('div', {}, html('label', { class: 'switch' }, box, words), up) }];
      }),
    );
    setChildren(this.control, [...[...this.#rows.values()].map(({ row }) => row), this.#order]);
  }

  protected show(value: unknown): void {
    this.#chosen = value as string[];
    const order = this.#chosen.map((name) => this.field.choices?.[name]).join(', ');
    setText(this.#order, order ? `In this order: ${order}` : 'A click on the label moves on.');
    for (const [name, { box, up }] of this.#rows) {
      box.checked = this.#chosen.includes(name);
      up.hidden = !box.checked;
      enable(up, this.#chosen.indexOf(name) > 0);
    }
  }

  /** A new one goes before Next, which is best kept at the end of the row. */
  #toggle(name: string): void {
    const others = this.#chosen.filter((one) => one !== name);
    const at =
      name === 'back' ? 0 : others.findIndex((one) => name !== 'close' && /^(next|close)$/.test(one));
    this.choose(
      this.#chosen.includes(name) ? others : others.toSpliced(at < 0 ? others.length : at, 0, name),
    );
  }

  #moveUp(name: string): void {
    const at = this.#chosen.indexOf(name);
    this.choose(this.#chosen.toSpliced(at, 1).toSpliced(at - 1, 0, name));
  }
}
