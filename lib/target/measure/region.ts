import { styleOf } from '../../dom/tree.js';
import type { Length, Region } from '../types.js';
import { type Box, heightOf, project, widthOf } from './box.js';
import { boxOf, scaleOf, seenBoxOf } from './measure.js';

const toPixels = (length: Length, whole: number): number =>
  typeof length === 'number' ? length : (Number.parseFloat(length) * whole) / 100;

/** Where a region is in the viewport. It is given in the element's own pixels, on what the element scrolls. */
function regionBoxOf(element: Element, { x, y, width, height }: Region): Box {
  const outer = boxOf(element);
  const [scaleX, scaleY] = scaleOf(element);
  const { overflow, direction } = styleOf(element);
  // What a map hides with `overflow: hidden`, such as its spare tiles, is no part of its size.
  const scrolls = /auto|scroll/.test(overflow);
  const hiddenWidth = scrolls ? element.scrollWidth - element.clientWidth : 0;
  const hiddenHeight = scrolls ? element.scrollHeight - element.clientHeight : 0;
  const whole = {
    width: widthOf(outer) / scaleX + hiddenWidth,
    height: heightOf(outer) / scaleY + hiddenHeight,
  };
  // Right to left, `scrollLeft` counts back from the right end.
  const left = toPixels(x, whole.width) - element.scrollLeft - (direction === 'rtl' ? hiddenWidth : 0);
  const top = toPixels(y, whole.height) - element.scrollTop;
  const own = {
    left,
    top,
    right: left + toPixels(width, whole.width),
    bottom: top + toPixels(height, whole.height),
  };
  return project(own, scaleX, scaleY, outer.left, outer.top);
}

/** The box that is to be lit: a region of an element, or with none all that a person sees of it. */
export function litBoxOf(element: Element, region: Region | undefined): Box | undefined {
  const whole = seenBoxOf(element);
  return whole && region ? regionBoxOf(element, region) : whole;
}
