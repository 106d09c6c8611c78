// focus-trap keeps Tab among the label and the usable targets. This fits it to a page that is somebody else's.
import { createFocusTrap, type FocusTrap } from 'focus-trap';
import { originOf } from '../../../dom/events.js';
import { isElement } from '../../../dom/is-element.js';
import {
  isFlat,
  isUncheckedRadio,
  searchOptions,
  tabContainersIn,
  tabStopAfter,
  tabStopsIn,
} from '../../../dom/tab-stops.js';
import { ancestors, focusedElement, isWithin } from '../../../dom/tree.js';
import { isAlike } from '../../../shared/objects.js';

/** WebKitGTK reports the key of Shift+Tab as "Unidentified". */
export const isTabKey = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab');

/** Controls whose parts are Tab stops that no script can see. */
const hasInnerStops = (element: Element): boolean =>
  element.matches('audio,video,input:is([type^=date],[type=time],[type=month],[type=week])');

function hasPositiveStop(area: Element, isKnownFlat: boolean): boolean {
  const isPositive = (element: Element): boolean => (element as HTMLElement).tabIndex > 0;
  const mayHave = !isKnownFlat || [area, ...area.querySelectorAll('[tabindex]')].some(isPositive);
  return mayHave && tabStopsIn(area).some(isPositive);
}

/**
 * What focus-trap is given as its `document`. On the real one it would hear Tab only after the page's own trap had
 * acted on it, and never in a frame. The tour takes the key at each window, and hands it on through this.
 */
class KeyRelay implements Pick<Document, 'activeElement'> {
  readonly #listeners = new Set<(event: KeyboardEvent) => void>();

  get activeElement(): Element | null {
    return focusedElement();
  }

  addEventListener(type: string, listener: (event: KeyboardEvent) => void): void {
    if (type === 'keydown') this.#listeners.add(listener);
  }

  removeEventListener(_type: string, listener: (event: KeyboardEvent) => void): void {
    this.#listeners.delete(listener);
  }

  relay(event: KeyboardEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}

/** The trap is held from a Tab until `release`, or until `signal` aborts. */
export class TabTrap {
  readonly #keys = new KeyRelay();
  readonly #search = searchOptions(true);
  /** When what it has focused is removed, focus-trap searches again, where its errors could not be caught. */
  readonly #removals = new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => [...removedNodes].some(isElement))) this.release();
  });
  readonly #trap: FocusTrap;
  #containers: Element[] = [];

  /** `fallback` takes focus when there is no Tab stop at all. */
  constructor(
    private readonly fallback: () => HTMLElement,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', this.release);
    this.#trap = createFocusTrap([], {
      document: this.#keys as Pick<Document, 'activeElement'> as Document,
      // On the shared stack it would pause the app's own trap, which moves focus when it goes on.
      trapStack: [],
      tabbableOptions: this.#search,
      fallbackFocus: fallback,
      initialFocus: false,
      delayInitialFocus: false,
      escapeDeactivates: false,
      returnFocusOnDeactivate: false,
      isKeyForward: (event) => !event.shiftKey,
      isKeyBackward: (event) => event.shiftKey,
    });
  }

  /** Moves focus on from an element, which had it when the key went down or has been given it since. */
  onTab(event: KeyboardEvent, wanted: Element[], from: Element): void {
    const areas = outermost(wanted);
    const areFlat = areas.every(isFlat);
    const containers = areFlat ? areas : areas.flatMap(tabContainersIn);
    // focus-trap goes by the event's own element, and leaves all but the last stop of a container to the browser.
    const isUntouched = !event.defaultPrevented && from === originOf(event) && from === focusedElement();
    // focus-trap throws on a positive `tabindex` among several containers. It miscounts the stops of these controls,
    // and of a container that holds the next.
    if (
      !isUntouched ||
      hasInnerStops(from) ||
      isUncheckedRadio(from) ||
      containers.some((container, at) => isWithin(containers[at + 1], [container])) ||
      areas.some((area) => hasPositiveStop(area, areFlat))
    ) {
      this.#moveByOrder(event, from, areas);
      return;
    }
    Object.assign(this.#search, searchOptions(areFlat || containers.every(isFlat)));
    if (!isAlike(containers, this.#containers)) this.#hold(containers);
    this.#keys.relay(event);
  }

  #hold(containers: Element[]): void {
    this.#containers = containers;
    this.#removals.disconnect();
    for (const container of containers) this.#removals.observe(container, { subtree: true, childList: true });
    this.#trap.updateContainerElements(containers as HTMLElement[]).activate();
  }

  readonly release = (): void => {
    this.#containers = [];
    this.#removals.disconnect();
    this.#trap.deactivate();
  };

  #moveByOrder(event: KeyboardEvent, focused: Element, areas: Element[]): void {
    const wrapped = areas.flatMap(tabStopsIn).at(event.shiftKey ? -1 : 0);
    const next = tabStopAfter(focused, areas, event.shiftKey) ?? wrapped ?? this.fallback();
    if (hasInnerStops(focused) && !event.defaultPrevented) {
      // The browser walks the control's own stops, and is steered only when focus leaves it.
      setTimeout(() => this.signal.aborted || focusedElement() === focused || next.focus());
      return;
    }
    event.preventDefault();
    next.focus();
    // A field reached by Tab has its text selected.
    if (next.localName === 'input') (next as HTMLInputElement).select();
  }
}

/** An area inside another adds no stops. The overlay's is the exception: it is left out of any that holds it. */
function outermost([overlay, ...others]: Element[]): Element[] {
  const distinct = [...new Set(others)];
  return [overlay as Element, ...distinct.filter((area) => !isWithin(ancestors(area)[1], distinct))];
}
