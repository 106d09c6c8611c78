import { focusedElement, isWithin } from '../../../dom/tree.js';
import { hasOpenPopup, LIST_ROLES } from '../../../target/popups/declared.js';
import type { Popup } from '../popups/popups.js';
import { type InputContext, isInOverlay } from './context.js';

type Receiver = Pick<Popup, 'element' | 'opener' | 'control'>;

/** One whose control says that it is shut is only fading out, and the key would go on to the dialog around it. */
const takesEscape = ({ kind, control }: Popup): boolean =>
  kind !== 'standing' && control?.getAttribute('aria-expanded') !== 'false';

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
    // The page never hears a key that is pressed in the label, so it is sent a copy.
    if (isInOverlay(this.context, event) && !this.#send(next)) event.preventDefault();
    return true;
  }

  /** Shuts popups as the person would, the newest first. */
  shut(popups: Popup[]): void {
    for (const popup of [...popups].reverse()) if (takesEscape(popup)) this.#send(popup);
  }

  /** Returns whether the key went uncancelled. */
  #send({ element, opener, control }: Receiver): boolean {
    const init = { key: 'Escape', code: 'Escape', keyCode: 27, which: 27 };
    const key = new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true, composed: true });
    // Some popups hear keys themselves, and others leave that to the field that opened them.
    const field = [control, opener].find((one) => one?.isConnected && one.matches('input,textarea'));
    this.#isForwarding = true;
    const isUncancelled = (field ?? element.querySelector(LIST_ROLES) ?? element).dispatchEvent(key);
    this.#isForwarding = false;
    return isUncancelled;
  }

  #nextInLine(): Receiver | undefined {
    const { usable, overlay } = this.context.screen;
    this.context.popups.lookAgain();
    const waiting = this.context.popups.open.filter(
      (popup) => takesEscape(popup) && !this.#served.has(popup.element),
    );
    if (waiting.length || this.#served.size) return waiting.at(-1);
    const focused = focusedElement();
    const isOpen =
      focused && isWithin(focused, [...usable, overlay.rendered ?? []].flat()) && hasOpenPopup(focused);
    return isOpen ? { element: focused, opener: focused } : undefined;
  }
}
