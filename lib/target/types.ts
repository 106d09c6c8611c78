import type { SCROLL_BEHAVIORS, SCROLL_BLOCKS } from '../shared/choices.js';

/**
 * One way to find an element: a selector, the element, a ref, or a function.
 * In a selector, `a >>> b` enters a shadow root or a same-origin frame, and `text/Save` finds by text.
 */
export type SingleTarget =
  | string
  | Element
  | {
      /** A ref's element, read each time it is needed. */
      readonly current: Element | null | undefined;
    }
  | (() => Element | null | undefined);

/** A way to find an element, or a list of them to try in order. */
export type Target = SingleTarget | readonly SingleTarget[];

/** Pixels, or a share of the target such as `'50%'`. */
export type Length = number | `${number}%`;

/** A part of a target, from its top left corner, in its own CSS pixels. */
export interface Region {
  /** The left edge. */
  x: Length;
  /** The top edge. */
  y: Length;
  /** From the left edge to the right. */
  width: Length;
  /** From the top edge to the bottom. */
  height: Length;
}

/** How a target is scrolled into view. */
export interface ScrollOptions {
  /** `auto` follows the page's `scroll-behavior`. With reduced motion it is always instant. @default 'instant' */
  behavior?: (typeof SCROLL_BEHAVIORS)[number];
  /** Where in the view the target goes. @default the middle, and only if it is not in view */
  block?: (typeof SCROLL_BLOCKS)[number];
  /** Pixels to keep between the target and the top and foot of the view. @default 0 */
  margin?: number;
}
