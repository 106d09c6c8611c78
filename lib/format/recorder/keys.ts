const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'];

/** Puppeteer takes key codes too, and a tour only `KeyboardEvent.key`. */
export function keyName(key: string): string {
  if (/^(\r|\n|NumpadEnter)$/.test(key)) return 'Enter';
  if (key === ' ') return 'Space';
  const character = /^(?:Key|Digit|Numpad)(\w)$/.exec(key)?.[1];
  return character?.toLowerCase() ?? key.replace(/^(Control|Alt|Shift|Meta)(Left|Right)$/, '$1');
}

export const isModifier = (key: string): boolean => MODIFIERS.includes(key);

export const chordOf = (held: Set<string>, key: string): string =>
  [...MODIFIERS.filter((modifier) => held.has(modifier)), key].join('+');

/** Whether a press only edits a field's text, so that the field's next value holds its whole effect. */
export const isEditing = (chord: string): boolean =>
  /^(\w+\+)*(Space|Backspace|Delete|ArrowLeft|ArrowRight|Home|End|CapsLock|Dead|Process|.)$/u.test(chord);
