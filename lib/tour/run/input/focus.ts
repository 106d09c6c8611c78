import { tabStopsIn } from '../../../dom/tab-stops.js';
import { ancestors, focusedElement } from '../../../dom/tree.js';
import type { Session } from '../../session.js';
import { letsClicksThrough } from '../../steps.js';

const focus = (element: Element | null | undefined): void =>
  (element as HTMLElement | undefined)?.focus?.({ preventScroll: true });

export interface FocusKeeper {
  /** Moves focus to the label. */
  take(): void;
  onKeyDown(event: KeyboardEvent): void;
  /** Brings focus back if it has strayed. */
  check(): void;
}

/** Keeps focus in the label and the usable targets, and input it back at the end. */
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
    ancestors(element).some((ancestor) => containers.includes(ancestor));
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
    if (holder && holder !== document.body && focusedElement() === document.body)
      focus(tabStopsIn(holder)[0]);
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
      const focused = focusedElement() as HTMLInputElement;
      const containers = [overlay.layer, ...usableTargets()];
      const ring = [...new Set(containers.flatMap((container) => tabStopsIn(container, focused)))];
      if (event.shiftKey) ring.reverse();
      const next = ring[ring.indexOf(focused) + 1] ?? ring[0] ?? dialog;
      if (hasInnerStops(focused)) return landOn(next, focused);
      event.preventDefault();
      next.focus();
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
