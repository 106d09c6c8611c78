/** The longest pause in a double click, in ms, and the farthest that the pointer may drift in it, in pixels. */
const DOUBLE_CLICK_TIME = 500;
const DRIFT = 4;

const PRESS = /^(pointerdown|pointerup|mousedown|mouseup|click|dblclick)$/;

/** Tells the second half of a double click on a button of the panel, when something else has taken the button's place. */
export class SecondPress {
  #first: { button: EventTarget; event: MouseEvent } | undefined;
  #isUnderWay = false;

  isPartOfIt(event: Event, host: Element): boolean {
    if (event.type === 'keydown') this.#isUnderWay = false;
    if (!event.isTrusted || !PRESS.test(event.type)) return false;
    const path = event.composedPath();
    if (event.type === 'pointerdown') this.#isUnderWay = this.#follows(event as MouseEvent, path);
    else if (event.type === 'click' && !this.#isUnderWay) {
      const button = path.includes(host) && path.find((node) => (node as Element).localName === 'button');
      this.#first = button ? { button, event: event as MouseEvent } : undefined;
    }
    return this.#isUnderWay;
  }

  #follows({ timeStamp, clientX, clientY }: MouseEvent, path: EventTarget[]): boolean {
    if (!this.#first || path.includes(this.#first.button)) return false;
    const first = this.#first.event;
    const drift = Math.hypot(clientX - first.clientX, clientY - first.clientY);
    return timeStamp - first.timeStamp < DOUBLE_CLICK_TIME && drift <= DRIFT;
  }
}
