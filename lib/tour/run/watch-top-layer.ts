import { ancestors, isOwnElement } from '../../dom/tree.js';
import { closedFullScreen, isOwnFullScreen, leaveFullScreen } from '../../overlay/full-screen.js';

/** Toasts and panels live near the root of a page, and not among the rows of its lists. */
const MOST_SEARCHED = 1000;
const LONGEST_LIST = 200;

/**
 * Calls `onOpen` when the page puts something in the top layer, where it lies above the overlay.
 * A `toggle` stays within its own root, so open shadow roots are listened to, those that come later too.
 */
export function watchTopLayer(signal: AbortSignal, onOpen: () => void): (root: Node) => void {
  // A popover inside the label belongs above the overlay.
  const onToggle = (event: Event): unknown =>
    (event as ToggleEvent).newState === 'open' &&
    !ancestors(event.target as Element).some(isOwnElement) &&
    onOpen();
  const onFullScreen = (): void => {
    // A frame would keep every click to itself, even one on the label above it.
    if ('contentWindow' in (closedFullScreen() ?? {})) leaveFullScreen();
    if (!isOwnFullScreen()) onOpen();
  };
  addEventListener('fullscreenchange', onFullScreen, { capture: true, signal });
  const heard = new WeakSet<Node>();
  const arrivals = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(search);
  });
  signal.addEventListener('abort', () => arrivals.disconnect());

  /** Breadth first and bounded, so that a large page costs no more than a small one. */
  function search(node: Node): void {
    const queue = [node as Element];
    for (const { shadowRoot, children = [] } of queue) {
      if (shadowRoot) hear(shadowRoot);
      if (children.length <= LONGEST_LIST && queue.length < MOST_SEARCHED) queue.push(...children);
    }
  }

  function hear(root: Node): void {
    // The editor stays above a tour on purpose.
    const isOurs = 'host' in root && isOwnElement(root.host as Element);
    if (heard.has(root) || isOurs || signal.aborted) return;
    heard.add(root);
    root.addEventListener('toggle', onToggle, { capture: true, signal });
    arrivals.observe(root, { childList: true, subtree: true });
    search(root);
  }

  return hear;
}
