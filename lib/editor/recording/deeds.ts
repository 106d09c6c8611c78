// Decides whether what the author has done is a new step, more of the last one, or nothing.
import { isSelect, takesText } from '../../actions/fields.js';
import type { Action } from '../../format/recorder/imported-steps.js';
import { isField, OPTION, TOGGLE } from './controls.js';
import { Popup } from './popup.js';
import type { Secrets } from './secrets.js';
import { type Sighting, sight, sightItem } from './sighting.js';
import * as steps from './steps.js';
import type { Writer } from './writer.js';

/** A control that the author has begun to use. */
export interface Use {
  seen: Sighting;
  popup: Popup;
  /** Its step, once it has one. */
  id?: string;
  /** It is an item of what this has opened. */
  opener?: Use | undefined;
  hasChosen?: boolean;
  /** Its text has been sent or chosen from, so more typing is a new step. */
  isEnded?: boolean;
}

function textIn(field: Element): string {
  // biome-ignore lint/performance/useDomNodeTextContent: only this has the breaks between paragraphs
  const { isContentEditable, innerText } = field as HTMLElement;
  return isContentEditable ? innerText.replaceAll('\u00a0', ' ').trim() : (field as HTMLInputElement).value;
}

export class Deeds {
  #current: Use | undefined;

  constructor(
    private readonly writer: Writer,
    private readonly secrets: Secrets,
  ) {}

  /** Looks at a control before the app reacts. It writes nothing. */
  begin(control: Element): Use {
    const current = this.#current;
    const { place } = this.writer;
    const isHere = current?.seen.place.mark === place.mark && (!current.id || this.#isLast(current));
    if (isHere && current.seen.control === control && isField(control) && !current.isEnded) return current;
    const isSent = current?.isEnded && !current.hasChosen;
    const opener = isHere && !isSent && current.popup.offers(control) ? current : undefined;
    const seen =
      opener || control.matches(OPTION)
        ? sightItem(control, opener?.seen.control, place, this.secrets)
        : sight(control, place, this.secrets);
    return { seen, opener, popup: new Popup(control) };
  }

  /** The option that Enter would choose, while focus is elsewhere. */
  activeOptionOf(focused: Element): Element | undefined {
    return this.#current?.popup.activeOptionOf(focused);
  }

  get isListOpen(): boolean {
    return !!this.#current?.popup.isOpen;
  }

  /** A control has been clicked, or worked by a key. */
  press(use: Use, event: steps.PressEvent): void {
    const { seen, opener } = use;
    if (opener) {
      this.#choose(opener, seen, event);
      return;
    }
    if (isField(seen.control)) {
      // The click only gives it focus, but may have opened its list.
      this.#current = use;
      return;
    }
    const isShutting = this.#current?.seen.control === seen.control && use.popup.wasOpen;
    if (isShutting) this.shut();
    else this.#add(use, steps.clicked(seen, event));
  }

  /** Arrow keys pass through the radio buttons or tabs on the way to the one that is meant. */
  passTo(from: Element, use: Use): void {
    if (this.#current?.seen.control === from && this.#isLast(this.#current)) this.writer.drop();
    this.press(use, 'click');
  }

  /** A button takes a double click for one. What is no control, or a checkbox, does not. */
  doubleClick(use: Use, isControl: boolean): void {
    const { seen } = use;
    if (isControl && !seen.control.matches(TOGGLE)) return;
    if (this.#isLast(use)) this.writer.amend(steps.doubleClicked(seen));
    else this.#add(use, steps.doubleClicked(seen));
  }

  /** A field is about to change. */
  touch(field: Element): Use {
    const current = this.#current;
    const goesOn = current?.seen.control === field && !current.isEnded && this.#isLast(current);
    this.#current = goesOn ? current : { ...this.begin(field), opener: undefined };
    return this.#current;
  }

  /** A field has changed. */
  fill(field: Element): void {
    const use = this.touch(field);
    const { seen } = use;
    if (!takesText(field)) {
      const content = isSelect(field) ? steps.selected(seen, textIn(field)) : steps.uploaded(seen);
      if (this.#isLast(use)) this.writer.amend(content);
      else this.#add(use, content);
      return;
    }
    if (!this.#isLast(use)) use.id = this.writer.add(seen, steps.filled(seen, ''));
    this.writer.amend(steps.filled(seen, this.writer.textToWrite(use.id as string, field, textIn(field))));
  }

  /** Enter has been pressed in a field, after `arrows` have moved in a list that does not say where they are. */
  enter(field: Element, chord: string, arrows: string[]): void {
    const use = this.touch(field);
    const moves = arrows.map((key): Action => ({ do: 'press', key }));
    this.writer.settle();
    if (this.#isLast(use)) this.writer.amend(steps.entered(use.seen, [...this.#actions, ...moves], chord));
    else this.#add(use, steps.pressed(chord));
    use.isEnded = true;
  }

  /** A key has done something to the page, such as shutting a dialog. */
  key(use: Use, chord: string): void {
    this.#add(use, steps.pressed(chord));
  }

  /** A list or a menu has been shut. One that was only looked at leaves no step. */
  shut(): void {
    const current = this.#current;
    if (!current || !this.#isLast(current)) return;
    const { control } = current.seen;
    if (current.hasChosen) this.writer.amend({ actions: [...this.#actions, { do: 'press', key: 'Escape' }] });
    else if (!isField(control)) this.writer.drop();
    if (!isField(control)) this.#current = undefined;
  }

  end(): void {
    this.writer.settle();
    this.writer.forget();
    this.#current = undefined;
  }

  get #actions(): Action[] {
    return this.writer.last?.actions ?? [];
  }

  #isLast({ id }: Use): boolean {
    return !!id && id === this.writer.last?.id;
  }

  #add(use: Use, content: steps.Content): void {
    this.writer.settle();
    use.id = this.writer.add(use.seen, content);
    this.#current = use;
  }

  #choose(opener: Use, item: Sighting, event: steps.PressEvent): void {
    if (!this.#isLast(opener)) this.#add(opener, steps.clicked(opener.seen, 'click'));
    this.writer.settle();
    this.writer.amend(steps.chosen(opener.seen, this.#actions, item, event));
    opener.popup.noteChoice();
    opener.hasChosen = true;
    opener.isEnded = true;
  }
}
