import { setAttributes, setStyles } from '../../dom/elements.js';
import type { Label } from './label.js';
import type { Size } from './middleware.js';

/** Text shrinks to no less than this share of its size, which the reader may have chosen, and to no fewer pixels. */
const LEAST_SCALE = 0.85;
const LEAST_TEXT_SIZE = 12;
const SIZE_STEP = 0.5;

/** In ems. About two short lines: with less, a label is better over its target than beside it. */
const LEAST_TEXT_HEIGHT = 3;
const LEAST_WIDTH = 14;

export interface Fitter {
  /** Whether the label, or its text, has changed size since it was fitted. */
  isResized(): boolean;
  /** The label's natural and least sizes in a view. It is measured again only after a change. */
  measure(view: Size): { natural: Size; least: Size };
  /** Holds the label to this room, and returns its size there. As a strip, its buttons are beside its text. */
  fit(room: Size, isStrip?: boolean): Size;
}

const overflows = (text: HTMLElement): boolean => text.scrollHeight > text.clientHeight + 1;

const fontSizeOf = (text: HTMLElement): number => Number.parseFloat(getComputedStyle(text).fontSize);

/** Text that would scroll even at its smallest keeps its full size. */
function shrink(text: HTMLElement): void {
  const full = fontSizeOf(text);
  const least = Math.max(LEAST_TEXT_SIZE, full * LEAST_SCALE);
  for (let size = full - SIZE_STEP; overflows(text) && size >= least; size -= SIZE_STEP)
    setStyles(text, { 'font-size': size });
  if (overflows(text)) setStyles(text, { 'font-size': undefined });
}

/** Ends text that scrolls above the line that its lower edge would cut. */
function endAtWholeLine(text: HTMLElement): void {
  const { top, height } = text.getBoundingClientRect();
  const scale = height / text.offsetHeight;
  const range = new Range();
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let end = 0;
  while (walker.nextNode()) {
    range.selectNode(walker.currentNode);
    for (const line of range.getClientRects()) {
      const bottom = (line.bottom - top) / scale + text.scrollTop;
      if (bottom <= text.offsetHeight) end = Math.max(end, bottom);
    }
  }
  // Further from the edge than a blank line, it is not text that is cut, but a picture or the user's own content.
  if (end && text.offsetHeight - end < LEAST_TEXT_HEIGHT * fontSizeOf(text))
    setStyles(text, { 'max-height': Math.min(text.offsetHeight, Math.ceil(end) + 1) });
}

export function createFitter({ element, text, footer }: Label): Fitter {
  let sizes: ReturnType<Fitter['measure']>;
  let measuredFor = '';
  let fittedTo = '';
  let fittedKey = '';
  let fittedSize: Size;

  const size = (): Size => ({ width: element.offsetWidth, height: element.offsetHeight });
  const key = (): string => `${element.offsetWidth} ${element.offsetHeight} ${text.scrollHeight}`;
  const holdTo = ({ width, height }: Size, isStrip = false): void => {
    element.toggleAttribute('data-strip', isStrip);
    setStyles(element, { '--_room-width': width, '--_room-height': height });
    setStyles(text, { 'font-size': undefined, 'max-height': undefined });
  };
  const markMore = (): unknown =>
    text.toggleAttribute('data-more', text.scrollHeight - text.scrollTop > text.clientHeight + 4);
  text.addEventListener('scroll', markMore);

  return {
    isResized: () => key() !== fittedKey,
    measure(view) {
      const viewKey = `${view.width} ${view.height}`;
      if (viewKey === measuredFor && key() === fittedKey) return sizes;
      measuredFor = viewKey;
      fittedTo = '';
      holdTo(view);
      const natural = size();
      const em = fontSizeOf(text);
      const height = natural.height - Math.max(0, text.clientHeight - LEAST_TEXT_HEIGHT * em);
      sizes = { natural, least: { width: Math.min(LEAST_WIDTH * em, natural.width), height } };
      return sizes;
    },
    fit(room, isStrip) {
      const isNarrowed = room.width < sizes.natural.width;
      const isSqueezed = isNarrowed || room.height < sizes.natural.height;
      const roomKey = isSqueezed ? `${room.width} ${room.height} ${isStrip}` : measuredFor;
      if (roomKey !== fittedTo) {
        if (isSqueezed || fittedTo) holdTo(room, isStrip);
        fittedTo = roomKey;
        if (text.matches('.shrink')) shrink(text);
        // Text that scrolls must be within reach of the keyboard.
        setAttributes(text, { tabindex: overflows(text) && '0' });
        if (overflows(text)) endAtWholeLine(text);
        markMore();
        const buttons = [...footer.querySelectorAll('button')];
        // The rules for wrapped buttons would keep them wrapped.
        footer.removeAttribute('data-wrapped');
        footer.toggleAttribute('data-wrapped', buttons[0]?.offsetTop !== buttons.at(-1)?.offsetTop);
        fittedKey = key();
        fittedSize = size();
      }
      return fittedSize;
    },
  };
}
