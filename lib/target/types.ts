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
