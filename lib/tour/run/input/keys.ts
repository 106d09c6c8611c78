import { capture, originOf } from '../../../dom/events.js';
import { ancestors, isMatch } from '../../../dom/tree.js';
import { buttonsOf } from '../../steps.js';
import { tap } from './clicks.js';
import { type InputContext, isInOverlay } from './context.js';

/** Controls in which the arrow keys mean something. */
const USES_ARROWS =
  'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,audio,video,:read-write';
const ARROW_ROLES =
  /slider|spinbutton|combobox|textbox|listbox|menu|tablist|radio|grid|tree|toolbar|separator|application/;

function usesArrows({ screen: { overlay } }: InputContext, origin: Element): boolean {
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

/** What the label's button of this name does. A key only stands for a button, so without one it does nothing. */
function pressOf(
  { screen: { overlay, shown }, tour }: InputContext,
  name: 'back' | 'next',
): (() => void) | undefined {
  // A rendered label is taken to have the step's buttons.
  if (overlay.rendered) return shown && buttonsOf(shown.step).includes(name) ? () => tour[name]() : undefined;
  const button = overlay.dialog?.querySelector(`[part=${name}]`);
  return button ? overlay.presses.get(button) : undefined;
}

const closesTour = (button: unknown): boolean => button === 'close' || button === 'dismiss';

/** What a key does, if it is the tour's. */
function actionFor(context: InputContext, event: KeyboardEvent): (() => unknown) | undefined {
  const { options, popups } = context;
  const { overlay, shown, isRightToLeft } = context.screen;
  const hasKeys = options.keyboard !== false;
  const origin = originOf(event);
  if (event.key === 'Escape') {
    // With no Close button, Escape is the only way out, whatever the options say.
    const isNeeded = hasKeys || overlay.rendered || (shown && !buttonsOf(shown.step).some(closesTour));
    return isNeeded ? () => context.stop('escape') : undefined;
  }
  if (!shown || context.screen.isAsking || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
    return;
  const tapLabel = overlay.rendered ? undefined : (): void => tap(context, shown, 'label');
  if (/^(Enter| )$/.test(event.key) && origin === overlay.dialog && !event.repeat)
    return (event.key === 'Enter' && pressOf(context, 'next')) || tapLabel;
  if (!hasKeys || !/^Arrow(Left|Right)$/.test(event.key) || usesArrows(context, origin)) return;
  if (popups.haveKeys && !isInOverlay(context, event)) return;
  if ((event.key === 'ArrowRight') === isRightToLeft) return pressOf(context, 'back');
  // A label with no buttons is itself the way on.
  return (
    pressOf(context, 'next') ?? (buttonsOf(shown.step).length || shown.step.onTap ? undefined : tapLabel)
  );
}

export function onKeyDown(context: InputContext, event: KeyboardEvent): void {
  // Safari ends a composition before its last key, and tells of it only by this code.
  const isComposing = event.isComposing || event.keyCode === 229;
  const action = !isComposing && actionFor(context, event);
  if (!action) return;
  // A widget of the page may use the arrows without saying so. It has them first, and keeps those it handles.
  if (/^Arrow/.test(event.key) && !isInOverlay(context, event)) {
    const { screen, signal } = context;
    const { shown } = screen;
    setTimeout(() => event.defaultPrevented || signal.aborted || screen.shown !== shown || action());
    return;
  }
  const { dialog, rendered, host } = context.screen.overlay;
  const take = (): void => {
    // Before the first step shows, the page looks like its own, so it keeps the key as well.
    if (dialog) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.key === 'Escape' && event.isTrusted && event.view === window) swallowKeyUp();
    }
    action();
  };
  if (!rendered || event.key === 'Escape') take();
  else {
    // A rendered label has the key first, and keeps it if it cancels it or moves the tour itself.
    const { state } = context.tour;
    const onWayOut = (heard: Event): unknown =>
      heard === event && !event.defaultPrevented && state === context.tour.state && take();
    host.addEventListener('keydown', onWayOut, { once: true });
  }
}
