import { capture, originOf } from '../../../dom/events.js';
import { isMatch } from '../../../dom/tree.js';
import { type InputContext, isInOverlay } from './context.js';

/** The events by which a page learns that the person went elsewhere, and closes its menu or pulls focus back. */
const ISOLATED_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'contextmenu',
  'focus',
  'focusin',
  'blur',
  'focusout',
  'keydown',
  'keyup',
] as const;

/** A field that saves or validates on blur must hear of it; one that holds a list open must not. */
const FIELD =
  ':is(input,textarea,select,[contenteditable]):not([aria-expanded=true],[type=checkbox],[type=radio])';

/** Keeps what happens in the overlay from the page. Add it first: the tour's other listeners may end the tour. */
export function isolateEvents(context: InputContext): void {
  const { signal } = context;
  const { host } = context.screen.overlay;
  for (const type of ISOLATED_EVENTS) {
    // Custom content needs its events, so those are stopped on their way out.
    host.addEventListener(type, (event) => event.stopPropagation(), { signal, passive: true });
    capture(
      window,
      type,
      (event) => {
        const origin = originOf(event);
        const isLeavingForUs =
          /^(blur|focusout)$/.test(type) &&
          !isInOverlay(context, event) &&
          (event as FocusEvent).relatedTarget === host &&
          !isMatch(origin, FIELD);
        if (isLeavingForUs || origin.getRootNode?.() === host.shadowRoot) event.stopPropagation();
      },
      signal,
    );
  }
}
