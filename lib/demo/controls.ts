import demoStyles from '../../styles/demo.css';
import { aimAt } from '../actions/pointer.js';
import { html, setBounds } from '../dom/elements.js';
import { hasLayout } from '../dom/layout.js';
import { rectOf } from '../target/measure/box.js';
import { usableScreen, watchScreen } from '../target/measure/screen.js';
import type { RunHandle } from '../tour/extension.js';
import { type Cursor, createCursor } from './cursor.js';
import type { Player } from './player.js';
import { yieldToTouch } from './touch.js';
import { Transport } from './transport.js';
import type { Demo, DemoOptions } from './types.js';

/** Pixels from the foot of the screen to the transport bar. */
export const CLEARANCE = 14;

/** Wraps the bar in a box as large as what is seen. A wide page on a phone, a pinch or a tall frame makes the layer larger than that. */
export function keptInSight(bar: HTMLElement, signal: AbortSignal): HTMLElement {
  const box = html('div', { class: 'sight' }, bar);
  function follow(): void {
    if (hasLayout()) setBounds(box, rectOf(usableScreen()));
  }
  watchScreen(follow, signal);
  follow();
  return box;
}

/** Moves the bar to the top of the screen for a target that it would hide, but never from under the pointer. */
export function dodge(bar: HTMLElement, target: Element | undefined): void {
  if (matchMedia('(hover: hover)').matches && bar.matches(':hover')) return;
  bar.classList.remove('aloft');
  const [x, y] = (target && aimAt(target)) ?? [0, 0];
  const { left, right, top } = bar.getBoundingClientRect();
  bar.classList.toggle('aloft', x > left && x < right && y > top - CLEARANCE);
}

/** Adds the cursor and the transport bar to a run's overlay. */
export function mountControls(
  run: RunHandle,
  player: Player,
  options: DemoOptions,
): { cursor: Cursor; render(): void } {
  const { signal } = run;
  const demo = run.tour as Demo;
  const cursor = createCursor(options.animate !== false);
  const transport = new Transport(run, player, options);
  const bar = transport.element;
  bar.hidden = options.controls === false;
  run.addControls({
    elements: [keptInSight(bar, signal), cursor.element],
    styles: demoStyles,
    reservedHeight: () => bar.offsetHeight && bar.offsetHeight + CLEARANCE,
  });
  yieldToTouch(run, player, bar);

  const unsubscribe = demo.on('show', ({ element }) => {
    if (bar.hidden) return;
    if (hasLayout()) dodge(bar, element);
    // A screen reader keeps to a modal dialog, and would never reach the bar.
    run.label?.removeAttribute('aria-modal');
  });
  signal.addEventListener('abort', unsubscribe);

  return {
    cursor,
    render() {
      transport.render();
      cursor.element.style.visibility = demo.state.playing ? '' : 'hidden';
    },
  };
}
