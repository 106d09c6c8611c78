import { isWithin } from '../../../dom/tree.js';
import type { InputContext } from './context.js';

/** A locked pointer sends every click to one element. It is released while that element is under the dim. */
export function releasePointer({ screen: { shown, usable } }: InputContext, page: Document): void {
  const locked = page.pointerLockElement;
  if (!locked || !shown || shown.step.overlay === false) return;
  // For an element in a shadow root, the document names the host.
  const isUsable =
    isWithin(locked, usable) || usable.some((element) => isWithin(element, [locked]) && locked.shadowRoot);
  if (!isUsable) page.exitPointerLock();
}
