import demoStyles from '../../styles/demo.css';
import type { Session } from '../tour/session.js';
import { type Cursor, createCursor } from './cursor.js';
import type { Player } from './player.js';
import { yieldToTouch } from './touch.js';
import { createTransport } from './transport.js';
import type { Demo, DemoOptions } from './types.js';

/** Pixels from the foot of the screen to the transport bar. */
const CLEARANCE = 14;

/** Adds the cursor and the transport bar to a session's overlay. */
export function dressSet(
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
  overlay.layer.append(bar, cursor.element);
  session.reserved = () => bar.offsetHeight && bar.offsetHeight + CLEARANCE;
  yieldToTouch(session, player, bar);

  // A screen reader keeps to a modal dialog, and would never reach the bar.
  const unsubscribe = demo.on('show', () => bar.hidden || overlay.dialog?.removeAttribute('aria-modal'));
  signal.addEventListener('abort', unsubscribe);

  return {
    cursor,
    render() {
      transport.render();
      cursor.element.style.visibility = demo.state.playing ? '' : 'hidden';
    },
  };
}
