// A view transition draws its snapshots above the top layer, so the overlay has to be one of them.
import transitionStyles from '../../styles/view-transition.css';
import { hasLayout } from '../dom/layout.js';
import { isMatch } from '../dom/tree.js';

export const isInViewTransition = (): boolean => isMatch(document.documentElement, ':active-view-transition');

/** Skipping one before it is ready would reject a promise of the app's. */
function skipTransition(): void {
  const transition = (document as { activeViewTransition?: ViewTransition }).activeViewTransition;
  transition?.ready.then(
    () => transition.skipTransition(),
    () => {},
  );
}

/** Keeps the overlay above the page's view transitions until `signal` aborts. One that it cannot join is cut short. */
export function joinViewTransitions(host: Element, signal: AbortSignal): void {
  if (!hasLayout()) return;
  // Only the document's own style sheets can name a snapshot, and they do not reach a host in a shadow root.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(transitionStyles);
  document.adoptedStyleSheets.push(sheet);
  signal.addEventListener('abort', () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  });
  skipTransition();
  addEventListener('animationstart', () => host.getRootNode() !== document && skipTransition(), { signal });
}
