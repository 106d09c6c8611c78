import { setStyles } from '../../dom/elements.js';
import { ancestors, focusedElement, isOwnElement } from '../../dom/tree.js';
import type { Rect } from '../../overlay/types.js';
import { rectOf } from '../../target/measure/box.js';
import { shownBoxOf } from '../../target/measure/clips.js';
import type { Shield } from '../shield.js';
import { LEAST_ASIDE, MARGIN, type PlaceRequest, placePanel } from './place.js';

/** How often, in milliseconds, a panel that wants to move looks whether the pointer has let it go. */
const RETRY = 80;

/** The pixels left between what is scrolled into view and the edge. */
const CLEARANCE = 6;

export type Wish = Pick<PlaceRequest, 'side' | 'isLow' | 'target' | 'label'>;

export function shownRectOf(element: Element | undefined): Rect | undefined {
  const box = element?.isConnected ? shownBoxOf(element) : undefined;
  return box && rectOf(box);
}

/** The control of the app that has focus. A dialog or a page that only holds focus is none. */
function focusedInApp(): Element | undefined {
  const focused = focusedElement() as HTMLElement | undefined;
  const isControl = focused && (focused.tabIndex >= 0 || focused.isContentEditable);
  return isControl && !ancestors(focused).some(isOwnElement) ? focused : undefined;
}

/** Puts the panel where it hides least, but not while the pointer is on it or is down. */
export class Placement {
  #place: Rect | undefined;
  /** What the place was chosen under. When that changes, the old place is of no use. */
  #terms = '';
  #focused: Element | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  /** `scroller` is the part of the panel that gives up height. */
  constructor(
    private readonly panel: HTMLElement,
    private readonly scroller: HTMLElement,
    private readonly shield: Shield,
  ) {}

  /** Returns whether it has moved. */
  update(wish: Wish): boolean {
    const { panel, scroller } = this;
    clearTimeout(this.#retry);
    // Inside a dialog that the app has just hidden, it has no size to go by.
    if (!panel.offsetWidth) return false;
    const {
      offsetLeft: x = 0,
      offsetTop: y = 0,
      width = innerWidth,
      height = innerHeight,
    } = visualViewport ?? {};
    // Under the pointer, the footer and the notice above it keep their places.
    if (!panel.querySelector('.footer:hover, .main ~ .notice:hover'))
      setStyles(panel, { '--_height': panel.getBoundingClientRect().height });
    const cutShort = scroller.isConnected ? scroller : panel;
    const hiddenHeight = cutShort.scrollHeight - cutShort.clientHeight;
    const size = { width: panel.offsetWidth, height: panel.offsetHeight + hiddenHeight };
    const focused = focusedInApp();
    const best = placePanel({
      ...wish,
      screen: { x, y, width, height },
      size,
      focused: shownRectOf(focused),
    });
    // Only a panel that is cut short is held to its height. Any other grows with what is in it.
    const wanted = best.height < size.height ? best : { ...best, height: y + height - MARGIN - best.y };
    const terms = `${[wish.side, wish.isLow, x, y, width, height]}`;
    const old = this.#place;
    const canStay = old && terms === this.#terms && old.height >= Math.min(size.height, LEAST_ASIDE);
    if (old && old.x === wanted.x && old.y === wanted.y && old.height === wanted.height) {
      this.#terms = terms;
      this.#focused = focused;
      return false;
    }
    if (canStay && this.#isHeld(focused)) {
      this.#retry = setTimeout(() => this.update(wish), RETRY);
      return false;
    }
    [this.#place, this.#terms, this.#focused] = [wanted, terms, focused];
    setStyles(panel, { left: wanted.x, top: wanted.y, 'max-height': wanted.height });
    this.revealFocus();
    return true;
  }

  /** Scrolls the panel's focused control into view, with its name and its fault. */
  revealFocus(): void {
    const { scroller } = this;
    const focused = focusedElement();
    if (!focused || !scroller.contains(focused) || this.shield.isPressed) return;
    if (!focused.matches('button')) this.reveal(focused.closest('.field') ?? focused);
    // The control comes last, so it wins where the whole field does not fit.
    this.reveal(focused);
  }

  /** Scrolls as much of a part into view as fits, from its top. `scrollIntoView` would scroll the app too. */
  reveal(part: Element): void {
    const view = this.scroller.getBoundingClientRect();
    const { top, bottom } = part.getBoundingClientRect();
    this.scroller.scrollTop += Math.min(
      top - view.top - CLEARANCE,
      Math.max(0, bottom - view.bottom + CLEARANCE),
    );
  }

  /** A pointer that only rests on the panel yields to keys that have gone on to a control of the app. */
  #isHeld(focused: Element | undefined): boolean {
    // The panel's layer also holds what catches a second click. After a tap, an element counts as hovered until the next.
    const isHovered =
      !!this.panel.parentElement?.matches(':hover') && !matchMedia('(pointer: coarse)').matches;
    return this.shield.isPressed || (isHovered && (!focused || focused === this.#focused));
  }
}
