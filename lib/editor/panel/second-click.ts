import { html, setStyles } from '../../dom/elements.js';
import type { Shield } from '../shield.js';

/** The longest time between the halves of a double click, in milliseconds. */
const DOUBLE_CLICK = 500;

/**
 * Takes the second half of a double click whose first half has taken its button away. It would fall on whatever is there
 * now, such as the app while a target is being picked.
 */
export function catchSecondClicks(panel: HTMLElement, shield: Shield): void {
  const cover = html('div', { class: 'second-click' });
  shield.on(cover, { pointerdown: (event) => event.preventDefault(), pointerout: () => cover.remove() });
  shield.on(panel, {
    click: (event) => {
      const { clientX: x, clientY: y, detail } = event;
      const button = (event.composedPath() as Element[]).find(({ localName }) => localName === 'button');
      const now = panel.isConnected && (panel.getRootNode() as ShadowRoot).elementFromPoint(x, y);
      if (!detail || !button || now === false || button.contains(now)) return;
      setStyles(cover, { left: x, top: y });
      panel.after(cover);
      cover.animate([], DOUBLE_CLICK).onfinish = () => cover.remove();
    },
  });
}
