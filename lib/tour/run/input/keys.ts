import { ancestors, isMatch } from '../../../dom/tree.js';
import { capture, isOurs, originOf, type Session } from '../../session.js';
import { buttonsOf } from '../../steps.js';
import { tap } from './clicks.js';

/** Controls in which the arrow keys mean something. */
const USES_ARROWS =
  'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,audio,video,:read-write';
const ARROW_ROLES =
  /slider|spinbutton|combobox|textbox|listbox|menu|tablist|radio|grid|tree|toolbar|separator|application/;

function usesArrows({ overlay }: Session, origin: Element): boolean {
  const line = ancestors(origin);
  // The overlay may be mounted inside a menu, whose keys are not the label's.
  const own = line.includes(overlay.host) ? line.slice(0, line.indexOf(overlay.host)) : line;
  return own.some(
    (element) => isMatch(element, USES_ARROWS) || ARROW_ROLES.test(element.getAttribute('role') ?? ''),
  );
}

/** Some dialogs close when Escape comes up, by which time the tour has gone. */
function swallowKeyUp(): void {
  const released = new AbortController();
  const onKeyUp = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') event.stopImmediatePropagation();
    released.abort();
  };
  capture(window, 'keyup', onKeyUp, released.signal);
}

/** What a key does, if it is the tour's. */
function actionFor(session: Session, event: KeyboardEvent): (() => unknown) | undefined {
  const { tour, overlay, showing, options, isRightToLeft } = session;
  const hasKeys = options.keyboard !== false;
  const origin = originOf(event);
  if (event.key === 'Escape') {
    // With no Close button, Escape is the only way out, whatever the options say.
    const isNeeded = hasKeys || (showing && !buttonsOf(showing.step).includes('close'));
    return isNeeded ? () => session.stop('escape') : undefined;
  }
  if (!showing || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (/^(Enter| )$/.test(event.key) && origin === overlay.dialog && !event.repeat) {
    return event.key === 'Enter' && buttonsOf(showing.step).includes('next')
      ? tour.next
      : () => tap(session, showing, 'label');
  }
  if (!hasKeys || !/^Arrow(Left|Right)$/.test(event.key) || usesArrows(session, origin)) return;
  return (event.key === 'ArrowRight') === !!isRightToLeft ? tour.back : tour.next;
}

export function onKeyDown(session: Session, event: KeyboardEvent): void {
  // Safari ends a composition before its last key, and tells of it only by this code.
  const isComposing = event.isComposing || event.keyCode === 229;
  const action = !isComposing && actionFor(session, event);
  if (!action) return;
  // A widget of the page may use the arrows without saying so. It has them first, and keeps those it handles.
  if (/^Arrow/.test(event.key) && !isOurs(session, event)) {
    const { showing, signal } = session;
    setTimeout(() => event.defaultPrevented || signal.aborted || session.showing !== showing || action());
    return;
  }
  // Before the first step shows, the page looks like its own, so it keeps the key as well.
  if (session.overlay.dialog) {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.key === 'Escape' && event.isTrusted && event.view === window) swallowKeyUp();
  }
  action();
}
