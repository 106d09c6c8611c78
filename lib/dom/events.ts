/** The element on which an event happened, also inside an open shadow root. */
export const originOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Listens on a window, ahead of the page, until `signal` aborts. */
export function capture<Name extends keyof WindowEventMap>(
  view: Window,
  type: Name,
  listener: (event: WindowEventMap[Name]) => void,
  signal: AbortSignal,
): void {
  view.addEventListener(type, listener, { capture: true, signal });
}
