import { capture, originOf } from '../../../dom/events.js';
import { isWithin } from '../../../dom/tree.js';
import { buttonsOf, hitTestOf } from '../../steps.js';
import type { TapArea } from '../../types.js';
import type { ShownStep } from '../renderer.js';
import { type InputContext, isInOverlay, isOffRegion } from './context.js';

/** A pointer that strays more than this many pixels from its press is dragging. A hand that shakes strays less. */
const CLICK_REACH = 10;

/** Where a click landed: an area, one of the label's buttons, or (nothing) somewhere that is the page's affair. */
type Landing = TapArea | (() => void) | undefined;

/** Does what the step says a click in this area does. */
export function tap({ tour, guard, stop }: InputContext, { step }: ShownStep, area: TapArea): void {
  if (area === 'hole' && hitTestOf(step) === 'defer') return;
  const { onTap, overlayClick = 'next' } = step;
  if (onTap) guard(() => onTap(area, tour));
  else if (area === 'overlay' && overlayClick === 'stop') stop('overlay');
  else if (!step.content && !step.advanceOn) {
    const movesOn = { hole: true, overlay: overlayClick === 'next', label: !buttonsOf(step).length };
    if (movesOn[area]) tour.next();
  }
}

/** While the app has its question open, only another try at leaving counts. */
const isWayOut = (event: Event): boolean =>
  originOf(event).matches('[part=close],[part=dismiss],[part=waiting],[part=later]');

function landingOf(context: InputContext, event: MouseEvent): Landing {
  const { overlay, shown, targets } = context.screen;
  const path = event.composedPath() as HTMLElement[];
  if (isInOverlay(context, event)) {
    // A link or a video in the label is there to be used.
    if (originOf(event).closest('.interactive :is(a,button,video,input,summary)')) return;
    const area = path.find((node) => node.getRootNode?.() === overlay.host.shadowRoot && node.dataset?.area);
    return overlay.presses.get(originOf(event)) ?? (area?.dataset.area as TapArea | undefined);
  }
  if (!shown || !event.isTrusted) return;
  const origin = originOf(event);
  const ownPopups = context.popups.elements.filter((popup) => !targets.includes(popup));
  if (isWithin(origin, ownPopups)) return;
  // Under a dim, a pointer reaches the page only through a hole, its padding included.
  const isByPointer = event.type !== 'click' || event.detail > 0;
  if (isByPointer && shown.step.overlay !== false && !ownPopups.length) return 'hole';
  return isWithin(origin, targets) && !isOffRegion(context, event) ? 'hole' : undefined;
}

/** Returns the function that makes clicks in one window count. */
export function trackClicks(context: InputContext): (view: Window) => void {
  const { signal } = context;
  /** The press that the next click completes. A click counts only for the step on which it began. */
  let press:
    | { landing: Landing; shown: ShownStep | undefined; start: PointerEvent; isDrag?: true }
    | undefined;
  let previous: typeof press;
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => clearTimeout(timer));

  /** The second half of a double click belongs to its first, even when the step has changed under it. */
  function isSecondClick(event: MouseEvent): boolean {
    if (!event.detail || event.detail % 2) return false;
    const wereButtons = typeof previous?.landing === 'function' && typeof press?.landing === 'function';
    const isOnPage = !isInOverlay(context, event) || press?.landing === 'label';
    return !wereButtons && !(isOnPage && previous?.shown === press?.shown);
  }

  function onPointerDown(event: PointerEvent): void {
    previous = press;
    press = { landing: landingOf(context, event), shown: context.screen.shown, start: event };
  }

  /** The browser ends a drag with a click too, if it stays on one element, as it does on the dim. */
  function onPointerMove({ buttons, clientX, clientY }: PointerEvent): void {
    if (!press || !buttons) return;
    const { start } = press;
    if (Math.hypot(clientX - start.clientX, clientY - start.clientY) > CLICK_REACH) press.isDrag = true;
  }

  function onMouseEvent(event: MouseEvent): void {
    const ours = isInOverlay(context, event);
    // A list that opens at the press lies under the release, and the click is still the target's.
    const isFromHole = !ours && event.isTrusted && event.detail > 0 && press?.landing === 'hole';
    const landing = isFromHole ? 'hole' : landingOf(context, event);
    if (landing && isSecondClick(event) && (ours || previous?.landing !== 'hole')) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === 'click') onClick(event, landing, ours);
    // A press on the dim must not move focus or start a selection.
    else if (ours && (landing === 'hole' || landing === 'overlay')) event.preventDefault();
  }

  function onClick(event: MouseEvent, landing: Landing, ours: boolean): void {
    const { shown } = context.screen;
    // A key or a screen reader clicks with no press before it.
    const isWhole = !event.detail || (press?.landing === landing && press?.shown === shown);
    if (!landing || !isWhole || isSecondClick(event)) return;
    if (context.screen.isAsking && !isWayOut(event)) return;
    if (typeof landing === 'function') landing();
    else if (!shown || (ours && event.detail && press?.isDrag)) return;
    else if (ours) tap(context, shown, landing);
    else if (hitTestOf(shown.step) === 'translucent') {
      // The page handles its click first, default action and all. A `<label>` sends two; they count as one.
      clearTimeout(timer);
      timer = setTimeout(() => {
        context.pageLoads.notePageAct();
        if (context.screen.shown === shown) tap(context, shown, 'hole');
      });
    }
  }

  return (view) => {
    capture(view, 'pointerdown', onPointerDown, signal);
    capture(view, 'pointermove', onPointerMove, signal);
    for (const type of ['mousedown', 'click', 'dblclick'] as const) capture(view, type, onMouseEvent, signal);
  };
}
