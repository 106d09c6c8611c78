import { isElement } from '../dom/is-element.js';
import { hasLayout } from '../dom/layout.js';
import { frameOf, renderedChildren, rootsOf, styleOf } from '../dom/tree.js';
import type { Cleanup } from '../shared/types.js';
import { watchScreen } from './measure/screen.js';
import { observeMove } from './observe-move.js';
import { UpdateScheduler, type Updates } from './update-scheduler.js';

/** Events after which something may have moved, appeared, or entered the top layer. */
const CHANGE_EVENTS =
  'scroll load toggle close focusin slotchange transitionrun transitionstart transitionend animationstart animationend';

/** Runs the updates on each frame while the page changes, and sleeps in between, until `signal` aborts. */
export class PageWatcher {
  readonly #scheduler: UpdateScheduler;
  #observed: { elements: Element[]; own: Element | undefined; stop: Cleanup } | undefined;
  #moveObservers: Cleanup[] = [];
  #frame = 0;

  constructor(
    private readonly updates: Updates,
    private readonly signal: AbortSignal,
  ) {
    this.#scheduler = new UpdateScheduler(updates);
    signal.addEventListener('abort', () => {
      this.#observed?.stop();
      if (this.#frame) cancelAnimationFrame(this.#frame);
      this.#observeMoves([]);
    });
  }

  /** Says that anything may have changed. */
  readonly wake = (): void => {
    this.#scheduler.noteChange();
    this.#requestFrame();
  };

  /** Says which of the page's elements matter now, and one of our own whose size does. */
  observe(wanted: Element[], own?: Element): void {
    const elements = [...new Set(wanted.flatMap(withProxies))];
    const old = this.#observed;
    const isSame =
      old?.elements.length === elements.length &&
      old.own === own &&
      elements.every((element, at) => element === old.elements[at]);
    if (isSame || this.signal.aborted) return;
    old?.stop();
    const onResize = (): void => {
      this.#scheduler.noteResize();
      this.#requestFrame();
    };
    const stopChanges = observeChanges(elements, this.wake);
    const sizes = hasLayout() ? new ResizeObserver(onResize) : undefined;
    for (const element of own ? [...elements, own] : elements) sizes?.observe(element, { box: 'border-box' });
    const stop = (): void => {
      stopChanges();
      sizes?.disconnect();
    };
    this.#observed = { elements, own, stop };
    onResize();
  }

  #requestFrame(): void {
    // jsdom has frames only when it pretends to be visual.
    if (!this.signal.aborted)
      this.#frame ||= globalThis.requestAnimationFrame?.((now) => this.#runFrame(now));
  }

  #runFrame(now: number): void {
    const needsAnother = this.#scheduler.runFrame(now);
    this.#frame = 0;
    if (this.signal.aborted) return;
    if (needsAnother) this.#requestFrame();
    // Observing a move costs the browser work on every frame, and is of no use while frames run.
    this.#observeMoves(needsAnother || !hasLayout() ? [] : (this.#observed?.elements ?? []));
  }

  #observeMoves(elements: Element[]): void {
    for (const stop of this.#moveObservers) stop();
    const onDoubt = (): unknown => this.updates.full() && this.wake();
    this.#moveObservers = elements.map((element) => observeMove(element, this.wake, onDoubt));
  }
}

/** Calls `onChange` at each mutation, and each event that may move something, in the roots around the elements. */
export function observeChanges(elements: Element[], onChange: () => void): Cleanup {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const mutations = new MutationObserver(onChange);
  for (const root of rootsOf(elements)) {
    mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    for (const type of CHANGE_EVENTS.split(' ')) root.addEventListener(type, onChange, options);
  }
  watchScreen(onChange, listening.signal);
  return () => {
    listening.abort();
    mutations.disconnect();
  };
}

/** An element, and those whose boxes move for it: its frames, and its children if it has no box. */
function withProxies(element: Element): Element[] {
  const frame = frameOf(element);
  const children = styleOf(element).display === 'contents' ? renderedChildren(element).filter(isElement) : [];
  return [element, ...children.flatMap(withProxies), ...(frame ? withProxies(frame) : [])];
}
