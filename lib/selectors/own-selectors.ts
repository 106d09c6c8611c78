// The ways in which an element names itself, the steadiest first. None has been tried on the page yet.
import { getRole } from 'dom-accessibility-api';
import { nameOf } from '../format/selectors/name.js';
import { tellingClassesOf } from './classes.js';
import { isMailAddressIn } from './data/content.js';
import type { PageData } from './data/page-data.js';
import { isPrivateInCode, isPrivateText, isPrivateValue } from './privacy.js';
import { isFixedTestId, isFixedText, isReadable } from './readable.js';

/** Two ways of one kind would break together, so only one of each is kept. */
export type Kind =
  | 'test id'
  | 'name'
  | 'value'
  | 'text'
  | 'address'
  | 'id'
  | 'class'
  | 'wordless'
  | 'path'
  | 'wordless path'
  | 'position';

export interface Way {
  selector: string;
  kind: Kind;
}

const TEST_IDS = ['data-tour', 'data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];
const NAMES = ['name', 'aria-label', 'placeholder', 'title', 'alt', 'for'];
/** What an app's own scripts find an element by. These are about as steady as its classes. */
const HOOKS = ['data-action', 'data-widget', 'data-component', 'data-role', 'data-name'];

const CONTROL = 'a,button,summary,[role=button],[role=tab],[role=menuitem]';
/** What is one of several to choose from. Its value says which, where a field's is what somebody has typed. */
const CHOICE =
  'option,button,input[type=radio],input[type=checkbox],[role=option],[role=radio],[role=tab],[role^=menuitem]';
const CHOOSER = '[role=combobox],[aria-haspopup=listbox]';

const squeeze = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

function byAttributes(
  element: Element,
  names: string[],
  accepts: (value: string, name: string) => boolean,
): string[] {
  return names.flatMap((name) => {
    const value = element.getAttribute(name) ?? '';
    return accepts(value, name) ? `[${name}="${value.replace(/["\\]/g, '\\$&')}"]` : [];
  });
}

/** What a drop-down list shows is its value, which is another as soon as somebody chooses. */
const isValueOf = (element: Element, words: string): boolean =>
  words === squeeze(element.textContent) &&
  (element.matches(`${CHOOSER},:has(${CHOOSER})`) ||
    !!element.closest(`${CHOOSER},[role=listbox]`)?.matches(CHOOSER));

/** The text of a box is that of all that it holds, and changes with any of it. */
const hasOwnText = (element: Element): boolean =>
  element.matches(CONTROL) ||
  [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && squeeze(node.textContent));

function byText(element: Element, page: PageData): string[] {
  // With no letter it is an icon, which often shows a state.
  const fixed = (words: string): string =>
    /\p{L}/u.test(words) &&
    isFixedText(words) &&
    !isValueOf(element, words) &&
    !isPrivateText(words, element, page)
      ? words
      : '';
  // While an option's list is shut, its words would find the value that is shown, or a cell of a table.
  const isCaption = hasOwnText(element) && !element.matches('select,textarea,:read-write,[role=option]');
  const text = isCaption ? fixed(squeeze(element.textContent)) : '';
  const name = fixed(squeeze(nameOf(element)));
  const role = getRole(element);
  return [
    ...(text ? [`text/${text}`] : []),
    ...(name && role ? [`aria/${name}[role="${role}"]`] : []),
    ...(name && !role ? [`aria/${name}`] : []),
  ];
}

/** An address that begins with the page's language is known by the rest. */
function byAddress(element: Element, accepts: (href: string) => boolean): string[] {
  const [language] = element.ownerDocument.documentElement.lang.toLowerCase().split('-');
  return byAttributes(element, ['href'], accepts).map((selector) =>
    selector.replace(/^\[href="\/([a-z]{2})(?:-[a-z]{2})?(?=\/[^"])/i, (start, code) =>
      code === language ? '[href$="' : start,
    ),
  );
}

/** Those by text cost the most, and are no CSS. */
export function ownWaysOf(element: Element, page: PageData, withText = true): Way[] {
  const tag = CSS.escape(element.localName);
  const id = element.getAttribute('id') ?? '';
  const isOwnName = (name: string): boolean => isReadable(name) && !isPrivateInCode(name, element, page);
  const isOwnValue = (value: string): boolean => isFixedText(value) && !isPrivateValue(value, element, page);
  // A `data-tour` is there to be named in a tour.
  const isOwnTestId = (value: string, name: string): boolean =>
    isFixedTestId(value) &&
    !(name === 'data-tour' ? isMailAddressIn(value) : isPrivateInCode(value, element, page));
  const classes = tellingClassesOf(element)
    .filter(isOwnName)
    .map((name) => `.${CSS.escape(name)}`);
  const isFixedName = (value: string, name: string): boolean =>
    name === 'for' ? isOwnName(value) : isOwnValue(value) && !isValueOf(element, value);
  const withTag = (selectors: string[]): string[] => selectors.map((selector) => tag + selector);
  const testIds = byAttributes(element, TEST_IDS, isOwnTestId);
  const isChoice = element.matches(CHOICE) && !element.matches(CHOOSER);
  const group = byAttributes(element, ['name', 'role'], isOwnValue).join('');
  const values = isChoice && group ? byAttributes(element, ['value', 'data-value'], isOwnValue) : [];
  const selectors: [Kind, string[]][] = [
    ['test id', [...testIds, ...withTag(testIds)]],
    ['value', withTag(values.map((value) => group + value))],
    ['name', withTag(byAttributes(element, NAMES, isFixedName))],
    ['text', withText ? byText(element, page) : []],
    ['address', withTag(byAddress(element, (href) => isOwnValue(href) && !/^#?$|\?|^javascript/.test(href)))],
    ['id', isOwnName(id) ? [`#${CSS.escape(id)}`] : []],
    ['class', [...withTag(byAttributes(element, HOOKS, isOwnName)), ...classes, ...withTag(classes)]],
  ];
  return selectors.flatMap(([kind, list]) => list.map((selector) => ({ selector, kind })));
}
