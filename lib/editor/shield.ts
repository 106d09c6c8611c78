// Keeps from the app all that happens in the panel, and while picking all that happens anywhere.
import { originOf } from '../dom/events.js';
import { isElement } from '../dom/is-element.js';
import { interiorOf } from '../dom/tree.js';

const EVENTS = [
  'pointerdown pointerup pointermove pointerover pointerout pointerenter pointerleave pointercancel',
  'mousedown mouseup mousemove mouseover mouseout mouseenter mouseleave click dblclick auxclick contextmenu',
  'touchstart touchmove touchend dragstart selectstart wheel',
  'keydown keypress keyup beforeinput input cut copy paste focus focusin blur focusout',
].flatMap((line) => line.split(' '));

type Listener = (event: never) => void;

/**
 * Takes events at the window, ahead of the app. Since they go no further, the panel's own controls are called from here.
 * The sooner it is made, the fewer of the app's listeners come before it.
 */
export class Shield {
  /** The editor's element, once there is one. */
  host: Element | undefined;
  /** Gets the events of the app. Those for which it returns true are kept from the app. */
  onAppEvent: ((event: Event) => boolean) | undefined;
  /** Whether a pointer is down, in the app or in the panel. */
  isPressed = false;
  readonly #listeners = new WeakMap<EventTarget, Record<string, Listener>>();
  readonly #heard = new WeakSet<Document>();

  constructor(private readonly signal: AbortSignal) {
    this.#listenIn(document);
  }

  /** Listens on an element of the panel, for its own events and those of what it holds. */
  on<Tag extends Element>(
    element: Tag,
    listeners: { [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name]) => void },
  ): Tag {
    this.#listeners.set(element, { ...this.#listeners.get(element), ...listeners });
    return element;
  }

  /** Extends to the same-origin frames that the page has now, which have events of their own. */
  coverFrames(root: ParentNode = document): void {
    for (const element of root.querySelectorAll('*')) {
      const interior = element !== this.host && interiorOf(element);
      if (!interior) continue;
      if (interior.nodeType === Node.DOCUMENT_NODE) this.#listenIn(interior as Document);
      this.coverFrames(interior);
    }
  }

  #listenIn(page: Document): void {
    if (this.#heard.has(page)) return;
    this.#heard.add(page);
    for (const type of EVENTS) {
      // A passive listener does not hold up scrolling.
      const options = { capture: true, signal: this.signal, passive: /^(wheel|touch)/.test(type) };
      page.defaultView?.addEventListener(type, (event) => this.#onEvent(event), options);
    }
  }

  #onEvent(event: Event): void {
    const { host } = this;
    // A list that the browser opens keeps the release to itself, so a key ends a press too.
    if (/^(pointer|keydown)/.test(event.type)) this.isPressed = !!(event as PointerEvent).buttons;
    if (!host || !isElement(originOf(event))) return;
    const path = event.composedPath();
    if (path.includes(host)) {
      event.stopImmediatePropagation();
      for (const node of path) this.#listeners.get(node)?.[event.type]?.(event as never);
    } else if (isLeavingFor(host, event) || this.onAppEvent?.(event)) event.stopImmediatePropagation();
  }
}

/** A menu must not learn that focus or the pointer has left it for the panel, or it would shut before it can be picked from. */
const isLeavingFor = (host: Element, event: Event): boolean =>
  /^(blur|(focus|pointer|mouse)out|(pointer|mouse)leave)$/.test(event.type) &&
  (event as FocusEvent).relatedTarget === host;
