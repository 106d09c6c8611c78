import { tabbable } from 'tabbable';
import { focusedElement, lineage } from '../target/tree.js';
import { isVisible } from '../target/visible.js';
import type { Session } from './session.js';
import { letsClicksThrough } from './steps.js';

const focus = (element: Element | null | undefined): void =>
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });

/** The Tab stops in an element, through shadow roots and same-origin frames. */
function stopsIn(container: Element): Element[] {
  const stops: Element[] = tabbable(container, { getShadowRoot: true, includeContainer: true });
  // `tabbable` passes over frames.
  for (const frame of [container, ...container.querySelectorAll('iframe')]) {
    const inner = (frame as HTMLIFrameElement).contentDocument?.body;
    if (inner && isVisible(frame)) stops.splice(placeAmong(stops, frame), 0, ...stopsIn(inner));
  }
  return stops;
}

/** Where an element that is no Tab stop falls among some that are: the index of the first one after it. */
function placeAmong(stops: Element[], element: Element): number {
  const { DOCUMENT_POSITION_FOLLOWING: FOLLOWING, DOCUMENT_POSITION_DISCONNECTED: ELSEWHERE } = Node;
  const at = stops.findIndex(
    (stop) => (element.compareDocumentPosition(stop) & (FOLLOWING | ELSEWHERE)) === FOLLOWING,
  );
  return at < 0 ? stops.length : at;
}

export interface FocusKeeper {
  /** Moves focus to the label. */
  take(): void;
  onKeyDown(event: KeyboardEvent): void;
  /** Brings focus back if it has strayed. */
  check(): void;
}

/** Keeps focus in the label and the usable targets, and hands it back at the end. */
export function keepFocus(session: Session): FocusKeeper {
  const { overlay, signal } = session;
  const opener = focusedElement();
  let isTaking = false;
  /** Focus that the page snatched twice is left with it for the step, or the two would fight without end. */
  let snatches = 0;

  const isTrapping = (): boolean => !!overlay.dialog && session.showing?.step.overlay !== false;
  const usableTargets = (): Element[] =>
    session.showing && letsClicksThrough(session.showing.step) ? session.showing.targets : [];
  const isWithin = (element: Element | null, containers: Element[]): boolean =>
    lineage(element).some((ancestor) => containers.includes(ancestor));
  const isAllowed = (element: Element | null): boolean =>
    isWithin(element, [overlay.host, ...usableTargets()]);

  function take(): void {
    if (isTaking || session.isScripted) return;
    isTaking = true;
    focus(overlay.dialog);
    isTaking = false;
    snatches = isWithin(focusedElement(), [overlay.host]) ? 0 : snatches + 1;
  }

  signal.addEventListener('abort', () => {
    const focused = focusedElement();
    // On an undimmed page, the person's own choice of focus stands.
    if (!isTrapping() && focused !== document.body && !isWithin(focused, [overlay.host])) return;
    const holder = overlay.host.parentElement;
    overlay.host.remove();
    focus(opener);
    // The opener may be gone, or under a modal that has opened since.
    if (holder && holder !== document.body && focusedElement() === document.body) focus(stopsIn(holder)[0]);
  });

  return {
    take,
    check() {
      if (isTrapping() && snatches < 2 && !isAllowed(focusedElement())) take();
    },
    onKeyDown(event) {
      const { dialog } = overlay;
      // WebKitGTK reports the key of Shift+Tab as "Unidentified".
      const isTab = event.key === 'Tab' || (event.key === 'Unidentified' && event.code === 'Tab');
      if (!isTab || !dialog || !isTrapping()) return;
      // The page's own trap must not move focus as well.
      event.stopImmediatePropagation();
      const inTargets = usableTargets()
        .flatMap(stopsIn)
        .filter((stop) => !isWithin(stop, [overlay.host]));
      const ring = [...new Set([...stopsIn(overlay.layer), ...inTargets])];
      const focused = focusedElement() as HTMLInputElement;
      if (!ring.includes(focused)) ring.splice(placeAmong(ring, focused), 0, focused);
      if (event.shiftKey) ring.reverse();
      const next = ring[ring.indexOf(focused) + 1] ?? ring[0] ?? dialog;
      if (hasInnerStops(focused)) return landOn(next, focused);
      event.preventDefault();
      (next as HTMLElement).focus();
      // A field reached by Tab has its text selected.
      if (next.localName === 'input') (next as HTMLInputElement).select();
    },
  };

  /** Lets the browser walk a control's own stops, and steers only when focus leaves it. */
  function landOn(next: Element, control: Element): void {
    setTimeout(() => signal.aborted || focusedElement() === control || focus(next));
  }
}

/** Controls whose parts are Tab stops that no script can see. */
const hasInnerStops = (element: HTMLInputElement): boolean =>
  /^(audio|video)$/.test(element.localName) || /date|time|month|week/.test(element.type);
