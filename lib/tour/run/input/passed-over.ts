// In a view transition, and over a canvas or a video in full screen, the overlay is seen but no pointer hits it.
import { capture } from '../../../dom/events.js';
import { closedFullScreen } from '../../../overlay/full-screen.js';
import { isInViewTransition } from '../../../overlay/view-transitions.js';
import { type InputContext, isInOverlay } from './context.js';

/** Gives such a press to the button that it is over, and keeps it from the dimmed page. */
export function catchPassedPresses(context: InputContext): void {
  const { screen, signal } = context;

  function onPress(event: MouseEvent): void {
    const { type, detail, clientX: x, clientY: y } = event;
    const { overlay, shown, usable } = screen;
    const isByPointer = event.isTrusted && (type !== 'click' || detail > 0);
    const isPassedOver = (isInViewTransition() || closedFullScreen()) && !isInOverlay(context, event);
    if (!isByPointer || !isPassedOver || !overlay.dialog) return;
    const isUnder = (element: Element): boolean => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return x >= left && x < right && y >= top && y < bottom;
    };
    const isForPage = shown?.step.overlay === false || (usable.length > 0 && overlay.isInHole(x, y));
    if (isForPage && !isUnder(overlay.dialog)) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    if (type !== 'click') return;
    const controls = [overlay.layer, overlay.host].flatMap((root) => [
      ...root.querySelectorAll<HTMLElement>('button,a'),
    ]);
    controls.findLast(isUnder)?.click();
  }

  for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick'] as const)
    capture(window, type, onPress, signal);
}
