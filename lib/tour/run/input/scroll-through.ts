// Over the dim, the browser scrolls only the page. This lets a wheel or a finger reach a scroller under it too.
import { originOf } from '../../../dom/events.js';
import { ancestors, styleOf } from '../../../dom/tree.js';
import { clipsOf } from '../../../target/measure/clips.js';
import { elementsAt } from '../../../target/measure/covers.js';
import type { InputContext } from './context.js';

const PIXELS_PER_LINE = 20;

/** After a flick, the speed falls to about a third in this many ms. */
const COASTING_TIME = 325;
/** In pixels a millisecond. Slower than this, a flick has stopped. */
const LEAST_SPEED = 0.05;
/** A finger that has rested this many ms before it lifts is no flick. */
const RESTING_TIME = 80;

type Vector = [x: number, y: number];

const isOnCatcher = (event: Event): boolean => originOf(event).classList.contains('catcher');

const isScroller = (element: Element): boolean => /auto|scroll/.test(styleOf(element).overflow);

/** The scrollers under a point, innermost first. */
function scrollersAt(x: number, y: number): Element[] {
  const [under] = elementsAt(x, y, document.body);
  if (!under) return [];
  const around = clipsOf(under).flatMap(({ element, isViewport }) => (isViewport ? [] : element));
  return [under, ...around].filter(isScroller);
}

/** Returns whether the element moved. */
function scroll(element: Element, [left, top]: Vector): boolean {
  const { scrollLeft, scrollTop } = element;
  element.scrollBy({ left, top, behavior: 'instant' });
  return element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop;
}

function deltaOf({ deltaMode, deltaX, deltaY }: WheelEvent): Vector {
  const unit = deltaMode ? PIXELS_PER_LINE : 1;
  return [deltaX * unit, deltaY * unit];
}

function onWheel(event: WheelEvent): void {
  if (event.ctrlKey || !isOnCatcher(event)) return;
  const by = deltaOf(event);
  if (scrollersAt(event.clientX, event.clientY).some((element) => scroll(element, by))) take(event);
}

/** A smooth scroller would move the page as well, whether or not the event is cancelled. */
function take(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Keeps a wheel or a swipe over the label from a page that cancels them all, to scroll in its own way or not at all. */
function keepInLabel(event: Event): void {
  if (!isOnCatcher(event)) event.stopPropagation();
}

/** A page that listens in the capture phase has had the wheel first, and the browser will scroll nothing. */
function scrollLabel(event: WheelEvent): void {
  if (!event.defaultPrevented || isOnCatcher(event)) return;
  const line = ancestors(originOf(event));
  const inside = line.slice(0, line.indexOf(event.currentTarget as Element));
  inside.filter(isScroller).some((element) => scroll(element, deltaOf(event)));
}

/** One finger on the dim, from its landing until what it has flicked comes to rest. */
class Swipe {
  #last: { x: number; y: number; at: number };
  #speed: Vector = [0, 0];
  /** Chosen at the first move. `null` leaves the swipe to the browser. */
  #scroller: Element | null | undefined;
  #frame = 0;

  constructor({ clientX: x, clientY: y }: Touch, at: number) {
    this.#last = { x, y, at };
  }

  /** Returns whether a scroller has taken the swipe. */
  move({ clientX: x, clientY: y }: Touch, at: number): boolean {
    const last = this.#last;
    const by: Vector = [last.x - x, last.y - y];
    const elapsed = Math.max(1, at - last.at);
    this.#last = { x, y, at };
    this.#speed = [by[0] / elapsed, by[1] / elapsed];
    if (this.#scroller) scroll(this.#scroller, by);
    else if (this.#scroller === undefined) {
      // A swipe down that drifts sideways is not meant for a table that scrolls only across.
      const along: Vector = Math.abs(by[0]) > Math.abs(by[1]) ? [by[0], 0] : [0, by[1]];
      this.#scroller = scrollersAt(last.x, last.y).find((element) => scroll(element, along)) ?? null;
    }
    return !!this.#scroller;
  }

  release(at: number): void {
    if (at - this.#last.at < RESTING_TIME) this.#coast(performance.now());
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
  }

  #coast(since: number): void {
    this.#frame = requestAnimationFrame(() => {
      const now = performance.now();
      const elapsed = now - since;
      const [x, y] = this.#speed.map((speed) => speed * Math.exp(-elapsed / COASTING_TIME)) as Vector;
      this.#speed = [x, y];
      if (!this.#scroller || Math.hypot(x, y) < LEAST_SPEED) return;
      scroll(this.#scroller, [x * elapsed, y * elapsed]);
      this.#coast(now);
    });
  }
}

export function scrollThroughDim({ screen: { overlay }, signal }: InputContext): void {
  let swipe: Swipe | undefined;

  function onTouchStart(event: TouchEvent): void {
    const [finger, second] = event.touches;
    swipe?.stop();
    // Two fingers pinch, which is the browser's affair.
    swipe = finger && !second && isOnCatcher(event) ? new Swipe(finger, event.timeStamp) : undefined;
  }

  function onTouchMove(event: TouchEvent): void {
    const [finger] = event.touches;
    if (finger && event.cancelable && swipe?.move(finger, event.timeStamp)) take(event);
  }

  overlay.layer.addEventListener('wheel', onWheel, { signal, passive: false });
  overlay.layer.addEventListener('touchmove', onTouchMove, { signal, passive: false });
  for (const type of ['wheel', 'touchmove'])
    overlay.layer.addEventListener(type, keepInLabel, { signal, passive: true });
  overlay.layer.addEventListener('wheel', scrollLabel, { signal, capture: true, passive: true });
  // These two go no further than the window, where they are kept from the page.
  addEventListener('touchstart', onTouchStart, { signal, capture: true, passive: true });
  addEventListener('touchend', (event) => swipe?.release(event.timeStamp), { signal, capture: true });
  signal.addEventListener('abort', () => swipe?.stop());
}
