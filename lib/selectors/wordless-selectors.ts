// Ways to an element that are the same in every language, for one that names itself only in words.
import { partsOf } from './data/content.js';
import type { PageData } from './data/page-data.js';
import { ownWaysOf, type Way } from './own-selectors.js';
import { isPrivateInCode } from './privacy.js';
import { isReadable } from './readable.js';

const MOST_INNER_ELEMENTS = 60;
/** How far up the box that holds a control and its named field is looked for. */
const FARTHEST_BOX = 2;
const TELLING_TYPE = /^(submit|reset|search|email|password|file|tel|url)$/;
/** In a form, a button with no type submits it. */
const PLAIN_SUBMIT = 'button:not([type])';
const CONTROL = 'a,button,summary,label,[role=button],[role=tab],[role^=menuitem],[role=option]';

export const isWorded = (selector: string): boolean =>
  /(^|>>> )(text|aria)\/|\[(aria-label|placeholder|title|alt)=/.test(selector);

const isAlone = (selector: string, near: Element): boolean =>
  (near.getRootNode() as ParentNode).querySelectorAll(selector).length === 1;

/** A class is left out: the next dialog or card has it too. */
const namesOf = (element: Element, page: PageData): string[] =>
  ownWaysOf(element, page, false)
    .filter(({ selector, kind }) => kind !== 'class' && !isWorded(selector))
    .map(({ selector }) => selector);

const innerOf = (holder: Element): Element[] =>
  [...holder.querySelectorAll('*')].slice(0, MOST_INNER_ELEMENTS);

/** The element's tag, with its role or its type where it has one. */
function sortOf(element: Element): string {
  const [role, type] = [element.getAttribute('role') ?? '', element.getAttribute('type') ?? ''];
  const tag = CSS.escape(element.localName);
  if (TELLING_TYPE.test(type)) return `${tag}[type="${type}"]`;
  return isReadable(role) ? `${tag}[role="${role}"]` : tag;
}

/** A form is told from the next one by its own name, or by that of its first field. */
function formOf(element: Element, page: PageData): string | undefined {
  const form = element.closest('form');
  if (!form) return;
  const fields = [...form.querySelectorAll('[name]:not([type=hidden])')].slice(0, MOST_INNER_ELEMENTS);
  const byField = fields.flatMap((field) => namesOf(field, page)).map((name) => `form:has(${name})`);
  return [...namesOf(form, page), ...byField].find((selector) => isAlone(selector, form));
}

function* byIcon(element: Element, page: PageData): Iterable<string> {
  if (!element.matches(CONTROL)) return;
  for (const part of partsOf(element, MOST_INNER_ELEMENTS).slice(1)) {
    const icon = part.getAttribute('data-icon') ?? '';
    const names = [
      ...namesOf(part, page),
      ...(isReadable(icon) && !isPrivateInCode(icon, part, page) ? [`[data-icon="${icon}"]`] : []),
    ];
    for (const name of names) yield `${sortOf(element)}:has(${name})`;
  }
}

/** A field's box holds a named field, and so does that of a kit's drop-down list, unseen. */
function* byField(element: Element, page: PageData): Iterable<string> {
  let box: Element | null = element;
  for (let level = 0; box && level <= FARTHEST_BOX; level++, box = box.parentElement) {
    const [field, second]: Element[] = innerOf(box).filter((inner) =>
      inner.matches('input,select,textarea:not([aria-hidden])'),
    );
    if (second || (level && !element.matches('[role=combobox],[aria-haspopup=listbox]'))) return;
    if (!field) continue;
    let steps = '> ';
    for (let at: Element | null = field.parentElement; at && at !== box; at = at.parentElement)
      steps += '* > ';
    for (const name of namesOf(field, page))
      yield `${sortOf(box)}:has(${steps}${name})${level ? ` ${sortOf(element)}` : ''}`;
  }
}

/** None has been tried on the page yet. Each holds a name, so that it finds nothing where its element is not. */
export function* wordlessWaysOf(element: Element, page: PageData): Iterable<Way> {
  const sort = sortOf(element);
  const sortInForm = element.matches(PLAIN_SUBMIT) ? PLAIN_SUBMIT : sort;
  const form = sortInForm.includes('[type') && formOf(element, page);
  const selectors = [
    ...namesOf(element, page).flatMap((name) =>
      sort.includes('[') ? sort + name.replace(/^[\w-]+/, '') : [],
    ),
    ...(form ? [`${form} ${sortInForm}`] : []),
    ...byField(element, page),
    ...byIcon(element, page),
    ...(sort === 'input[type="search"]' ? [sort] : []),
  ];
  for (const selector of selectors) yield { selector, kind: 'wordless' };
}
