// Selectors for what is chosen from a list or a menu, which hold in another language where the page allows.
import { matchesOf } from '../../format/selectors/compile.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import { isVisible } from '../../target/find/visible.js';
import { LIST_OPENER } from './controls.js';

const VALUES = ['data-value', 'value', 'data-option-value', 'data-key', 'data-id'];
/** A value with a space or an at sign is somebody's data, and not a key. */
const KEY = /^[\w.:-]{1,40}$/;
const BY_WORDS = /(^|>>> )(text|aria)\/|\[(aria-label|title|alt)=/;
const LIST = '[role=listbox]';

/** A list that has been shut may stay in the page. */
function showsJust(selector: string, element: Element): boolean {
  const shown = [...matchesOf(selector)].filter(isVisible);
  return shown.length === 1 && shown[0] === element;
}

export function itemSelectorsFor(item: Element): string[] {
  const role = item.getAttribute('role') ?? '';
  const kind = /^[a-z]+$/.test(role) ? `[role="${role}"]` : CSS.escape(item.localName);
  const byValue = VALUES.flatMap((name) => {
    const value = item.getAttribute(name) ?? '';
    return KEY.test(value) ? `${kind}[${name}="${value}"]` : [];
  }).find((selector) => showsJust(selector, item));
  const own = selectorsFor(item);
  if (byValue) return [byValue, ...own.filter((selector) => !selector.includes(':nth-'))];
  // A command is never found by its place, since the one beside it may be Delete.
  if (role !== 'option' || !own.every((selector) => BY_WORDS.test(selector))) return own;
  const byPlace = `${LIST} ${kind}:nth-child(${[...(item.parentElement?.children ?? [])].indexOf(item) + 1})`;
  return showsJust(byPlace, item) ? [...own, byPlace] : own;
}

/** The list that an option is in, since a person may choose any of its options. */
export function listSelectorsFor(item: Element, opener: Element | undefined): string[] {
  const list = item.closest(LIST);
  if (list) return showsJust(LIST, list) ? [LIST] : selectorsFor(list);
  const { parentElement: holder } = item;
  const isUnmarkedList = opener?.matches(LIST_OPENER) && !item.matches('button,a,td');
  return isUnmarkedList && holder ? selectorsFor(holder) : [];
}
