import { html, setAttributes } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import type { Shield } from '../shield.js';

/** A press that moves less than this many pixels is a click. */
const LEAST_DRAG = 4;

export interface Row {
  name: string;
  /** Such as "Missing". */
  note?: { text: string; isWarning: boolean } | undefined;
}

export interface StepListActions {
  choose(index: number): void;
  move(from: number, to: number): void;
}

/** The steps in their order. A click or an arrow key chooses one, and a drag moves it. */
export class StepList {
  readonly element = html('div', { role: 'listbox', 'aria-label': 'Steps', tabindex: '0', class: 'steps' });
  #drawn = '';
  #chosen = 0;
  #drag: { from: number; startY: number; to?: number } | undefined;

  constructor(
    shield: Shield,
    private readonly actions: StepListActions,
  ) {
    shield.on(this.element, {
      keydown: (event) => this.#onKey(event),
      pointerdown: (event) => this.#grab(event),
      pointermove: (event) => this.#dragTo(event.clientY),
      pointerup: () => this.#drop(true),
      pointercancel: () => this.#drop(false),
      // A screen reader clicks with no press.
      click: (event) => event.detail || this.#chooseAt(event),
    });
  }

  render(rows: Row[], chosen: number): void {
    const key = JSON.stringify([rows, chosen]);
    if (key === this.#drawn) return;
    const hasMoved = chosen !== this.#chosen || rows.length !== this.#rows.length;
    this.#drawn = key;
    this.#chosen = chosen;
    this.element.hidden = !rows.length;
    this.element.replaceChildren(
      ...rows.map(({ name, note }, at) =>
        html(
          'div',
          { role: 'option', id: `step-${at}`, 'aria-selected': `${at === chosen}` },
          html('span', { class: 'number' }, `${at + 1}`),
          html('span', { class: 'name', dir: 'auto' }, name),
          note && html('span', { class: note.isWarning ? 'note warning' : 'note' }, note.text),
        ),
      ),
    );
    setAttributes(this.element, { 'aria-activedescendant': rows.length > 0 && `step-${chosen}` });
    if (hasMoved) this.reveal(chosen);
  }

  get #rows(): HTMLElement[] {
    return [...this.element.children] as HTMLElement[];
  }

  /** `scrollIntoView` would scroll the app too. */
  reveal(index: number): void {
    const { element } = this;
    const { offsetTop = 0, offsetHeight = 0 } = this.#rows[index] ?? {};
    element.scrollTop = Math.min(
      offsetTop,
      Math.max(element.scrollTop, offsetTop + offsetHeight - element.clientHeight),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const last = this.#rows.length - 1;
    const wanted = { ArrowUp: this.#chosen - 1, ArrowDown: this.#chosen + 1, Home: 0, End: last }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    this.actions.choose(Math.max(0, Math.min(wanted, last)));
  }

  #chooseAt(event: Event): number {
    const index = this.#rows.findIndex((row) => row.contains(originOf(event)));
    if (index >= 0) this.actions.choose(index);
    return index;
  }

  #grab(event: PointerEvent): void {
    const from = event.button ? -1 : this.#chooseAt(event);
    if (from < 0) return;
    this.#drag = { from, startY: event.clientY };
    this.element.setPointerCapture(event.pointerId);
  }

  #dragTo(y: number): void {
    const drag = this.#drag;
    if (!drag || (drag.to === undefined && Math.abs(y - drag.startY) < LEAST_DRAG)) return;
    const rows = this.#rows;
    const to = Math.max(
      0,
      rows.findLastIndex((row) => row.getBoundingClientRect().top <= y),
    );
    drag.to = to;
    this.reveal(to);
    rows.forEach((row, at) => {
      setAttributes(row, {
        'data-drop': at === to && to !== drag.from && (to < drag.from ? 'before' : 'after'),
      });
    });
  }

  #drop(isWanted: boolean): void {
    const { from, to } = this.#drag ?? {};
    this.#drag = undefined;
    for (const row of this.#rows) row.removeAttribute('data-drop');
    if (isWanted && from !== undefined && to !== undefined && to !== from) this.actions.move(from, to);
  }
}
