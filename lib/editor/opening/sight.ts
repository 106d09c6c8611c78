import { interiorOf, isOwnElement } from '../../dom/tree.js';

/** Whether each element was drawn at one moment. One that was not on the page has no entry. */
export type Sight = WeakMap<Element, boolean>;

/** Tells what is drawn now. It looks again only when the page has changed. */
export class Lookout {
  #sight: Sight | undefined;
  readonly #observer = new MutationObserver(() => (this.#sight = undefined));

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** `isFresh` also sees what has changed with no change of markup, as a popover does. */
  look(isFresh = false): Sight {
    if (this.#observer.takeRecords().length || isFresh) this.#sight = undefined;
    this.#sight ??= this.#fill(new WeakMap(), document);
    return this.#sight;
  }

  #fill(sight: Sight, root: Document | ShadowRoot): Sight {
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
    for (const element of root.querySelectorAll('*')) {
      sight.set(element, isDrawn(element));
      const interior = !isOwnElement(element) && interiorOf(element);
      if (interior) this.#fill(sight, interior);
    }
    return sight;
  }
}

/** An accordion may fold a section to no height, and a drawer may wait unseen. */
export const isDrawn = (element: Element): boolean =>
  (element.checkVisibility?.({ visibilityProperty: true }) ?? !!element.getClientRects().length) &&
  !(
    element.clientHeight === 0 &&
    element.scrollHeight > 0 &&
    getComputedStyle(element).overflowY !== 'visible'
  );
