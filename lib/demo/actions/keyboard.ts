import { tabStopAfter } from '../../dom/tab-stops.js';
import { ancestors, isMatch } from '../../dom/tree.js';
import { charactersOf } from '../text.js';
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

type Chord = KeyboardEventInit & { key: string };

const isCharacter = (key: string): boolean => charactersOf(key).length === 1;

/** Reads `Control+Shift+K`. Names of physical keys, as recordings have them, are taken too: `KeyA`, `Space`. */
export function parseChord(chord: string): Chord {
  const parts = chord.split(/\+(?!$)/);
  const name = (parts.pop() ?? '').replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$1');
  const key = name === 'Space' ? ' ' : (/^(?:Key|Digit)(.)$/.exec(name)?.[1]?.toLowerCase() ?? name);
  const unknown = parts.find((part) => !/^(Shift|Control|Ctrl|Alt|Meta)$/.test(part));
  if (unknown !== undefined) throw new Error(`"${unknown}" is no modifier; use Shift, Control, Alt or Meta`);
  if (!isCharacter(key) && !/^[A-Z][A-Za-z0-9]+$/.test(key))
    throw new Error(`"${key}" is no key; names are as in KeyboardEvent.key`);
  return {
    key,
    shiftKey: parts.includes('Shift'),
    ctrlKey: parts.includes('Control') || parts.includes('Ctrl'),
    altKey: parts.includes('Alt'),
    metaKey: parts.includes('Meta'),
  };
}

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

/** Enter in a field presses its form's first submit button; with none, it submits a form of one field. */
function submitImplicitly({ form }: HTMLInputElement): void {
  const controls = [...(form?.elements ?? [])] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else if (controls.filter((control) => control.localName === 'input' && takesText(control)).length < 2)
    form?.requestSubmit();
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
  else if (key === 'Enter' && element.matches('input:not([type=button],[type=submit],[type=reset])')) {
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
  const isShortcut = chord.ctrlKey || chord.metaKey || chord.altKey;
  const hasKeyPress = !isShortcut && (chord.key === 'Enter' || isCharacter(chord.key));
  if (fire(element, 'keydown', chord) && (!hasKeyPress || fire(element, 'keypress', chord)) && !isShortcut) {
    if (instead) instead();
    else defaultAction(element as HTMLElement, chord, focus);
  }
  fire(element, 'keyup', chord);
}
