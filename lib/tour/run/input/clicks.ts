import { ancestors } from '../../../dom/tree.js';
import { capture, isOurs, originOf, type Session, type Showing } from '../../session.js';
import { buttonsOf, hitTestOf } from '../../steps.js';
import type { TapArea } from '../../types.js';

/** Where a click landed: an area, one of the label's buttons, or (nothing) somewhere that is the page's affair. */
type Landing = TapArea | (() => void) | undefined;

/** Does what the step says a click in this area does. */
export function tap({ tour, guard, stop }: Session, { step }: Showing, area: TapArea): void {
  if (area === 'hole' && hitTestOf(step) === 'defer') return;
  const { onTap, overlayClick = 'next' } = step;
  if (onTap) guard(() => onTap(area, tour));
  else if (area === 'overlay' && overlayClick === 'stop') stop('overlay');
  else if (!step.content && !step.advanceOn) {
    const movesOn = { hole: true, overlay: overlayClick === 'next', label: !buttonsOf(step).length };
    if (movesOn[area]) tour.next();
  }
}

function landingOf(session: Session, event: MouseEvent): Landing {
  const { overlay, showing } = session;
  const path = event.composedPath() as HTMLElement[];
  if (isOurs(session, event)) {
    const area = path.find((node) => node.getRootNode?.() === overlay.host.shadowRoot && node.dataset?.area);
    return overlay.presses.get(originOf(event)) ?? (area?.dataset.area as TapArea | undefined);
  }
  if (!showing || !event.isTrusted) return;
  // Under a dim, a pointer reaches the page only through a hole, its padding included.
  const isByPointer = event.type !== 'click' || event.detail > 0;
  if (isByPointer && showing.step.overlay !== false) return 'hole';
  return ancestors(originOf(event)).some((element) => showing.targets.includes(element)) ? 'hole' : undefined;
}

/** Returns the function that makes clicks in one window count. */
export function trackClicks(session: Session): (view: Window, signal: AbortSignal) => void {
  /** The press that the next click completes. A click counts only for the step on which it began. */
  let press: { landing: Landing; showing: Showing | undefined } | undefined;
  let previous: typeof press;
  let timer: ReturnType<typeof setTimeout> | undefined;
  session.signal.addEventListener('abort', () => clearTimeout(timer));

  /** The second half of a double click belongs to its first, even when the step has changed under it. */
  function isEcho(event: MouseEvent): boolean {
    if (!event.detail || event.detail % 2) return false;
    const wereButtons = typeof previous?.landing === 'function' && typeof press?.landing === 'function';
    const isOnPage = !isOurs(session, event) || press?.landing === 'label';
    return !wereButtons && !(isOnPage && previous?.showing === press?.showing);
  }

  function onPointerDown(event: PointerEvent): void {
    previous = press;
    press = { landing: landingOf(session, event), showing: session.showing };
  }

  function onMouseEvent(event: MouseEvent): void {
    const ours = isOurs(session, event);
    const landing = landingOf(session, event);
    if (landing && isEcho(event) && (ours || previous?.landing !== 'hole')) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === 'click') onClick(event, landing, ours);
    // A press on the dim must not move focus or start a selection.
    else if (ours && (landing === 'hole' || landing === 'overlay')) event.preventDefault();
  }

  function onClick(event: MouseEvent, landing: Landing, ours: boolean): void {
    const { showing } = session;
    // A key or a screen reader clicks with no press before it.
    const isWhole = !event.detail || (press?.landing === landing && press?.showing === showing);
    if (!landing || !isWhole || isEcho(event)) return;
    if (typeof landing === 'function') landing();
    else if (!showing) return;
    else if (ours) tap(session, showing, landing);
    else if (hitTestOf(showing.step) === 'translucent') {
      // The page handles its click first, default action and all. A `<label>` sends two; they count as one.
      clearTimeout(timer);
      timer = setTimeout(() => {
        session.followsPageAct = true;
        if (session.showing === showing) tap(session, showing, 'hole');
      });
    }
  }

  return (view, signal) => {
    capture(view, 'pointerdown', onPointerDown, signal);
    for (const type of ['mousedown', 'click', 'dblclick'] as const) capture(view, type, onMouseEvent, signal);
  };
}
