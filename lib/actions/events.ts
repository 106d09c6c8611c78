import { hasLayout } from '../dom/layout.js';

/** The window that an element is in. Its own constructors make events that its scripts recognise. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window;

/** An event's `view`. A test runner's stand-in for the window is refused as one. */
export const viewOf = (element: Element): Window | null => (hasLayout() ? windowOf(element) : null);

/** Sends `beforeinput` or `input`. Returns whether it went uncancelled. */
export function fireInput(
  element: Element,
  type: 'beforeinput' | 'input',
  init: InputEventInit = {},
): boolean {
  const { InputEvent } = windowOf(element);
  return element.dispatchEvent(
    new InputEvent(type, { bubbles: true, composed: true, cancelable: type !== 'input', ...init }),
  );
}

export function fireChange(element: Element): void {
  element.dispatchEvent(new (windowOf(element).Event)('change', { bubbles: true }));
}
