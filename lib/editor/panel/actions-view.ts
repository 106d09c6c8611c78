import { html, setChildren } from '../../dom/elements.js';
import type { Shield } from '../shield.js';
import { ownOptionsOf, valueAt } from '../step-edits.js';
import { createButton, enable } from './controls.js';
import { FieldFrame } from './field-frame.js';
import { viewOf } from './field-views.js';
import { type Field, type FieldActions, fieldsOf, type Subject, type View } from './fields.js';
import { ACTION_SHAPES, type Shapes } from './option-shapes.js';
import { ACTION_FIELDS, ACTION_KINDS } from './option-words.js';

type Action = { do: string } & Record<string, unknown>;

interface Card {
  element: HTMLElement;
  kind: HTMLSelectElement;
  down: HTMLElement;
  fields: HTMLElement;
  /** The kind of action that `views` were made for. */
  drawn?: string;
  views: View[];
}

/** An action of another kind, which keeps the fields that both have. */
function asKind(action: Action, kind: string): Action {
  const fields = [...(ACTION_SHAPES.get(kind) as Shapes)].flatMap(([name, { isNeeded }]) => {
    const value = action[name] ?? (isNeeded ? (name === 'key' ? 'Enter' : '') : undefined);
    return value === undefined ? [] : [[name, value]];
  });
  return { do: kind, ...Object.fromEntries(fields) };
}

/** A list of actions, with a card for each. */
export class ActionsView implements View {
  readonly element: HTMLElement;
  readonly #group = html('div', { role: 'group', class: 'actions' });
  readonly #add: HTMLElement;
  readonly #cards: Card[] = [];
  #subject!: Subject;
  #list: Action[] = [];

  constructor(
    private readonly field: Field,
    private readonly shield: Shield,
    private readonly actions: FieldActions,
  ) {
    const add = (): void => this.#change([...this.#list, { do: 'click' }], this.#list.length);
    this.#add = createButton(shield, 'Add action', add, { icon: 'add' });
    this.element = new FieldFrame(field, this.#group).element;
  }

  render(subject: Subject, isForced: boolean): void {
    const { field, shield, actions } = this;
    this.#subject = subject;
    this.#list = (valueAt(ownOptionsOf(subject.draft, subject.holder), field.path) ?? []) as Action[];
    const cards = this.#list.map((action, at) => {
      const card = this.#cards[at] ?? this.#createCard(at);
      if (card.drawn !== action.do) {
        const fields = fieldsOf(ACTION_FIELDS, ACTION_SHAPES.get(action.do) as Shapes, [...field.path, at]);
        // Before a step, its own target is not there to be acted on.
        const isPrepare = field.option === 'prepare';
        card.drawn = card.kind.value = action.do;
        card.views = fields.map((one) =>
          viewOf(
            isPrepare && one.option === 'target' ? { ...one, hint: 'Pick what to act on' } : one,
            shield,
            actions,
          ),
        );
        card.fields.replaceChildren(...card.views.map(({ element }) => element));
      }
      enable(card.down, at < this.#list.length - 1);
      for (const view of card.views) view.render(subject, isForced);
      return card.element;
    });
    setChildren(this.#group, [...cards, this.#add]);
  }

  #createCard(at: number): Card {
    const { shield } = this;
    const icon = (name: string, shape: 'up' | 'down' | 'bin', press: () => void): HTMLElement =>
      createButton(shield, name, press, { icon: shape, isBare: true });
    const moveTo = (to: number): void =>
      this.#change(this.#list.toSpliced(at, 1).toSpliced(to, 0, this.#list[at] as Action), to);
    const options = [...ACTION_SHAPES.keys()].map((value) => html('option', { value }, ACTION_KINDS[value]));
    const kind = html('select', { 'aria-label': 'Do' }, ...options) as HTMLSelectElement;
    shield.on(kind, {
      input: () => this.#change(this.#list.with(at, asKind(this.#list[at] as Action, kind.value)), at),
    });
    const up = icon('Do earlier', 'up', () => moveTo(at - 1));
    const down = icon('Do later', 'down', () => moveTo(at + 1));
    const remove = icon('Delete action', 'bin', () => this.#change(this.#list.toSpliced(at, 1), at));
    const fields = html('div', { class: 'fields' });
    const head = html('div', { class: 'control' }, kind, up, down, remove);
    const element = html(
      'div',
      { role: 'group', 'aria-label': `Action ${at + 1}`, class: 'action' },
      head,
      fields,
    );
    enable(up, at > 0);
    this.#cards[at] = { element, kind, down, fields, views: [] };
    return this.#cards[at];
  }

  /** Focus goes to the action at `at`, or else to the button that adds one. */
  #change(list: Action[], at: number): void {
    this.actions.set(this.#subject.holder, this.field.path, list.length ? list : undefined, false);
    this.render(this.#subject, true);
    (list[at] ? this.#cards[at]?.kind : this.#add)?.focus({ preventScroll: true });
  }
}
