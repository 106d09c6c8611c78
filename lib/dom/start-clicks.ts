import { isElement } from './is-element.js';

const START = 'data-footlight-start';

/** Calls `start` at each click on an element that names one of these tours. Other names may be another script's. */
export function hearStartClicks(
  ids: ReadonlySet<string>,
  start: (id: string) => unknown,
  signal?: AbortSignal,
): void {
  const idOf = (element: Element): string => element.getAttribute(START) ?? '';
  function onClick(event: MouseEvent): void {
    const starter = event.composedPath().find((node) => isElement(node) && ids.has(idOf(node)));
    if (!isElement(starter)) return;
    // A button may also shut the popover or the dialog that holds it.
    if (starter.matches('a,button:not([popovertarget],[commandfor])')) event.preventDefault();
    // A menu that holds the button shuts first.
    setTimeout(start, 0, idOf(starter));
  }
  addEventListener('click', onClick, { capture: true, ...(signal && { signal }) });
}
