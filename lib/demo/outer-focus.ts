import type { FocusState } from '../actions/focus.js';
import { capture, originOf } from '../dom/events.js';
import { isElement } from '../dom/is-element.js';
import { focusedElement } from '../dom/tree.js';

/** Focus that comes within this many ms of the person's press, or of its leaving an element, is due to that. */
const CAUSE_TIME = 500;

/**
 * Hands focus back to the page around the frame, when the app takes it in answer to a demo, as a dialog does.
 * A page of another origin cannot be reached.
 */
export function returnOuterFocus(state: FocusState, isPlaying: () => boolean, signal: AbortSignal): void {
  const outer = window.frameElement?.ownerDocument.defaultView;
  if (!outer) return;
  let left: { element: Element; at: number } | undefined;
  let askedAt = -Infinity;
  const isRecent = (at: number): boolean => performance.now() - at < CAUSE_TIME;

  function onOuterBlur(event: FocusEvent): void {
    const element = originOf(event);
    if (isElement(element) && element !== window.frameElement) left = { element, at: performance.now() };
  }

  function giveBack(): void {
    const focused = focusedElement();
    if (focused && focused !== document.body) state.focused = focused;
    if (left && isRecent(left.at)) (left.element as HTMLElement).focus({ preventScroll: true });
    else outer?.focus();
  }

  function onFocus({ isTrusted, target }: FocusEvent): void {
    // The app's own call is still under way, so this waits for its end.
    if (isTrusted && target === window && isPlaying() && !isRecent(askedAt)) queueMicrotask(giveBack);
  }

  function noteAsked({ isTrusted }: Event): void {
    if (isTrusted) askedAt = performance.now();
  }

  capture(outer, 'blur', onOuterBlur, signal);
  capture(outer, 'keydown', (event) => event.key === 'Tab' && noteAsked(event), signal);
  capture(window, 'pointerdown', noteAsked, signal);
  capture(window, 'focus', onFocus, signal);
}
