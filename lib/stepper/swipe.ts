/** A swipe is this long, and twice as wide as it is tall. */
const SWIPE_PIXELS = 48;

/** Dragging sideways means something else in a field, or in what scrolls that way. */
const usesDrags = (node: HTMLElement): boolean =>
  node.matches?.('input,textarea,select,[contenteditable]') ||
  (node.scrollWidth > node.clientWidth && /auto|scroll/.test(getComputedStyle(node).overflowX));

/** Reports each sideways swipe over `surface`. `pathOf` gives what a touch is on, or nothing to ignore it. */
export function watchSwipes(
  surface: HTMLElement,
  pathOf: (event: Event) => HTMLElement[],
  onSwipe: (isOnward: boolean) => void,
): void {
  let start: PointerEvent | undefined;
  const sideways = ({ clientX, clientY }: Touch | PointerEvent): number =>
    start && Math.abs(clientX - start.clientX) > 2 * Math.abs(clientY - start.clientY)
      ? clientX - start.clientX
      : 0;

  surface.addEventListener('pointerdown', (event) => {
    const path = event.pointerType === 'touch' && event.isPrimary ? pathOf(event) : [];
    start = path.length && !path.some(usesDrags) ? event : undefined;
  });
  // Left to Chrome, a quick swipe starts an unseen fling, and the next tap only stops that.
  surface.addEventListener(
    'touchmove',
    (event) => event.cancelable && event.touches[0] && sideways(event.touches[0]) && event.preventDefault(),
    { passive: false },
  );
  surface.addEventListener('pointerup', (event) => {
    const across = event.pointerId === start?.pointerId ? sideways(event) : 0;
    if (Math.abs(across) >= SWIPE_PIXELS)
      onSwipe(across < 0 === (getComputedStyle(surface).direction === 'ltr'));
  });
}
