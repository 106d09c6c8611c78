// An editor or a grid uses Tab, and so does the app's focus trap. A framework runs both handlers from one listener, so
// they are told apart by what they did, and not by where they listen.
import { originOf } from '../../../dom/events.js';
import { tabStopAfter, tabStopsIn } from '../../../dom/tab-stops.js';
import { ancestors, focusedElement, isOwnElement } from '../../../dom/tree.js';
import { POPUP_ROLES } from '../../../target/popups/declared.js';

/** When Tab is cancelled on one of these and nothing comes of it, that is a trap with nowhere to go. */
const PLAIN_CONTROL = `a,button,input,select,summary,[role=button],[role=option],[role^=menuitem],${POPUP_ROLES}`;

/** Calls back when the page's handlers have all had an event that is still on its way down, with the node that cancelled it. */
function afterPage(event: Event, then: (canceller: EventTarget | undefined) => void): void {
  const path = event.composedPath();
  const over = new AbortController();
  let canceller: EventTarget | undefined;
  for (const node of path) {
    for (const capture of [true, false]) {
      const listener = (heard: Event): void => {
        if (heard !== event) return;
        if (event.defaultPrevented) canceller ??= node;
        if (event.cancelBubble || (!capture && node === path.at(-1))) then(canceller);
      };
      node.addEventListener(event.type, listener, { capture, signal: over.signal });
    }
  }
  setTimeout(() => over.abort());
}

/**
 * Lets the page have a Tab that is pressed in `area`. Then either the page has `used` it, or the tour is to `move`
 * focus on from an element.
 */
export function offerTab(
  event: KeyboardEvent,
  area: Element,
  { used, move }: { used(): void; move(from: Element): void },
): void {
  const origin = originOf(event) as HTMLInputElement;
  const { value } = origin;
  const scrolls = ancestors(origin).map((one) => [one, one.scrollLeft, one.scrollTop] as const);

  const wrapsTo = (focused: Element): boolean =>
    !tabStopAfter(origin, [area], event.shiftKey) && tabStopsIn(area).some((stop) => stop === focused);

  afterPage(event, (canceller) => {
    const focused = focusedElement() as Element;
    if (focused === origin) {
      const isUsed = canceller === origin || origin.value !== value || !origin.matches(PLAIN_CONTROL);
      return canceller && isUsed ? used() : move(origin);
    }
    // A widget moves focus within itself. The overlay may be mounted there, and is no part of it.
    const isInArea = ancestors(focused).find((one) => one === area || isOwnElement(one)) === area;
    if (isInArea && !canceller) return move(focused);
    if (isInArea && !wrapsTo(focused)) {
      // Among ordinary stops, Tab will come to an end. A grid's cells are none, and may have no end.
      if (origin.tabIndex < 0) used();
      return;
    }
    // The trap may have scrolled to where it sent focus.
    for (const [one, left, top] of scrolls) one.scrollTo({ left, top, behavior: 'instant' });
    move(origin);
  });
}
