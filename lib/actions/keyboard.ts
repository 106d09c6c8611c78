import { tabStopAfter } from '../dom/tab-stops.js';
import { ancestors, isMatch } from '../dom/tree.js';
import { type Chord, isCharacter, isShortcut } from './chord.js';
import { viewOf, windowOf } from './events.js';
import { append, backspace, takesText } from './fields.js';
import { type FocusState, giveFocus } from './focus.js';

/** Older apps read `keyCode` and `which`. */
const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Escape: 27,
  ' ': 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
  Meta: 91,
};

function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  return key === ' ' ? 'Space' : isCharacter(key) ? '' : key;
}

function fire(element: Element, type: string, chord: Chord): boolean {
  const { key } = chord;
  const view = windowOf(element);
  const charCode = type === 'keypress' ? (KEY_CODES[key] ?? key.charCodeAt(0)) : 0;
  const keyCode =
    charCode || (KEY_CODES[key] ?? (/^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0));
  const init = { ...chord, view: viewOf(element), code: codeOf(key), keyCode, which: keyCode, charCode };
  return element.dispatchEvent(
    new view.KeyboardEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }),
  );
}

/** A form that has two of these and no button is not submitted by Enter. */
const BLOCKS_SUBMISSION = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** Enter presses these, and does not submit their form by way of another button. */
const INPUT_BUTTON = '[type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]';

/** The HTML standard's implicit submission. A disabled button takes no click, and the form then stays. */
function submitImplicitly(field: HTMLInputElement): void {
  const { form } = field;
  if (!form) return;
  // `form.elements` leaves out image buttons.
  const all = (field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button,input');
  const controls = [...all].filter((control) => control.form === form);
  const button = controls.find(({ type }) => type === 'submit' || type === 'image');
  if (button) button.click();
  else if (controls.filter(({ type }) => BLOCKS_SUBMISSION.test(type)).length < 2) form.requestSubmit();
}

function dismiss(element: Element): void {
  const open = ancestors(element).find((ancestor) =>
    isMatch(ancestor, ':modal,:popover-open:not([popover=manual])'),
  );
  if (open?.matches(':modal')) {
    if (open.dispatchEvent(new Event('cancel', { cancelable: true }))) (open as HTMLDialogElement).close();
  } else (open as HTMLElement | undefined)?.hidePopover();
}

/** What the browser would do for a real key. It does nothing for one sent by a script. */
function defaultAction(element: HTMLElement, { key, shiftKey }: Chord, focus: FocusState): void {
  const isText = takesText(element);
  const nextStop =
    key === 'Tab' && tabStopAfter(element, [element.ownerDocument.documentElement], !!shiftKey);
  if (nextStop) giveFocus(nextStop, focus, { preventScroll: false });
  else if (key === 'Escape') dismiss(element);
  else if (key === 'Enter' && element.matches(`input:not(${INPUT_BUTTON})`)) {
    submitImplicitly(element as HTMLInputElement);
  } else if (isText && key === 'Backspace') backspace(element);
  else if (isText && (key === 'Enter' || isCharacter(key))) append(element, key === 'Enter' ? '\n' : key);
  else if (
    key === 'Enter'
      ? element.matches('button,input,summary,a[href]')
      : key === ' ' && element.matches('button,input,summary')
  ) {
    element.click();
  }
}

/** Presses and releases a key on an element. `instead` replaces what the key would do. */
export function press(element: Element, chord: Chord, focus: FocusState, instead?: () => void): void {
  const hasKeyPress = !isShortcut(chord) && (chord.key === 'Enter' || isCharacter(chord.key));
  if (
    fire(element, 'keydown', chord) &&
    (!hasKeyPress || fire(element, 'keypress', chord)) &&
    !isShortcut(chord)
  ) {
    if (instead) instead();
    else defaultAction(element as HTMLElement, chord, focus);
  }
  fire(element, 'keyup', chord);
}
