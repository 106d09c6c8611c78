import { frameOf, isElement, lineage, renderedChildren, styleOf } from './tree.js';

/** Events after which something may have moved, appeared, or entered the top layer. */
const STIRS =
  'scroll load toggle close focusin slotchange transitionrun transitionend animationstart animationend';

/** An animation's first frame can leave things where they were. */
const STILL_FRAMES = 2;

export interface Watcher {
  /** Runs frames until nothing changes. */
  wake(): void;
  /** Says which elements matter now. */
  observe(elements: Element[]): void;
}

/** The documents and shadow roots that some elements are in. Events and mutations stay within each. */
export const rootsOf = (elements: Element[]): Set<Node> =>
  new Set([document, ...elements.flatMap(lineage).map((element) => element.getRootNode())]);

/**
 * Calls `onFrame` on each frame while it reports a change, then sleeps until the page stirs.
 * All of it ends when `signal` aborts.
 */
export function watch(onFrame: () => boolean, signal: AbortSignal): Watcher {
  let watched: Element[] = [];
  let observing: AbortController | undefined;
  let tripwires: IntersectionObserver[] = [];
  let frame = 0;
  let stillFrames = 0;

  function wake(): void {
    stillFrames = 0;
    if (!signal.aborted) frame ||= requestAnimationFrame(run);
  }

  function run(): void {
    stillFrames = onFrame() ? 0 : stillFrames + 1;
    if (signal.aborted) return;
    frame = stillFrames < STILL_FRAMES ? requestAnimationFrame(run) : 0;
    if (frame) return;
    clearTripwires();
    for (const element of watched) setTripwire(element);
  }

  function clearTripwires(): void {
    for (const tripwire of tripwires) tripwire.disconnect();
    tripwires = [];
  }

  /**
   * `element.animate()` and layout shifts fire no event. An observer whose root is fitted just inside
   * the element sees any move as a change in their overlap. Its first report gives the overlap to watch.
   */
  function setTripwire(element: Element, overlap?: number): void {
    const root = element.ownerDocument;
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = root.scrollingElement ?? root.documentElement;
    const insets = [top, clientWidth - right, clientHeight - bottom, left];
    const rootMargin = insets.map((inset) => `${-Math.floor(inset) - 1}px`).join(' ');
    const threshold = [-1e-4, 1e-4].map((margin) => Math.min(1, Math.max(0, (overlap ?? 0) + margin)));
    const tripwire = new IntersectionObserver(
      (entries) => {
        const { intersectionRatio, boundingClientRect: now } = entries.at(-1) as IntersectionObserverEntry;
        if (!tripwires.includes(tripwire)) return;
        if (overlap === undefined) {
          tripwire.disconnect();
          setTripwire(element, intersectionRatio);
          if (now.left !== left || now.top !== top) wakeIfChanged();
        } else if (intersectionRatio !== overlap) wake();
      },
      { root, rootMargin, threshold },
    );
    tripwire.observe(element);
    tripwires.push(tripwire);
  }

  /** Under zoom, observers and rectangles can disagree for good, so a difference alone must not wake. */
  function wakeIfChanged(): void {
    if (onFrame()) wake();
  }

  function observe(elements: Element[]): void {
    const next = [...new Set(elements.flatMap(withProxies))];
    if (observing && next.length === watched.length && next.every((element, at) => element === watched[at]))
      return;
    watched = next;
    observing?.abort();
    observing = new AbortController();
    const options = { capture: true, passive: true, signal: observing.signal };
    const mutations = new MutationObserver(wake);
    const sizes = new ResizeObserver(wake);
    for (const root of rootsOf(watched)) {
      mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const type of STIRS.split(' ')) root.addEventListener(type, wake, options);
    }
    for (const element of watched) sizes.observe(element, { box: 'border-box' });
    for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, wake, options);
    observing.signal.addEventListener('abort', () => {
      mutations.disconnect();
      sizes.disconnect();
    });
    wake();
  }

  signal.addEventListener('abort', () => {
    observing?.abort();
    cancelAnimationFrame(frame);
    clearTripwires();
  });
  return { wake, observe: (elements) => signal.aborted || observe(elements) };
}

/** An element, and those whose boxes move for it: its frames, and its children if it has no box. */
function withProxies(element: Element): Element[] {
  const frame = frameOf(element);
  const children = styleOf(element).display === 'contents' ? renderedChildren(element).filter(isElement) : [];
  return [element, ...children.flatMap(withProxies), ...(frame ? withProxies(frame) : [])];
}
