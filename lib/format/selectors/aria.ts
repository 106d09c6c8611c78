import { getRole } from 'dom-accessibility-api';
import { ancestors } from '../../dom/tree.js';
import { isVisible } from '../../target/find/visible.js';
import { exposureTest } from './exposed.js';
import { nameOf } from './name.js';
import { readAria } from './parts.js';
import { byPiercing } from './pierce.js';
import { hasRole } from './role.js';
import { roleNamed } from './role-names.js';

export { exposureTest };

const CONTROL =
  'a,button,input,select,textarea,summary,[role=button],[role=link],[role=tab],[role=menuitem],[role=option]';
/** Elements whose name can come from somewhere other than their text. */
const LABELLED =
  'img,area,svg,input,select,textarea,output,meter,progress,[aria-label],[aria-labelledby],[title]';
const NAMEABLE = `${CONTROL},${LABELLED},h1,h2,h3,h4,h5,h6,td,th,tr,option,optgroup,fieldset,table,figure,[role]`;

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

/** How well an element fits a name. CSS can change the case and spacing that a person sees, so those may differ. */
type Fit = 'exact' | 'near' | undefined;

/** A name without its case, or the spaces around its signs: `Name *` is near `name*`. */
const lettersOf = (name: string): string =>
  name.toLowerCase().replace(/ (?![\p{L}\p{N}])|(?<![\p{L}\p{N}]) /gu, '');

/** A test for the elements that the body of an `aria/` part names. */
export function ariaTest(body: string): (element: Element) => Fit {
  const { name, role: written } = readAria(body);
  const role = written && roleNamed(written);
  const wanted = tidy(name ?? '');
  const words = wanted.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

  function fitOfRole(element: Element): Fit {
    if (!written || (role && hasRole(element, role))) return 'exact';
    // Other tools call a <summary> a button, and a grid's cell a cell. With a name, that is enough to go by.
    const simplerRole = getRole(element) ?? (element.localName === 'input' ? 'textbox' : 'generic');
    return name && role && roleNamed(simplerRole) === role ? 'near' : undefined;
  }

  return (element) => {
    const fit = fitOfRole(element);
    if (!fit || name === undefined) return fit;
    if (!mayBeNamed(element, words)) return;
    const given = tidy(nameOf(element));
    if (given === wanted) return fit;
    return lettersOf(given) === lettersOf(wanted) ? 'near' : undefined;
  };
}

/** The elements with a name and role. A control stands for the cell around it and the icon in it. */
export function byAria(root: ParentNode, body: string): Element[] {
  const { name } = readAria(body);
  const fitOf = ariaTest(body);
  const candidates = [...byPiercing(root, name ? NAMEABLE : '*')];
  const fits = candidates.map(fitOf);
  const exact = candidates.filter((_, at) => fits[at] === 'exact');
  // While the right one shows, even behind a modal, a name that is only near is some other thing's.
  const named = exact.some(isVisible) ? exact : candidates.filter((_, at) => fits[at]);
  const found = named.filter(exposureTest());
  if (!name) return found;
  const controls = new Set(found.filter((element) => element.matches(CONTROL)));
  const around = new Set([...controls].flatMap(ancestors));
  const others = found.filter(
    (element) => !around.has(element) && !ancestors(element).some((outer) => controls.has(outer)),
  );
  return [...controls, ...others];
}
