import type { Drag } from './drag.js';

/** A touch becomes a drag once it has gone this far, and twice as far across as up or down. */
const DRAG_PIXELS = 8;
/** A drag that ends this far across is a swipe. */
const SWIPE_PIXELS = 48;
/** Where a swipe leads nowhere, the step goes only this share of the finger's way. */
const RESISTED_SHARE = 0.25;

/** Dragging sideways means something else in a field, in what scrolls that way, and in what has claimed it with `touch-action`. */
export function usesDrags(node: HTMLElement, step: HTMLElement): boolean {
  const { overflowX, touchAction } = getComputedStyle(node);
  return (
    node.matches('input,textarea,select,[contenteditable],[role=slider],[draggable=true],[controls]') ||
    (node.scrollWidth > node.clientWidth && /auto|scroll/.test(overflowX)) ||
    (!/auto|manipulation|pan-x/.test(touchAction) && touchAction !== getComputedStyle(step).touchAction)
  );
}

export interface SwipeRules {
  /** The step that a touch would drag, or nothing to ignore it. */
  stepUnder(event: Event): HTMLElement | undefined;
  follow(step: HTMLElement): Drag;
  /** Whether there is a step to go to that way. */
  leadsOn(isOnward: boolean): boolean;
  /** Resolves when the move is made or refused. */
  onSwipe(isOnward: boolean): Promise<void>;
}

/** Lets a finger drag the current step sideways over `surface`, and reports each swipe. */
export function watchSwipes(surface: HTMLElement, rules: SwipeRules): void {
  let touch: { start: PointerEvent; step: HTMLElement; drag?: Drag } | undefined;
  const isOnward = (across: number): boolean =>
    across < 0 === (getComputedStyle(surface).direction === 'ltr');

  function letGo(move?: Promise<void>): void {
    touch?.drag?.release(move);
    touch = undefined;
  }

  surface.addEventListener('pointerdown', (start) => {
    // A second finger makes it a pinch.
    letGo();
    const step = start.pointerType === 'touch' && start.isPrimary && rules.stepUnder(start);
    if (step) touch = { start, step };
  });
  surface.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (pointerId !== touch?.start.pointerId) return;
    const across = clientX - touch.start.clientX;
    if (Math.abs(across) > Math.max(DRAG_PIXELS, 2 * Math.abs(clientY - touch.start.clientY)))
      touch.drag ??= rules.follow(touch.step);
    touch.drag?.moveTo(rules.leadsOn(isOnward(across)) ? across : across * RESISTED_SHARE);
  });
  // Left to Chrome, a quick swipe starts an unseen fling, and the next tap only stops that.
  surface.addEventListener(
    'touchmove',
    (event) => event.cancelable && touch?.drag && event.preventDefault(),
    {
      passive: false,
    },
  );
  surface.addEventListener('pointerup', ({ pointerId, clientX }) => {
    if (pointerId !== touch?.start.pointerId) return;
    const across = clientX - touch.start.clientX;
    // The step may have changed under the finger.
    const isSwipe = touch.drag && Math.abs(across) >= SWIPE_PIXELS && touch.step.hasAttribute('current');
    letGo(isSwipe ? rules.onSwipe(isOnward(across)) : undefined);
  });
  surface.addEventListener('pointercancel', () => letGo());
}
