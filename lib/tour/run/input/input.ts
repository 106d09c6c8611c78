import { capture, type Session } from '../../session.js';
import { trackClicks } from './clicks.js';
import type { FocusKeeper } from './focus.js';
import { shield } from './isolate-events.js';
import { onKeyDown } from './keys.js';
import { forwardWheel } from './wheel.js';

/** Wires up pointer, keys and focus. A frame has events of its own, so the result adds a frame's document. */
export function listen(session: Session, focus: FocusKeeper): (frameDocument: Document) => void {
  const { signal } = session;
  const countClicks = trackClicks(session);
  // By document: a frame that loads another page keeps its window and loses its listeners.
  const heard = new WeakSet<Document>();

  function onKey(event: KeyboardEvent): void {
    if (session.isScripted && !event.isTrusted) return;
    focus.onKeyDown(event);
    onKeyDown(session, event);
  }

  function listenIn(page: Document): void {
    const view = page.defaultView;
    if (!view || heard.has(page)) return;
    heard.add(page);
    countClicks(view, signal);
    capture(view, 'keydown', onKey, signal);
  }

  shield(session);
  listenIn(document);
  forwardWheel(session);
  return listenIn;
}
