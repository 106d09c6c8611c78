import { setAttributes, setStyles } from '../../dom/elements.js';
import type { Label } from './label.js';
import type { Size } from './middleware.js';

/** Below this share of its size, text is not readable, and scrolls instead. */
const LEAST_SCALE = 0.6;
const SCALE_STEP = 0.05;

/** In ems. About two short lines: with less, a label is better over its target than beside it. */
const LEAST_TEXT_HEIGHT = 3;
const LEAST_WIDTH = 14;

export interface Fitter {
  /** Whether the label, or its text, has changed size since it was fitted. */
  isResized(): boolean;
  /** The label's natural and least sizes in a view. It is measured again only after a change. */
  measure(view: Size): { natural: Size; least: Size };
  /** Holds the label to this room, and returns its size there. */
  fit(room: Size): Size;
}

export function createFitter({ element, text }: Label): Fitter {
  let sizes: ReturnType<Fitter['measure']>;
  let measuredFor = '';
  let fittedTo = '';
  let fittedKey = '';
  let fittedSize: Size;

  const size = (): Size => ({ width: element.offsetWidth, height: element.offsetHeight });
  const key = (): string => `${element.offsetWidth} ${element.offsetHeight} ${text.scrollHeight}`;
  const overflows = (): boolean => text.scrollHeight > text.clientHeight + 1;
  const holdTo = ({ width, height }: Size): void => {
    setStyles(element, { '--_room-width': width, '--_room-height': height });
    setStyles(text, { 'font-size': undefined });
  };

  return {
    isResized: () => key() !== fittedKey,
    measure(view) {
      const viewKey = `${view.width} ${view.height}`;
      if (viewKey === measuredFor && key() === fittedKey) return sizes;
      measuredFor = viewKey;
      fittedTo = '';
      holdTo(view);
      const natural = size();
      const em = Number.parseFloat(getComputedStyle(text).fontSize);
      const height = natural.height - Math.max(0, text.clientHeight - LEAST_TEXT_HEIGHT * em);
      sizes = { natural, least: { width: Math.min(LEAST_WIDTH * em, natural.width), height } };
      return sizes;
    },
    fit(room) {
      const isNarrowed = room.width < sizes.natural.width;
      const isSqueezed = isNarrowed || room.height < sizes.natural.height;
      const roomKey = isSqueezed ? `${room.width} ${room.height}` : measuredFor;
      if (roomKey !== fittedTo) {
        if (isSqueezed || fittedTo) holdTo(room);
        fittedTo = roomKey;
        for (let scale = 1; text.matches('.shrink') && overflows() && scale > LEAST_SCALE; ) {
          scale -= SCALE_STEP;
          setStyles(text, { 'font-size': `${scale}em` });
        }
        // Text that scrolls must be within reach of the keyboard.
        setAttributes(text, { tabindex: overflows() && '0' });
        fittedKey = key();
        fittedSize = size();
      }
      return fittedSize;
    },
  };
}
