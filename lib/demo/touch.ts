import { capture, originOf } from '../dom/events.js';
import { interiorOf } from '../dom/tree.js';
import type { RunHandle } from '../tour/extension.js';
import { ACT_EVENTS } from './persons-acts.js';
import type { Player } from './player.js';

/** Keys that would edit, send or move on from what the demo is in the middle of. */
const DISRUPTIVE_KEY = /^(.|Enter|Backspace|Delete|Arrow(Left|Right))$/u;

/** Hands the page to the person when they touch it, anywhere but on the transport bar. */
export function yieldToTouch({ tour, signal }: RunHandle, player: Player, bar: HTMLElement): void {
  function onTouch(event: Event): void {
    const { key = '', ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    if (!event.isTrusted || (event.composedPath().includes(bar) && key !== 'Tab')) return;
    const wasRunning = player.isRunning;
    player.handOver();
    if (!wasRunning) return;
    // The touch that pauses is not also a click on the dim, or a letter in a half-typed field.
    const isOnDim = event.type === 'pointerdown' && originOf(event).classList?.contains('catcher');
    const isDisruptive = DISRUPTIVE_KEY.test(key) && !ctrlKey && !metaKey && !altKey;
    if (isOnDim || isDisruptive) event.stopImmediatePropagation();
    if (isDisruptive) event.preventDefault();
  }

  function onAct(event: Event): void {
    // The demo's own edit of rich text, or its click on a checkbox, has the browser send a trusted `input`.
    if (event.isTrusted && !(event.type === 'input' && player.isRunning)) player.credit(event);
  }

  /** A frame has events of its own. Adding the same listener again does nothing. */
  function listenIn(page: Document | undefined): void {
    const view = page?.defaultView;
    if (!view) return;
    for (const type of ['pointerdown', 'keydown', 'wheel'] as const) capture(view, type, onTouch, signal);
    for (const type of ACT_EVENTS) capture(view, type, onAct, signal);
    for (const frame of page.querySelectorAll('iframe')) listenIn(interiorOf(frame) as Document | undefined);
  }

  listenIn(document);
  const unsubscribe = tour.on('show', ({ element }) => {
    for (const page of new Set([document, element?.ownerDocument])) listenIn(page);
  });
  signal.addEventListener('abort', unsubscribe);
}
