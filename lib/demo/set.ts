import demoStyles from '../../styles/demo.css';
import { placeOf } from '../tour/scene.js';
import { capture, originOf, type Session } from '../tour/session.js';
import { overlaid } from '../tour/steps.js';
import { type Cursor, createCursor } from './cursor.js';
import { createTransport, DEMO_LABELS } from './transport.js';
import type { Demo, DemoOptions } from './types.js';

/** Pixels between the transport bar and a label above it. */
const CLEARANCE = 14;

/** Adds the cursor and the transport bar to a session's overlay, and pauses when the person touches the page. */
export function dressSet(
  session: Session,
  demo: Demo,
  options: DemoOptions,
): { cursor: Cursor; render(): void } {
  const { overlay, signal } = session;
  const cursor = createCursor(options.animate !== false);
  const labels = overlaid(DEMO_LABELS, options.labels);
  const transport = createTransport(demo, labels, () => placeOf(session));
  const bar = transport.element;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(demoStyles);
  overlay.host.shadowRoot?.adoptedStyleSheets.push(sheet);
  bar.hidden = options.controls === false;
  overlay.layer.append(bar, cursor.element);
  session.reserved = () => bar.offsetHeight && bar.offsetHeight + CLEARANCE;
  // The tour stops its own events at the window, so the bar's buttons are pressed by lookup, as the label's are.
  for (const [button, press] of transport.presses) overlay.presses.set(button, press);

  function onTouch(event: Event): void {
    const isTab = (event as KeyboardEvent).key === 'Tab' || (event as KeyboardEvent).key === 'Shift';
    const isInBar = event.composedPath().includes(bar);
    if (!event.isTrusted || !demo.state.playing || (isInBar && !isTab)) return;
    demo.pause();
    // The touch that pauses is not also a click on the dim.
    if (event.type === 'pointerdown' && originOf(event).classList?.contains('catcher'))
      event.stopImmediatePropagation();
  }
  for (const type of ['pointerdown', 'keydown', 'wheel'] as const) capture(window, type, onTouch, signal);

  return {
    cursor,
    render() {
      transport.render();
      cursor.element.style.visibility = demo.state.playing ? '' : 'hidden';
    },
  };
}
