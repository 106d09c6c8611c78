import { originOf } from '../../dom/events.js';
import { ancestors } from '../../dom/tree.js';
import { wholeControlOf } from '../../selectors/whole-control.js';
import { scrollToTarget } from '../../target/scroll-to-target.js';
import { childrenOf, controlAfter, firstItemOfOpenList, itemBeside, parentOf, siblingOf } from './moves.js';
import { seenAt } from './seen-at.js';

/** These go on doing what the browser does with them, so that the page scrolls. */
const SCROLLING = /^(wheel|touch)/;

/** The rest of the press or the key that has picked, which the app must not get either. */
const LEFT_OVERS = /^(mouseup|mousedown|click|dblclick|touchend|keypress|keyup)$/;

export interface PickerListeners {
  onOutline(element: Element): void;
  /** With nothing, the step is to have no target. */
  onPick(element: Element | undefined): void;
  onCancel(): void;
}

/** Lets the author choose an element of the app, by pointer or by keys. */
export class Picker {
  #listeners: PickerListeners | undefined;
  #element: Element | undefined;
  /** What the pointer is over, or the keys have climbed from. The way down leads back to it. */
  #innermost: Element | undefined;
  #hasJustEnded = false;

  get isPicking(): boolean {
    return !!this.#listeners;
  }

  get element(): Element | undefined {
    return this.#element;
  }

  start(from: Element | undefined, listeners: PickerListeners): void {
    this.#listeners = listeners;
    this.#element = this.#innermost = undefined;
    if (from) this.#outline(from);
  }

  pick(element: Element | undefined): void {
    this.#end()?.onPick(element);
  }

  cancel(): void {
    this.#end()?.onCancel();
  }

  #end(): PickerListeners | undefined {
    const listeners = this.#listeners;
    this.#listeners = this.#element = undefined;
    this.#hasJustEnded = true;
    return listeners;
  }

  /** Returns whether the event is to be kept from the app. */
  onAppEvent(event: Event): boolean {
    if (/^(pointerdown|keydown)$/.test(event.type)) this.#hasJustEnded = false;
    const isOurs = this.isPicking || (this.#hasJustEnded && LEFT_OVERS.test(event.type));
    if (!isOurs || !event.isTrusted) return false;
    if (event.type === 'keydown') this.onKey(event as KeyboardEvent);
    else if (!SCROLLING.test(event.type) && event.cancelable) event.preventDefault();
    if (!this.isPicking) return true;
    const { clientX, clientY } = event as PointerEvent;
    if (/^pointer(move|down)$/.test(event.type)) this.#pointAt(seenAt(originOf(event), clientX, clientY));
    // A disabled control gets no click, but it does get this.
    if (event.type === 'pointerup' && (event as PointerEvent).button === 0 && this.#element)
      this.pick(this.#element);
    return true;
  }

  onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const element = this.#element;
    if (event.ctrlKey || event.metaKey || !/^(Escape|Enter|Tab|Arrow|[nN]$)/.test(key)) return;
    event.preventDefault();
    if (key === 'Escape') this.cancel();
    else if (/^n$/i.test(key)) this.pick(undefined);
    else if (key !== 'Enter')
      this.#moveTo(key === 'Tab' ? controlAfter(element, shiftKey) : this.#arrowFrom(element, key));
    else if (element && !event.repeat) this.pick(element);
  }

  #moveTo(next: Element | undefined): void {
    if (!next) return;
    if (!ancestors(this.#innermost).includes(next)) this.#innermost = next;
    scrollToTarget(next);
    this.#outline(next);
  }

  #arrowFrom(element: Element | undefined, key: string): Element | undefined {
    if (!element?.isConnected) return firstItemOfOpenList() ?? childrenOf(document.documentElement)[0];
    const item = /Up|Down/.test(key) && itemBeside(element, key === 'ArrowDown' ? 1 : -1);
    if (item) return item;
    if (key === 'ArrowUp') return parentOf(element);
    if (key !== 'ArrowDown') return siblingOf(element, key === 'ArrowRight' ? 1 : -1);
    const children = childrenOf(element);
    return children.find((child) => ancestors(this.#innermost).includes(child)) ?? children[0];
  }

  /** What the keys have chosen stays, until the pointer is over something else. */
  #pointAt(origin: Element): void {
    if (origin === this.#innermost || /^(html|body)$/.test(origin.localName)) return;
    this.#innermost = origin;
    this.#outline(wholeControlOf(origin));
  }

  #outline(element: Element): void {
    if (element === this.#element) return;
    this.#element = element;
    this.#listeners?.onOutline(element);
  }
}
