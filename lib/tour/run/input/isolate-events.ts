import { capture, originOf } from '../../../dom/events.js';
import { isElement } from '../../../dom/is-element.js';
import { ancestors, isMatch, styleOf } from '../../../dom/tree.js';
import { type InputContext, isInOverlay } from './context.js';

/** The events by which a page learns that the person went elsewhere, or that would set off its shortcuts. */
const ISOLATED_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'contextmenu',
  'focus',
  'focusin',
  'blur',
  'focusout',
  'keydown',
  'keypress',
  'keyup',
  'cut',
  'copy',
  'paste',
] as const;

/** A field that saves or validates on blur must hear of it; one that holds a list open must not. */
const FIELD =
  ':is(input,textarea,select,[contenteditable]):not([aria-expanded=true],[type=checkbox],[type=radio])';

const CONTROL = 'a,button,input,select,textarea,label,summary,[role=button]';

/** Any other key would only set off a shortcut of the dimmed page. Its dialog would take Tab and Escape for its own. */
function worksControl(event: KeyboardEvent): boolean {
  const origin = originOf(event);
  if (isMatch(origin, FIELD)) return !/^(Tab|Escape)$/.test(event.key);
  return /^(Enter| |Arrow.+)$/.test(event.key) && !!origin.closest(CONTROL);
}

/** A plain dropdown has no role and no shadow to be known by. */
const mayBeInMenu = (target: Element): boolean =>
  ancestors(target).some((one) => one !== target && styleOf(one).position === 'absolute');

/** Knows which presses began on the page. The page must hear their ends wherever they come, or a drag never stops. */
class Presses {
  #isPointerOurs = false;
  readonly #pageKeys = new Set<string>();

  note(event: Event, isOurs: boolean): void {
    const { key, code } = event as KeyboardEvent;
    if (event.type === 'pointerdown') this.#isPointerOurs = isOurs;
    if (event.type !== 'keydown') return;
    // The tour takes these two keys wherever they are pressed.
    if (isOurs || key === 'Tab' || key === 'Escape') this.#pageKeys.delete(code);
    else this.#pageKeys.add(code);
  }

  endsPagePress(event: Event): boolean {
    if (event.type === 'keyup') return this.#pageKeys.has((event as KeyboardEvent).code);
    return /^(pointer|mouse)up$/.test(event.type) && !this.#isPointerOurs;
  }
}

/** An app may route its links by one listener on the document. */
function isLinkClick(event: Event, host: Element): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(host));
  return event.type === 'click' && inside.some((node) => isElement(node) && node.matches('a[href]'));
}

/** Keeps what happens in the overlay from the page. Add it first: the tour's other listeners may end the tour. */
export function isolateEvents(context: InputContext): void {
  const { signal, screen } = context;
  const { host } = screen.overlay;
  const presses = new Presses();
  /** The events of a rendered label, each with the tour's state as it began. */
  const rendered = new WeakMap<Event, unknown>();

  /** A framework may listen for a rendered label at the document. */
  function isDelegated(event: Event): boolean {
    // A trap that heard of focus in the top layer would take it back.
    if (!rendered.has(event) || /focus|blur/.test(event.type)) return false;
    const hasMovedTour = rendered.get(event) !== context.tour.state;
    if (hasMovedTour || ('key' in event && !worksControl(event as KeyboardEvent))) return false;
    // A menu that is lit may shut at whatever it hears, so it hears only what works a control.
    const isOnControl = !!originOf(event).closest(CONTROL);
    if (screen.hasOpenMenu) return isOnControl && /click|key/.test(event.type);
    return isOnControl || !screen.targets.some(mayBeInMenu);
  }
  const isForPage = (event: Event): boolean =>
    presses.endsPagePress(event) || isLinkClick(event, host) || isDelegated(event);

  const isOverlay = (other: EventTarget | null): boolean =>
    other === host || (!!other && other === screen.overlay.rendered);

  function onCapture(event: Event): void {
    const origin = originOf(event);
    const isOurs = isInOverlay(context, event);
    // A formatted body and a video need their events, as custom content does.
    const isOnOwnPart =
      (origin.getRootNode?.() === host.shadowRoot && !origin.closest('.interactive')) ||
      (origin === screen.overlay.rendered && /focus|blur/.test(event.type));
    presses.note(event, isOurs);
    if (event.composedPath().includes(screen.overlay.rendered as EventTarget))
      rendered.set(event, context.tour.state);
    // A menu that listens at the window is ahead of us. With `pointerdown` cancelled, it hears no `mousedown`.
    if (event.type === 'pointerdown' && isOnOwnPart && screen.hasOpenMenu) event.preventDefault();
    const isLeavingForUs =
      /^(blur|focusout)$/.test(event.type) &&
      !isOurs &&
      isOverlay((event as FocusEvent).relatedTarget) &&
      !isMatch(origin, FIELD);
    if (isLeavingForUs || (isOnOwnPart && !isForPage(event))) event.stopPropagation();
  }

  /** A submenu shuts when the pointer leaves its item for anywhere but itself, as it does for the dim. */
  function onPointerOut(event: MouseEvent): void {
    const isForUs = isOverlay(event.relatedTarget) && screen.hasOpenMenu;
    if (isForUs && originOf(event).closest?.('[role=menuitem][aria-expanded=true]')) event.stopPropagation();
  }

  for (const type of ['pointerout', 'pointerleave', 'mouseout', 'mouseleave'] as const)
    capture(window, type, onPointerOut, signal);
  for (const type of ISOLATED_EVENTS) {
    capture(window, type, onCapture, signal);
    // Custom content needs its events, so those are stopped on their way out.
    host.addEventListener(type, (event) => isForPage(event) || event.stopPropagation(), {
      signal,
      passive: true,
    });
  }
}
