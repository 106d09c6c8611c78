import { focusedElement, isWithin } from '../../../dom/tree.js';
import { hasOpenPopup, LIST_ROLES } from '../../../target/popups/declared.js';
import { type InputContext, isInOverlay } from './context.js';

/** Gives Escape to an open popup before the tour. Each gets one press, so one that will not shut traps nobody. */
export class EscapeRouter {
  /** What has been given Escape since the person last did anything else. */
  readonly #served = new Set<Element>();
  #isForwarding = false;

  constructor(private readonly context: InputContext) {}

  /** The person has done something else. */
  reset(): void {
    this.#served.clear();
  }

  /** Returns whether this key is a popup's. */
  offer(event: KeyboardEvent): boolean {
    if (event.key !== 'Escape') {
      this.reset();
      return false;
    }
    if (this.#isForwarding || (event.repeat && this.#served.size)) return true;
    const next = this.#nextInLine();
    if (!next) return false;
    this.#served.add(next.element);
    this.#isForwarding = isInOverlay(this.context, event);
    if (this.#isForwarding) forward(event, next);
    this.#isForwarding = false;
    return true;
  }

  #nextInLine(): { element: Element; opener: Element } | undefined {
    const { popups, usable } = this.context.screen;
    popups.lookAgain();
    const waiting = popups.open.filter(
      ({ element, kind, control }) =>
        kind !== 'standing' &&
        control?.getAttribute('aria-expanded') !== 'false' &&
        !this.#served.has(element),
    );
    if (waiting.length || this.#served.size) return waiting.at(-1);
    const focused = focusedElement();
    const isOpen = focused && isWithin(focused, usable) && hasOpenPopup(focused);
    return isOpen ? { element: focused, opener: focused } : undefined;
  }
}

/** The page never hears a key that is pressed in the label, so it is sent a copy. */
function forward(event: KeyboardEvent, { element, opener }: { element: Element; opener: Element }): void {
  const init = { key: 'Escape', code: 'Escape', keyCode: 27, which: 27 };
  const copy = new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true, composed: true });
  // Some popups hear keys themselves, and others leave that to the field that opened them.
  const heardIn = element.querySelector(LIST_ROLES) ?? element;
  const receiver = opener.isConnected && opener.matches('input,textarea') ? opener : heardIn;
  if (!receiver.dispatchEvent(copy)) event.preventDefault();
}
