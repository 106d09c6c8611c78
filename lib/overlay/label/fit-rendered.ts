import { setStyles } from '../../dom/elements.js';
import type { Fitter } from './fit.js';
import type { Size } from './middleware.js';
import type { RenderedLabel } from './rendered.js';

/** In pixels. With less room than this beside its target, a label is better over it. */
const LEAST: Size = { width: 260, height: 200 };

/** Holds the user's node to the room that there is. It is left as it is while it fits. */
export function createRenderedFitter(label: RenderedLabel): Fitter {
  const { element, frame } = label;
  let sizes: ReturnType<Fitter['measure']>;
  let measuredFor = '';
  let fittedTo = '';
  let fittedKey = '';
  let fittedArrow: HTMLElement | null = null;
  let narrowed: [style: CSSStyleDeclaration, before: Record<string, string>][] = [];

  const size = (): Size => ({ width: frame.offsetWidth, height: frame.offsetHeight });
  const key = (): string =>
    `${frame.offsetWidth} ${frame.offsetHeight} ${frame.matches('.short') && element.scrollHeight}`;

  /** A framework's card is inside the node, where no rule of ours reaches, and may have a width of its own. */
  function narrowInside(parent: Element): void {
    for (const child of parent.children) {
      if (!(child instanceof HTMLElement) || child.offsetWidth <= parent.clientWidth) continue;
      const held = { 'max-width': '100%', 'min-width': '0', 'box-sizing': 'border-box' };
      const before = Object.keys(held).map((name) => [name, child.style.getPropertyValue(name)]);
      narrowed.push([child.style, Object.fromEntries(before)]);
      setStyles(child, held);
      if (getComputedStyle(child).overflowX === 'visible') narrowInside(child);
    }
  }

  function holdTo({ width, height }: Size): void {
    for (const [style, before] of narrowed) setStyles({ style } as ElementCSSInlineStyle, before);
    narrowed = [];
    const { scrollTop } = element;
    frame.classList.remove('narrow', 'short');
    setStyles(frame, { '--_room-width': width, '--_room-height': height });
    if (frame.classList.toggle('narrow', frame.offsetWidth > width)) narrowInside(element);
    if (frame.classList.toggle('short', frame.offsetHeight > height)) element.scrollTop = scrollTop;
  }

  return {
    isResized: () => key() !== fittedKey || label.arrow !== fittedArrow,
    measure(view) {
      const viewKey = `${view.width} ${view.height}`;
      fittedArrow = label.arrow;
      // Until it is placed, the arrow must add nothing to the size.
      if (fittedArrow) setStyles(fittedArrow, { position: 'absolute' });
      if (viewKey === measuredFor && key() === fittedKey) return sizes;
      measuredFor = fittedTo = viewKey;
      holdTo(view);
      const natural = size();
      const least = {
        width: Math.min(LEAST.width, natural.width),
        height: Math.min(LEAST.height, natural.height),
      };
      sizes = { natural, least };
      return sizes;
    },
    fit(room) {
      const isSqueezed = room.width < sizes.natural.width || room.height < sizes.natural.height;
      const roomKey = isSqueezed ? `${room.width} ${room.height}` : measuredFor;
      if (roomKey !== fittedTo) holdTo(room);
      fittedTo = roomKey;
      fittedKey = key();
      return size();
    },
  };
}
