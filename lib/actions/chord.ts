import { quote } from '../shared/errors.js';
import { charactersOf } from './text.js';

export type Chord = KeyboardEventInit & { key: string };

/** The values of `KeyboardEvent.key` that a keyboard gives, but for characters and function keys. */
const NAMED_KEYS = `Enter Tab Escape Backspace Delete Insert Clear Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight Shift Control Alt AltGraph Meta Fn CapsLock NumLock ScrollLock ContextMenu PrintScreen Pause Play Help Find Select
  Cancel Accept Execute Copy Cut Paste Undo Redo New Open Close Save Print ZoomIn ZoomOut Eject Power Dead Process Compose
  Convert NonConvert HangulMode HanjaMode KanaMode KanjiMode Unidentified AudioVolumeUp AudioVolumeDown AudioVolumeMute
  MediaPlay MediaPause MediaPlayPause MediaStop MediaRecord MediaRewind MediaFastForward MediaTrackNext MediaTrackPrevious
  BrowserBack BrowserForward BrowserHome BrowserRefresh BrowserSearch BrowserStop BrowserFavorites`;

/** What keycaps, and the names of physical keys, call them. */
const OTHER_NAMES = {
  Enter: 'Return NumpadEnter',
  Escape: 'Esc',
  Delete: 'Del',
  Insert: 'Ins',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  ArrowUp: 'Up UpArrow',
  ArrowDown: 'Down DownArrow',
  ArrowLeft: 'Left LeftArrow',
  ArrowRight: 'Right RightArrow',
  Shift: 'ShiftLeft ShiftRight',
  Control: 'Ctrl ControlLeft ControlRight',
  Alt: 'Option Opt AltLeft AltRight',
  Meta: 'Command Cmd Windows Win MetaLeft MetaRight',
  ' ': 'Space Spacebar',
  '+': 'Plus NumpadAdd',
  '-': 'Minus NumpadSubtract',
  '*': 'NumpadMultiply',
  '/': 'Slash NumpadDivide',
  '.': 'Period NumpadDecimal',
  ',': 'Comma',
  ';': 'Semicolon',
  '=': 'Equal',
  "'": 'Quote',
  '`': 'Backquote',
  '\\': 'Backslash',
  '[': 'BracketLeft',
  ']': 'BracketRight',
};

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

export const isCharacter = (key: string): boolean => key.length === 1 || charactersOf(key).length === 1;

export const isShortcut = ({ ctrlKey, metaKey, altKey }: Chord): boolean => !!(ctrlKey || metaKey || altKey);

/** A name without its letter case, or the gaps in it: `Page Up` is `pageup`. */
const plain = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();

let keysByName: Map<string, string> | undefined;

function keyNamed(written: string): string | undefined {
  keysByName ??= new Map([
    ...NAMED_KEYS.split(/\s+/).map((key) => [plain(key), key] as const),
    ...Object.entries(OTHER_NAMES).flatMap(([key, names]) =>
      names.split(' ').map((name) => [plain(name), key] as const),
    ),
  ]);
  const name = plain(written);
  if (/^f([1-9]|1\d|2[0-4])$/.test(name)) return name.toUpperCase();
  const key = keysByName.get(name) ?? /^(?:key|digit|numpad)([a-z\d])$/.exec(name)?.[1];
  const character = written.trim() || written;
  return key ?? (isCharacter(character) ? character : undefined);
}

const partsOf = (chord: string): string[] => chord.split(/\+(?!$)/);

/** What is wrong with a key and its modifiers, if anything. */
export function chordFault(chord: string, quoted: (text: string) => string = quote): string | undefined {
  const modifiers = partsOf(chord);
  const key = modifiers.pop() as string;
  const unknown = modifiers.find((name) => !MODIFIERS.includes(keyNamed(name) ?? ''));
  if (unknown !== undefined) return `${quoted(unknown)} is no modifier; use Shift, Control, Alt or Meta`;
  return keyNamed(key)
    ? undefined
    : `${quoted(key)} is no key; use a character, or a name such as Enter or ArrowUp`;
}

/** Reads `Control+Shift+K`, in any letter case. */
export function parseChord(chord: string): Chord {
  const fault = chordFault(chord);
  if (fault) throw new Error(fault);
  const modifiers = partsOf(chord).map(keyNamed);
  return {
    key: modifiers.pop() as string,
    shiftKey: modifiers.includes('Shift'),
    ctrlKey: modifiers.includes('Control'),
    altKey: modifiers.includes('Alt'),
    metaKey: modifiers.includes('Meta'),
  };
}
