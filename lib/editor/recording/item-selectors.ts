// Selectors for what is chosen from a list or a menu, which hold in another language where the page allows.
import { matchesOf } from '../../format/selectors/compile.js';
import { isReadable } from '../../selectors/readable.js';
import { selectorsFor, steadinessOf } from '../../selectors/selectors-for.js';
import { isVisible } from '../../target/find/visible.js';
import { LIST_OPENER, OPTION } from './controls.js';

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

/** What all the items of a list are: their role, or else a class that calls them items. */
function kindOf(item: Element): string {
  const role = item.getAttribute('role') ?? '';
  if (/^[a-z]+$/.test(role)) return `[role="${role}"]`;
  const name = [...item.classList].findLast((one) => /(option|item)$/i.test(one) && isReadable(one));
  return name ? `.${CSS.escape(name)}` : CSS.escape(item.localName);
}

export function itemSelectorsFor(item: Element): string[] {
  const kind = kindOf(item);
  const byValue = VALUES.flatMap((name) => {
    const value = item.getAttribute(name) ?? '';
    return KEY.test(value) ? `${kind}[${name}="${value}"]` : [];
  }).find((selector) => showsJust(selector, item));
  const all = selectorsFor(item);
  const own = steadinessOf(all) === 'brittle' ? [] : all;
  if (byValue) return own.some((selector) => selector.endsWith(byValue)) ? own : [byValue, ...own];
  // A command's place is no fallback for its words, since the one beside it may be Delete.
  const needsPlace =
    !own.length || (item.matches(OPTION) && own.every((selector) => BY_WORDS.test(selector)));
  const byPlace = `${kind}:nth-child(${[...(item.parentElement?.children ?? [])].indexOf(item) + 1})`;
  return needsPlace && showsJust(byPlace, item) ? [...own, byPlace] : all;
}

/** The list that an option is in, since a person may choose any of its options. */
export function listSelectorsFor(item: Element, opener: Element | undefined): string[] {
  const list = item.closest(LIST);
  if (list) return showsJust(LIST, list) ? [LIST] : selectorsFor(list);
  const { parentElement: holder } = item;
  if (!holder || !opener?.matches(LIST_OPENER) || item.matches('button,a,td')) return [];
  return [`${CSS.escape(holder.localName)}:has(> ${kindOf(item)})`].filter((one) => showsJust(one, holder));
}
