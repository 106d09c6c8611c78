// The words that name an element, apart from its text. An accessible name would cost too much, and may hold a field's value.
import { drawnWordsOf } from './drawn-by-style.js';
import { type Branch, joinShort, squeeze } from './outline.js';

/** Tooltip libraries take the `title` away, and keep it in one of these. */
const NAMES = [
  'placeholder',
  'alt',
  'title',
  'data-original-title',
  'data-bs-original-title',
  'data-bs-title',
  'data-tooltip',
  'data-tip',
];

/** The elements that hold nothing but this one, and the button that holds only icons. */
function wrappersOf({ element, parent }: Branch): Element[] {
  if (!parent || parent.text) return [];
  const isWrapped = element.parentElement?.childElementCount === 1 || parent.element.matches('a,button');
  return isWrapped ? [parent.element, ...wrappersOf(parent)] : [];
}

/** Many a label is tied to its field only by standing before it. */
function controlOf(label: HTMLLabelElement): Element | null {
  const { control, previousElementSibling: previous, nextElementSibling: next } = label;
  if (control && (control === previous || label.contains(control))) return control;
  return next?.matches('input:not([type=checkbox],[type=radio]),select,textarea') ? next : control;
}

/** What `<label>` and `aria-labelledby` say of each element. */
function labelsIn(branches: Branch[]): Map<Element, string> {
  const texts = new Map<Element | null, string>(branches.map(({ element, text }) => [element, text]));
  const labels = new Map<Element, string>();
  for (const { element, text } of branches) {
    const control = element.localName === 'label' && controlOf(element as HTMLLabelElement);
    if (control && !labels.get(control)) labels.set(control, text);
    const ids = element.getAttribute('aria-labelledby')?.split(' ');
    if (!ids) continue;
    const root = element.getRootNode() as Document;
    labels.set(element, joinShort(ids.map((id) => texts.get(root.getElementById(id)) ?? '')));
  }
  return labels;
}

/** Templates come with `alt="..."`. */
const saysSomething = (name: string | null): boolean => /[^\s.…]/.test(name ?? '');

function nameInMarkup(element: Element): string | null | undefined {
  const named =
    element.hasAttributes() && NAMES.map((name) => element.getAttribute(name)).find(saysSomething);
  if (named) return named;
  if (element.localName === 'svg') return element.querySelector(':scope > title')?.textContent;
  const isButton =
    element.localName === 'input' && /^(submit|button|reset)$/.test((element as HTMLInputElement).type);
  return isButton ? element.getAttribute('value') : null;
}

function ownNameOf({ element, isShown, isInValue, text }: Branch, labels: Map<Element, string>): string {
  // A chosen item repeats itself in its title, and in the name of the button that removes it.
  if (isInValue && !element.matches('input,textarea,select')) return '';
  const written = squeeze(element.getAttribute('aria-label') || labels.get(element) || nameInMarkup(element));
  return written || (isShown && !text ? drawnWordsOf(element) : '');
}

/** Makes a function that names any of a page's branches. */
export function createNamer(branches: Branch[]): (branch: Branch) => string {
  const labels = labelsIn(branches);
  const names = new Map(branches.map((branch) => [branch.element, ownNameOf(branch, labels)]));
  const namesOf = (elements: Element[]): string[] => [
    ...new Set(elements.flatMap((one) => names.get(one) || [])),
  ];
  return (branch) => {
    const own = names.get(branch.element);
    if (own || branch.text) return joinShort([own ?? '']);
    // A button is named by its icon, but a toolbar is not named by its first button.
    const inner = namesOf(branch.inner);
    return joinShort((inner.length === 1 ? inner : namesOf(wrappersOf(branch))).slice(0, 1));
  };
}
