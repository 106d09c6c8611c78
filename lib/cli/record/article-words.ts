// The words that an article adds to the tour's own. Outside English it adds only signs.
import { basename, extname } from 'node:path';
import { isCharacter, isShortcut, parseChord } from '../../actions/chord.js';
import type { LoadedTour } from '../files.js';
import type { DescribedAction, DescribedStep, Named, Rich } from '../in-page/describe-types.js';

const NOUNS: Record<string, string> = {
  button: 'button',
  link: 'link',
  textbox: 'field',
  searchbox: 'field',
  spinbutton: 'field',
  combobox: 'list',
  listbox: 'list',
  checkbox: 'checkbox',
  radio: 'option',
  option: 'option',
  switch: 'switch',
  tab: 'tab',
  menu: 'menu',
  menuitem: 'menu item',
  row: 'row',
  table: 'table',
  dialog: 'dialog',
};

const POINTING = { click: 'Click', doubleClick: 'Double-click', hover: 'Point at' };

const tagged = (tag: string, text: string): Rich => ({ tag, children: [text] });

const nounFor = (target: Named | undefined): string | undefined => NOUNS[target?.role ?? ''];

function keysOf(written: string): Rich[] {
  const { key, ctrlKey, altKey, shiftKey, metaKey } = parseChord(written);
  const keys = [
    ctrlKey && 'Ctrl',
    altKey && 'Alt',
    shiftKey && 'Shift',
    metaKey && 'Meta',
    key.trim() || 'Space',
  ];
  return keys
    .filter((name) => typeof name === 'string')
    .flatMap((name, at) => [...(at ? ['+'] : []), tagged('kbd', name)]);
}

/** A key that is a part of a secret. Enter is none. */
function isSecretKey({ entered = '', isSecret }: DescribedAction): boolean {
  const chord = parseChord(entered);
  return !!isSecret && isCharacter(chord.key) && !isShortcut(chord);
}

function inEnglish(action: DescribedAction, isLit: boolean): Rich[] {
  const { target, entered = '', isSecret } = action;
  const noun = nounFor(target) ?? (action.do === 'type' ? 'field' : 'item');
  const place = target?.name ? tagged('strong', target.name) : `the ${isLit ? 'highlighted ' : ''}${noun}`;
  switch (action.do) {
    case 'press':
      return isSecretKey(action) ? ['Type the next character.'] : ['Press ', ...keysOf(entered), '.'];
    case 'select':
      return ['Choose ', isSecret ? 'an option' : tagged('strong', entered), ' in ', place, '.'];
    case 'type':
      if (!entered) return ['Clear ', place, '.'];
      return isSecret ? ['Fill in ', place, '.'] : ['Type ', tagged('code', entered), ' in ', place, '.'];
    default:
      return [`${POINTING[action.do]} `, place, '.'];
  }
}

function inSigns(action: DescribedAction): Rich[] {
  const { target, entered, isSecret } = action;
  if (action.do === 'press') return isSecretKey(action) ? ['•'] : keysOf(entered ?? '');
  const place = target?.name ? [tagged('strong', target.name)] : [];
  if (entered === undefined)
    return place.length ? ['→ ', ...place, action.do === 'doubleClick' ? ' (2×)' : ''] : [];
  return [...place, place.length ? ': ' : '', isSecret ? '…' : entered ? tagged('code', entered) : '⌫'];
}

/** What the reader is to do on a step: a line, or a numbered list. */
export function instructionsFor(step: DescribedStep, actions: DescribedAction[], isEnglish: boolean): Rich[] {
  const isLit = ({ target }: DescribedAction): boolean =>
    !!target && target.role === step.target?.role && target.name === step.target.name;
  const lines = actions
    .map((action) => (isEnglish ? inEnglish(action, isLit(action)) : inSigns(action)))
    .filter((line) => line.length);
  if (lines.length < 2) return lines.map((children) => ({ tag: 'p', children }));
  return [{ tag: 'ol', children: lines.map((children) => ({ tag: 'li', children })) }];
}

export function altTextFor({ title, target }: DescribedStep, number: number, isEnglish: boolean): string {
  if (!isEnglish) return [...new Set([title, target?.name])].filter(Boolean).join(': ') || `${number}`;
  const noun = nounFor(target);
  const subject = target?.name ? `“${target.name}”` : undefined;
  const lit = noun ? ['the', subject, noun].filter(Boolean).join(' ') : (subject ?? 'a part of the page');
  return `${title || `Step ${number}`}: ${target ? `${lit} is highlighted` : 'the whole page'}`;
}

/** A tour has no title, so its name is made into one. A name that says nothing gives way to the first step's title. */
export function titleOf({ options, path }: LoadedTour, firstTitle: string | undefined): string {
  const name = options.id ?? basename(path, extname(path));
  if (firstTitle && /^(tour|demo|index|steps)$/i.test(name)) return firstTitle;
  const words = name.includes(' ') ? name : name.replace(/[-_]+/g, ' ').trim();
  return words.replace(/^./u, (first) => first.toUpperCase());
}
