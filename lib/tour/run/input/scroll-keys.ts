import { originOf } from '../../../dom/events.js';
import type { InputContext } from './context.js';

/** As far as a browser scrolls for an arrow key, in pixels. */
const LINE = 40;
/** A page keeps some of the one before in sight. */
const PAGE_SHARE = 0.875;

/** Focus is on the label or on a button, so the browser would scroll the page, and not the label's long text. */
export function scrollText({ screen: { overlay } }: InputContext, event: KeyboardEvent): void {
  // A rendered label is itself what scrolls.
  const text = overlay.label && 'text' in overlay.label ? overlay.label.text : undefined;
  const origin = originOf(event);
  const isBesideText = overlay.dialog?.contains(origin) && !text?.contains(origin);
  if (!text || !isBesideText || event.altKey || event.ctrlKey || event.metaKey) return;
  const { clientHeight, scrollHeight } = text;
  const page = clientHeight * PAGE_SHARE;
  const top = {
    ArrowDown: LINE,
    ArrowUp: -LINE,
    PageDown: page,
    PageUp: -page,
    End: scrollHeight,
    Home: -scrollHeight,
  }[event.key];
  if (!top || scrollHeight <= clientHeight + 1) return;
  event.preventDefault();
  text.scrollBy({ top });
}
