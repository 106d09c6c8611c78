import { html, setAttributes, setText } from '../../dom/elements.js';
import type { Shield } from '../shield.js';
import { ownOptionsOf, valueAt } from '../step-edits.js';
import { ActionsView } from './actions-view.js';
import { createButton } from './controls.js';
import { viewOf } from './field-views.js';
import type { Field, FieldActions, Subject, View } from './fields.js';

/** A button that shows and hides what is under it, and tells how many options are set there. */
export class Disclosure {
  readonly element: HTMLElement;
  readonly #button: HTMLElement;
  readonly #count = html('span', { class: 'count', 'aria-hidden': 'true' });

  constructor(
    shield: Shield,
    name: string,
    readonly content: HTMLElement,
    onToggle: () => void,
  ) {
    const toggle = (): void => {
      this.#show(!this.isOpen);
      onToggle();
    };
    this.#button = createButton(shield, name, toggle, { icon: 'next' });
    this.#button.append(this.#count);
    this.element = html('div', { class: 'disclosure' }, this.#button, content);
    this.#show(false);
  }

  get isOpen(): boolean {
    return !this.content.hidden;
  }

  showCount(count: number): void {
    setText(this.#count, count ? `${count} set` : '');
    setAttributes(this.#button, { 'aria-description': count > 0 && `${count} set` });
  }

  #show(isOpen: boolean): void {
    this.content.hidden = !isOpen;
    setAttributes(this.#button, { 'aria-expanded': `${isOpen}` });
  }
}

const countSet = (fields: Field[], { draft, holder }: Subject): number =>
  fields.filter(({ path }) => valueAt(ownOptionsOf(draft, holder), path) !== undefined).length;

/** Some fields under a name. Their controls are made when it is first opened. */
export class Section implements View {
  readonly element: HTMLElement;
  readonly #disclosure: Disclosure;
  #views: View[] | undefined;
  #subject!: Subject;

  constructor(
    name: string,
    private readonly fields: Field[],
    private readonly shield: Shield,
    private readonly actions: FieldActions,
  ) {
    const content = html('div', { class: 'fields' });
    this.#disclosure = new Disclosure(shield, name, content, () => this.render(this.#subject, true));
    this.element = this.#disclosure.element;
  }

  render(subject: Subject, isForced: boolean): void {
    const { fields, shield, actions } = this;
    this.#subject = subject;
    this.#disclosure.showCount(countSet(fields, subject));
    if (!this.#disclosure.isOpen) return;
    if (!this.#views) {
      this.#views = fields.map((field) =>
        field.kind === 'actions' ? new ActionsView(field, shield, actions) : viewOf(field, shield, actions),
      );
      this.#disclosure.content.append(...this.#views.map(({ element }) => element));
    }
    for (const view of this.#views) view.render(subject, isForced);
  }
}
