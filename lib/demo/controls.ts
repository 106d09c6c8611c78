import demoStyles from '../../styles/demo.css';
import { html, setBounds } from '../dom/elements.js';
import type { Session } from '../tour/session.js';
import { aimAt } from './actions/pointer.js';
import { type Cursor, createCursor } from './cursor.js';
import type { Player } from './player.js';
import { yieldToTouch } from './touch.js';
import { createTransport } from './transport.js';
import type { Demo, DemoOptions } from './types.js';

/** Pixels from the foot of the screen to the transport bar. */
const CLEARANCE = 14;

/** Wraps the bar in a box as large as what is seen. On a phone, a wide page or a pinch makes the layer larger than that. */
function keptInSight(bar: HTMLElement, signal: AbortSignal): HTMLElement {
  const box = html('div', { class: 'sight' }, bar);
  function follow(): void {
    if (!visualViewport) return;
    const { offsetLeft: x, offsetTop: y, width, height } = visualViewport;
    setBounds(box, { x, y, width, height });
  }
  for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, follow, { signal });
  follow();
  return box;
}

/** Moves the bar to the top of the screen for a target that it would hide, but never from under the pointer. */
function dodge(bar: HTMLElement, target: Element | undefined): void {
  if (matchMedia('(hover: hover)').matches && bar.matches(':hover')) return;
  bar.classList.remove('aloft');
  const [x, y] = (target && aimAt(target)) ?? [0, 0];
  const { left, right, top } = bar.getBoundingClientRect();
  bar.classList.toggle('aloft', x > left && x < right && y > top - CLEARANCE);
}

/** Adds the cursor and the transport bar to a session's overlay. */
export function mountControls(
  session: Session,
  player: Player,
  options: DemoOptions,
): { cursor: Cursor; render(): void } {
  const { overlay, signal } = session;
  const demo = session.tour as Demo;
  const cursor = createCursor(options.animate !== false);
  const transport = createTransport(session, player);
  const bar = transport.element;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(demoStyles);
  overlay.host.shadowRoot?.adoptedStyleSheets.push(sheet);
  bar.hidden = options.controls === false;
  overlay.layer.append(keptInSight(bar, signal), cursor.element);
  session.reserved = () => bar.offsetHeight && bar.offsetHeight + CLEARANCE;
  yieldToTouch(session, player, bar);

  const unsubscribe = demo.on('show', ({ element }) => {
    if (bar.hidden) return;
    dodge(bar, element);
    // A screen reader keeps to a modal dialog, and would never reach the bar.
    overlay.dialog?.removeAttribute('aria-modal');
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
