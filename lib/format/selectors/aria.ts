import type * as Library from 'dom-accessibility-api';
import { ancestors } from '../../dom/tree.js';
import { readAria } from './parts.js';
import { byPiercing } from './pierce.js';

export type Accessibility = Pick<typeof Library, 'computeAccessibleName' | 'getRole'>;

const CONTROL =
  'a,button,input,select,textarea,summary,[role=button],[role=link],[role=tab],[role=menuitem],[role=option]';
/** Elements whose name can come from somewhere other than their text. */
const LABELLED =
  'img,area,svg,input,select,textarea,output,meter,progress,[aria-label],[aria-labelledby],[title]';
const NAMEABLE = `${CONTROL},${LABELLED},h1,h2,h3,h4,h5,h6,td,th,tr,option,optgroup,fieldset,table,figure,[role]`;

/** Chrome's Recorder writes some roles in its own words. */
const SAME_ROLE = new Map([
  ['image', 'img'],
  ['paragraph', 'generic'],
  ['none', 'presentation'],
]);

/** An icon font's private characters are no part of a name that a person would write. */
const tidy = (name: string): string => (name.replace(/\p{Co}/gu, '').trim() || name).replace(/\s+/g, ' ');

/** Computing a name is slow, so an element that only its text can name must share a word with the name. */
function mayBeNamed(element: Element, words: string[]): boolean {
  const text = element.textContent?.trim().toLowerCase();
  return (
    !text ||
    !words.length ||
    words.some((word) => text.includes(word)) ||
    element.matches(LABELLED) ||
    !!(element.shadowRoot ?? (element as HTMLButtonElement).labels?.[0]) ||
    !!element.querySelector(`${LABELLED},slot`)
  );
}

/** A test for the elements that the body of an `aria/` part names. Case is ignored, since CSS can change it. */
export function ariaTest(body: string, library: Accessibility): (element: Element) => boolean {
  const { name, role } = readAria(body);
  const wanted = tidy(name).toLowerCase();
  const words = wanted.match(/[\p{L}\p{N}]+/gu) ?? [];
  const plain = (given: string): string => SAME_ROLE.get(given) ?? given;
  const roleOf = (element: Element): string =>
    library.getRole(element) ?? (element.localName === 'input' ? 'textbox' : 'generic');
  const nameOf = (element: Element): string =>
    library.computeAccessibleName(element, { computedStyleSupportsPseudoElements: true }) ||
    (element.getAttribute('placeholder') ?? '');
  return (element) =>
    (!role || plain(roleOf(element)) === plain(role)) &&
    (!name || (mayBeNamed(element, words) && tidy(nameOf(element)).toLowerCase() === wanted));
}

/** The elements with a name and role. A control stands for the cell around it and the icon in it. */
export function byAria(root: ParentNode, body: string, library: Accessibility): Element[] {
  const { name } = readAria(body);
  const found = [...byPiercing(root, name ? NAMEABLE : '*')].filter(ariaTest(body, library));
  if (!name) return found;
  const controls = new Set(found.filter((element) => element.matches(CONTROL)));
  const around = new Set([...controls].flatMap(ancestors));
  const others = found.filter(
    (element) => !around.has(element) && !ancestors(element).some((outer) => controls.has(outer)),
  );
  return [...controls, ...others];
}
