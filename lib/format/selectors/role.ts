// An element's role as Chrome gives it: by HTML Accessibility API Mappings, with its own words where those give none.
import { isElement } from '../../dom/is-element.js';
import { styleOf } from '../../dom/tree.js';
import { roleNamed } from './role-names.js';

const NAMED = ':is([aria-label]:not([aria-label=""]),[aria-labelledby],[title]:not([title=""]))';
/** These keep their role, and their place in the tree, whatever else is said of them. */
const NOTICED = `${NAMED},[tabindex],[contenteditable],[aria-describedby],[aria-live],a[href],button,input,select,textarea`;
const SECTION = 'article,aside,nav,section,[role=article],[role=complementary],[role=navigation]';
const IN_SECTION = `:is(${SECTION},main,[role=main]) *`;

const SAME_AS_TAG =
  'abbr article audio blockquote button canvas caption code dialog figcaption figure form iframe legend main mark meter option search strong table time video';

/** The first that an element matches is its role. */
const IMPLICIT_ROLES: [selector: string, role: string][] = [
  [':is(a,area)[href]', 'link'],
  ['h1,h2,h3,h4,h5,h6', 'heading'],
  ['p', 'paragraph'],
  ['ul,ol,menu', 'list'],
  [':is(ul,ol,menu)[role]:not([role=list]) > li', 'none'],
  ['li', 'listitem'],
  ['dl', 'descriptionlist'],
  ['dt,dfn', 'term'],
  ['dd', 'definition'],
  [`img[alt=""]:not(${NOTICED})`, 'none'],
  ['img,svg', 'image'],
  ['select[multiple],select[size]:not([size="0"],[size="1"]),datalist', 'listbox'],
  ['select', 'combobox'],
  ['textarea', 'textbox'],
  ['label', 'labeltext'],
  ['summary', 'disclosuretriangle'],
  ['address,details,fieldset,hgroup,optgroup', 'group'],
  ['nav', 'navigation'],
  [`header:is(${IN_SECTION})`, 'sectionheader'],
  ['header', 'banner'],
  [`footer:is(${IN_SECTION})`, 'sectionfooter'],
  ['footer', 'contentinfo'],
  [`aside${NAMED},aside:not(:is(${SECTION}) *)`, 'complementary'],
  [`section${NAMED}`, 'region'],
  ['hr', 'separator'],
  ['progress', 'progressbar'],
  ['output', 'status'],
  ['em', 'emphasis'],
  ['del,s', 'deletion'],
  ['ins', 'insertion'],
  ['sub', 'subscript'],
  ['sup', 'superscript'],
  ['math', 'mathmlmath'],
  ['math *', 'none'],
];

/** By an input's type. Any other is a text box. */
const FIELD_ROLES: Record<string, string> = {
  button: 'button',
  file: 'button',
  image: 'button',
  reset: 'button',
  submit: 'button',
  checkbox: 'checkbox',
  radio: 'radio',
  range: 'slider',
  number: 'spinbutton',
  search: 'searchbox',
  color: 'colorwell',
  date: 'date',
  time: 'inputtime',
  'datetime-local': 'datetime',
  month: 'datetime',
  week: 'datetime',
  hidden: 'none',
};

function fieldRole({ type, list }: HTMLInputElement): string {
  const role = FIELD_ROLES[type] ?? 'textbox';
  return list && /^(textbox|searchbox|spinbutton)$/.test(role) ? 'combobox' : role;
}

function tablePartRole(part: Element): string | undefined {
  const table = part.closest('table');
  const tableRole = table && roleOf(table);
  if (!/^(table|grid|treegrid)$/.test(tableRole ?? '')) return undefined;
  if (part.localName === 'td') return tableRole === 'table' ? 'cell' : 'gridcell';
  if (part.localName !== 'th') return part.localName === 'tr' ? 'row' : 'rowgroup';
  const { scope, parentElement } = part as HTMLTableCellElement;
  const isBesideData = [...(parentElement?.children ?? [])].some((cell) => cell.matches('td:not(:empty)'));
  return (scope ? scope.startsWith('row') : isBesideData) ? 'rowheader' : 'columnheader';
}

/** The first of the words in its `role` that is a role, and can be its own. */
function explicitRole(element: Element): string | undefined {
  const role = element.getAttribute('role')?.split(/\s+/).map(roleNamed).find(Boolean);
  if (role === 'region' && !element.matches(NAMED)) return undefined;
  return role === 'none' && element.matches(NOTICED) ? undefined : role;
}

function implicitRole(element: Element): string | undefined {
  const { localName } = element;
  if (localName === 'input') return fieldRole(element as HTMLInputElement);
  if (/^t(d|h|r|head|body|foot)$/.test(localName)) return tablePartRole(element);
  if (SAME_AS_TAG.split(' ').includes(localName)) return localName;
  return IMPLICIT_ROLES.find(([selector]) => element.matches(selector))?.[1];
}

const isInline = (node: Node): boolean =>
  isElement(node)
    ? styleOf(node).display.startsWith('inline')
    : node.nodeType === Node.TEXT_NODE && !!node.textContent?.trim();

/** Of the elements with no role, the tree keeps the blocks that hold a line, and those that something sets apart. */
const isGeneric = (element: Element): boolean =>
  element.matches(`${NOTICED},[id],[onclick],section,aside`) ||
  (styleOf(element).display !== 'inline' && [...element.childNodes].some(isInline));

/** In lower case. None for an element that has no role of its own. */
export const roleOf = (element: Element): string | undefined =>
  explicitRole(element) ?? implicitRole(element);

export function hasRole(element: Element, wanted: string): boolean {
  const role = roleOf(element);
  return role ? role === wanted : wanted === 'generic' && isGeneric(element);
}
