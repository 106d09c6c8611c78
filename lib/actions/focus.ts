// Focus for a script's actions. In a frame, real focus would be taken from a person who is using the page around it.
import { isFocusable } from 'tabbable';
import { ancestors, focusedElement, isFocusOutsideFrame } from '../dom/tree.js';
import { windowOf } from './events.js';
import { takesText } from './fields.js';

/** Where the actions have left focus, or would have. */
export interface FocusState {
  focused?: Element | undefined;
}

/** Sends only the events of a move of focus. */
function imitateMove(to: Element | undefined, state: FocusState): void {
  const from = state.focused?.isConnected ? state.focused : undefined;
  state.focused = to;
  if (from === to) return;
  for (const [type, element, relatedTarget = null] of [
    ['blur', from, to],
    ['focusout', from, to],
    ['focus', to, from],
    ['focusin', to, from],
  ] as const) {
    const init = { bubbles: type === 'focusin' || type === 'focusout', composed: true, relatedTarget };
    element?.dispatchEvent(new (windowOf(element).FocusEvent)(type, init));
  }
}

export function giveFocus(element: Element, state: FocusState, options = { preventScroll: true }): void {
  if (isFocusOutsideFrame()) imitateMove(element, state);
  else (element as HTMLElement).focus?.(options);
}

/** A press focuses the nearest thing that can take focus, and with none takes it from where it was. */
export function focusByPress(element: Element, state: FocusState): void {
  if (isFocusOutsideFrame()) {
    imitateMove(
      ancestors(element).find((candidate) => isFocusable(candidate)),
      state,
    );
    return;
  }
  for (const candidate of ancestors(element)) {
    // As after a real click, only a text field shows that it has focus.
    (candidate as HTMLElement).focus?.({ preventScroll: true, focusVisible: takesText(candidate) });
    if (candidate.matches(':focus') || focusedElement() === candidate) return;
  }
  (focusedElement() as HTMLElement | null)?.blur?.();
}

/** What has focus, unless that is the tour's own interface. */
export function focusOnPage(state: FocusState): Element | undefined {
  if (isFocusOutsideFrame()) return state.focused?.isConnected ? state.focused : undefined;
  const focused = focusedElement();
  return focused && !ancestors(focused).some(({ localName }) => localName === 'footlight-tour')
    ? focused
    : undefined;
}
