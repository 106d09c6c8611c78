// Reads the author's keys. What they work becomes the step that a click on it would, so the tour suits any hand.
import { takesText } from '../../actions/fields.js';
import { originOf } from '../../dom/events.js';
import { focusedElement } from '../../dom/tree.js';
import { chordOf, isModifier } from '../../format/recorder/keys.js';
import { isVisible } from '../../target/find/visible.js';
import { controlAt, DIALOG, isField, isOpener, TOGGLE } from './controls.js';
import type { Deeds } from './deeds.js';
import { ifPageReacts } from './reaction.js';

const CHOSEN_BY_ARROWS =
  'input[type=radio]:checked,[role=radio][aria-checked=true],[role=tab][aria-selected=true]';

function chordIn(event: KeyboardEvent): string {
  const held = ['Control', 'Alt', 'Shift', 'Meta'].filter((key) => event.getModifierState(key));
  return chordOf(new Set(held), event.key);
}

/** Enter there starts a new line. */
const hasLines = (field: Element): boolean => takesText(field) && field.localName !== 'input';

export class KeyReader {
  /** Where the arrow key that is down was pressed. */
  #arrowFrom: Element | undefined;
  /** The Up and Down keys that have been pressed since any other. */
  #arrows: string[] = [];

  /** `safely` runs what happens after the event is over. */
  constructor(
    private readonly deeds: Deeds,
    private readonly safely: (act: () => void) => void,
  ) {}

  onKeyDown(event: KeyboardEvent): void {
    const { key, repeat, isComposing } = event;
    if (repeat || isComposing || !key || isModifier(key)) return;
    const origin = originOf(event);
    const control = controlAt(origin);
    if (key === 'Escape') this.#onEscape(origin);
    else if (key === 'Enter' || (key === ' ' && !origin.matches(':read-write'))) this.#onWork(event, control);
    else if (key.startsWith('Arrow') && control) this.#onArrow(key, control);
    this.#arrows = /^Arrow(Up|Down)$/.test(key) ? [...this.#arrows, key] : [];
  }

  onKeyUp({ key }: KeyboardEvent): void {
    const [from, to] = [this.#arrowFrom, focusedElement()];
    this.#arrowFrom = undefined;
    if (from && key.startsWith('Arrow') && to !== from && to?.matches(CHOSEN_BY_ARROWS))
      this.deeds.passTo(from, this.deeds.begin(to));
  }

  #onArrow(key: string, control: Element): void {
    const { deeds } = this;
    const opens = /Down|Up/.test(key) && isOpener(control) && control.ariaExpanded !== 'true';
    if (opens) deeds.press(deeds.begin(control), 'click');
    else if (control.matches('input[type=radio],[role=radio],[role=tab]')) this.#arrowFrom = control;
  }

  #onEscape(origin: Element): void {
    const { deeds } = this;
    if (deeds.isListOpen) {
      deeds.shut();
      return;
    }
    const dialog = [...origin.ownerDocument.querySelectorAll(DIALOG)].findLast(isVisible);
    if (!dialog) return;
    const use = deeds.begin(dialog);
    ifPageReacts(origin.ownerDocument, () => this.safely(() => deeds.key(use, 'Escape')));
  }

  /** Enter or Space. */
  #onWork(event: KeyboardEvent, control: Element | undefined): void {
    const { deeds } = this;
    const origin = originOf(event);
    const isEnter = event.key === 'Enter';
    const option = deeds.activeOptionOf(origin);
    if (option) {
      deeds.press(deeds.begin(controlAt(option) ?? option), 'click');
      return;
    }
    if (!control) return;
    if (isField(control) && !(isOpener(control) && control.matches('[readonly]'))) {
      if (isEnter && takesText(control)) this.#onEnterIn(control, event);
    } else if (!control.matches(isEnter ? `input:is(${TOGGLE})` : 'a:not([role])')) {
      deeds.press(deeds.begin(control), 'click');
    } else if (isEnter && (control as HTMLInputElement).form) deeds.key(deeds.begin(control), 'Enter');
  }

  #onEnterIn(field: Element, event: KeyboardEvent): void {
    const arrows = hasLines(field) || field.matches('[type=number],[type=range]') ? [] : this.#arrows;
    const send = (): void => this.deeds.enter(field, chordIn(event), arrows);
    if (!hasLines(field)) {
      send();
      return;
    }
    // A chat's box sends what it holds, and is then empty.
    const textIn = (): string => ((field as HTMLTextAreaElement).value ?? field.textContent).trim();
    if (textIn()) setTimeout(() => (!field.isConnected || !textIn()) && this.safely(send));
  }
}
