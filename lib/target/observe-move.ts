/** The least change in overlap that counts as a move. */
const SENSITIVITY = 1e-4;

/**
 * Calls `onMove` when an element moves with no event, as by `element.animate()`, and returns the clean-up.
 * An observer whose root is fitted just inside the element sees any move as a change in their overlap.
 * `onDoubt` means that it may have moved while the observer was set up. Under zoom it can seem so every time.
 */
export function observeMove(element: Element, onMove: () => void, onDoubt: () => void): () => void {
  const root = element.ownerDocument;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = root.scrollingElement ?? root.documentElement;
  const insets = [top, clientWidth - right, clientHeight - bottom, left];
  const rootMargin = insets.map((inset) => `${-Math.floor(inset) - 1}px`).join(' ');
  let observer: IntersectionObserver | undefined;

  function observe(overlap: number, onReport: (entry: IntersectionObserverEntry) => void): void {
    const threshold = [Math.max(0, overlap - SENSITIVITY), Math.min(1, overlap + SENSITIVITY)];
    observer?.disconnect();
    observer = new IntersectionObserver(
      (entries, source) => source === observer && entries.slice(-1).forEach(onReport),
      {
        root,
        rootMargin,
        threshold,
      },
    );
    observer.observe(element);
  }

  // The first report gives the overlap to watch.
  observe(0, ({ intersectionRatio: overlap, boundingClientRect: now }) => {
    observe(overlap, ({ intersectionRatio }) => intersectionRatio !== overlap && onMove());
    if (now.left !== left || now.top !== top) onDoubt();
  });
  return () => {
    observer?.disconnect();
    observer = undefined;
  };
}
