import type { Session } from './session.js';

/**
 * Calls `onOpen` when the page puts something in the top layer, where it lies above the overlay.
 * A `toggle` stays within its own root, so every open shadow root is listened to, those that come later too.
 */
export function watchTopLayer({ overlay, signal }: Session, onOpen: () => void): (root: Node) => void {
  const onToggle = (event: Event): unknown => (event as ToggleEvent).newState === 'open' && onOpen();
  const heard = new WeakSet<Node>();
  const arrivals = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(search);
  });
  signal.addEventListener('abort', () => arrivals.disconnect());

  function search(node: Node): void {
    const walker = document.createTreeWalker(node, NodeFilter.SHOW_ELEMENT);
    for (let at: Node | null = node; at; at = walker.nextNode()) {
      const { shadowRoot } = at as Element;
      if (shadowRoot) hear(shadowRoot);
    }
  }

  function hear(root: Node): void {
    if (heard.has(root) || root === overlay.host.shadowRoot || signal.aborted) return;
    heard.add(root);
    root.addEventListener('toggle', onToggle, { capture: true, signal });
    arrivals.observe(root, { childList: true, subtree: true });
    search(root);
  }

  return hear;
}
