import { html } from '../../../dom/elements.js';
import { originOf } from '../../../dom/events.js';
import { isHashAway } from '../../address.js';
import type { InputContext } from './context.js';

/**
 * Lets the app route a link in a formatted body. To a listener on the document, a click in the shadow root seems to be
 * on the host, so the click is made again on a twin of the link that the page can see.
 */
export function routeLinks({ screen, options, guard, signal }: InputContext): void {
  const { host, layer } = screen.overlay;

  function onClick(event: MouseEvent): void {
    const link = originOf(event).closest<HTMLAnchorElement>('.rich a[href]');
    const isPlain = !(
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey ||
      event.defaultPrevented
    );
    if (!link || link.getRootNode() !== host.shadowRoot) return;
    event.stopPropagation();
    if (!isPlain || link.target || link.origin !== location.origin || link.hasAttribute('download')) return;
    event.preventDefault();
    const { navigate } = options;
    if (navigate) {
      if (isHashAway(link)) location.hash = link.hash;
      else guard(() => navigate(link.pathname + link.search + link.hash));
      return;
    }
    const twin = host.appendChild(html('a', { href: link.getAttribute('href') ?? '' }));
    twin.click();
    twin.remove();
  }

  layer.addEventListener('click', onClick, { signal });
}
