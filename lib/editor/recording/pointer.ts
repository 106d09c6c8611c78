// Reads the author's clicks. One press is at most one deed, whatever clicks a label or a script adds to it.
import { originOf } from '../../dom/events.js';
import { ancestors } from '../../dom/tree.js';
import { controlAt, faceOf } from './controls.js';
import type { Deeds, Use } from './deeds.js';
import { ifPageReacts } from './reaction.js';
import type { PressEvent } from './steps.js';

/** A pointer that has gone further, in pixels, is dragging or selecting. */
const FARTHEST_CLICK = 10;
/** A finger's click comes up to this many ms after it lifts. A mouse's comes at once. */
const TAP_DELAY = 350;

interface Press {
  use: Use;
  /** All that an event on the control may be aimed at. */
  parts: Element[];
  isControl: boolean;
  /** It is beside an open list or menu. */
  isShutting: boolean;
  x: number;
  y: number;
  isOver?: boolean;
}

const isOn = (event: Event, { parts }: Press): boolean =>
  ancestors(originOf(event)).some((one) => parts.includes(one));

/** A library lays one over the whole window, behind its list. */
function isBackdrop(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  return width * height > 0.9 * innerWidth * innerHeight;
}

export class PointerReader {
  #press: Press | undefined;
  /** The one before, which is the first half of a double click. */
  #earlier: Press | undefined;

  /** `safely` runs what happens after the event is over. */
  constructor(
    private readonly deeds: Deeds,
    private readonly safely: (act: () => void) => void,
  ) {}

  onEvent(event: PointerEvent): void {
    if (event.button) return;
    if (event.type === 'pointerdown') {
      this.#onDown(event);
      return;
    }
    const press = this.#press;
    if (!press) return;
    if (event.type === 'dblclick') this.#onDoubleClick();
    else if (event.type === 'pointercancel' || event.detail > 1) press.isOver = true;
    else if (event.type === 'pointerup') this.#onUp(event, press);
    else if (event.type === 'click' && isOn(event, press)) this.#finish(press, 'click');
  }

  #onDown(event: PointerEvent): void {
    const origin = originOf(event);
    const control = controlAt(origin);
    this.#earlier = this.#press;
    this.#press = undefined;
    if (ancestors(control).some((one) => one.matches(':disabled:not(fieldset),[aria-disabled=true]'))) return;
    const use = this.deeds.begin(control ?? origin);
    this.#press = {
      use,
      parts: control ? [control, faceOf(control), origin] : [origin],
      isControl: !!control,
      isShutting: !control && this.deeds.isListOpen && (!use.opener || isBackdrop(origin)),
      x: event.clientX,
      y: event.clientY,
    };
  }

  #onUp(event: PointerEvent, press: Press): void {
    const isOnIt = isOn(event, press);
    const hasMoved = Math.hypot(event.clientX - press.x, event.clientY - press.y) > FARTHEST_CLICK;
    if (hasMoved && !(isOnIt && press.isControl)) press.isOver = true;
    const finish = (): void => this.#finish(press, isOnIt ? 'pointerup' : 'pointerdown');
    setTimeout(() => this.safely(finish), event.pointerType === 'touch' ? TAP_DELAY : 0);
  }

  #finish(press: Press, event: PressEvent): void {
    if (press.isOver) return;
    press.isOver = true;
    const { use, isControl, isShutting } = press;
    const record = (): void => this.deeds.press(use, event);
    if (isShutting) this.deeds.shut();
    else if (isControl || !use.seen.control.isConnected) record();
    else ifPageReacts(use.seen.control.ownerDocument, () => this.safely(record));
  }

  #onDoubleClick(): void {
    if (!this.#earlier) return;
    const { use, isControl } = this.#earlier;
    const record = (): void => this.deeds.doubleClick(use, isControl);
    if (isControl) record();
    else ifPageReacts(use.seen.control.ownerDocument, () => this.safely(record));
  }
}
