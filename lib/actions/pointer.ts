import { ancestors } from '../dom/tree.js';
import { boundsOf } from '../target/measure/bounds.js';
import { heightOf, widthOf } from '../target/measure/box.js';
import { elementsAt } from '../target/measure/covers.js';
import { toViewport } from '../target/measure/measure.js';
import type { Region } from '../target/types.js';
import { viewOf, windowOf } from './events.js';
import { type FocusState, focusByPress } from './focus.js';

/** A place in the tour's viewport. */
export type Point = [x: number, y: number];

/** The middle of what can be seen of an element, or another place in it, given in shares of its size. */
export function aimAt(element: Element, region?: Region, [across, down] = [0.5, 0.5]): Point | undefined {
  const seen = boundsOf(element, region)?.visible;
  return seen ? [seen.left + widthOf(seen) * across, seen.top + heightOf(seen) * down] : undefined;
}

/** What a real pointer would hit: the innermost thing at the element's middle, such as a component's own button. */
export function innermost(element: Element, point = aimAt(element)): Element {
  let found = element;
  for (
    let from: Element | null | undefined = element;
    point && from;
    from = found.shadowRoot?.firstElementChild
  ) {
    const hit: Element | undefined = elementsAt(...point, from).find((candidate) =>
      ancestors(candidate).includes(found),
    );
    if (!hit || (hit === found && from !== element)) break;
    found = hit;
  }
  return found;
}

/** Sends one pointer or mouse event. Returns whether its default action may follow. */
function fire(element: Element, type: string, init: PointerEventInit = {}): boolean {
  const view = windowOf(element);
  const { left, top, width, height } = element.getBoundingClientRect();
  const travels = !/enter|leave/.test(type);
  const Kind = (/^(pointer|click)/.test(type) && view.PointerEvent) || view.MouseEvent;
  return element.dispatchEvent(
    new Kind(type, {
      view: viewOf(element),
      bubbles: travels,
      cancelable: travels,
      composed: travels,
      clientX: left + width / 2,
      clientY: top + height / 2,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
      ...init,
    }),
  );
}

/** A point as an event in an element's own document gives it. With none, an event is at the element's middle. */
function placeOf(element: Element, point: Point | undefined): PointerEventInit {
  if (!point) return {};
  const unit = toViewport({ left: 0, top: 0, right: 1, bottom: 1 }, element);
  return { clientX: (point[0] - unit.left) / widthOf(unit), clientY: (point[1] - unit.top) / heightOf(unit) };
}

/** Moves the pointer from one element onto another, with the events of each boundary that it crosses. */
export function hover(to: Element, from: Element | undefined, point?: Point): void {
  const entered = ancestors(to);
  const left = from?.isConnected ? ancestors(from) : [];
  for (const device of ['pointer', 'mouse']) {
    if (from !== to) {
      if (left[0]) fire(left[0], `${device}out`, { relatedTarget: to });
      for (const element of left)
        if (!entered.includes(element)) fire(element, `${device}leave`, { relatedTarget: to });
      fire(to, `${device}over`, { relatedTarget: left[0] ?? null });
      for (const element of [...entered].reverse())
        if (!left.includes(element)) fire(element, `${device}enter`);
    }
    fire(to, `${device}move`, placeOf(to, point));
  }
}

/** Presses and releases the main button, `times` in a row. */
export function click(element: Element, focus: FocusState, times = 1, point?: Point): void {
  const place = placeOf(element, point);
  for (let detail = 1; detail <= times; detail++) {
    // A cancelled `pointerdown` holds back the mouse events, but not the click.
    const hasMouseEvents = fire(element, 'pointerdown', { ...place, buttons: 1, pressure: 0.5 });
    if (hasMouseEvents && fire(element, 'mousedown', { ...place, buttons: 1, detail }))
      focusByPress(element, focus);
    fire(element, 'pointerup', place);
    if (hasMouseEvents) fire(element, 'mouseup', { ...place, detail });
    fire(element, 'click', { ...place, detail });
  }
  if (times === 2) fire(element, 'dblclick', { ...place, detail: 2 });
}
