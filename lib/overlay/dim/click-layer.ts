import { html } from '../../dom/elements.js';
import { clipTo, createHoleMask } from './hole-mask.js';
import { type Hole, pathOf, pathsByLayer } from './holes.js';

export interface ClickLayer {
  element: HTMLElement;
  set(holes: Hole[], catches: { dim: boolean; holes: boolean }): void;
}

/**
 * The unseen elements that take clicks: one on the dim and one in the holes. Where neither is, a click is the
 * page's own. They take their shape at once, so a click never depends on how far the morph has come.
 */
export function createClickLayer(): ClickLayer {
  const inHoles = html('div', { class: 'fill catcher', 'data-area': 'hole' });
  const offPopups = createHoleMask(inHoles);
  const holesOnly = html('div', { class: 'fill' }, offPopups.element);
  const onDim = html('div', { class: 'fill catcher', 'data-area': 'overlay' });
  const mask = createHoleMask(onDim);
  return {
    element: html('div', { class: 'fill' }, holesOnly, mask.element),
    set(holes, catches) {
      const paths = pathsByLayer(holes);
      mask.cut(paths);
      offPopups.cut(holes.filter(({ isPopup }) => isPopup).map(pathOf));
      onDim.hidden = !catches.dim;
      inHoles.hidden = !catches.holes || !holes.length;
      // Under the one on the dim it needs no shape of its own.
      holesOnly.style.clipPath = catches.dim ? '' : clipTo(paths.join(''));
    },
  };
}
