// The words that name an element, apart from its text. An accessible name would cost too much, and may hold a field's value.
import { drawnWordsOf } from './drawn-by-style.js';
import { joinShort, type OutlineNode, squeeze } from './outline.js';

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
function wrappersOf({ element, parent }: OutlineNode): Element[] {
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
function labelsIn(nodes: OutlineNode[]): Map<Element, string> {
  const texts = new Map<Element | null, string>(nodes.map(({ element, text }) => [element, text]));
  const labels = new Map<Element, string>();
  for (const { element, text } of nodes) {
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

function ownNameOf({ element, isShown, isInValue, text }: OutlineNode, labels: Map<Element, string>): string {
  // A chosen item repeats itself in its title, and in the name of the button that removes it.
  if (isInValue && !element.matches('input,textarea,select')) return '';
  const written = squeeze(element.getAttribute('aria-label') || labels.get(element) || nameInMarkup(element));
  return written || (isShown && !text ? drawnWordsOf(element) : '');
}

/** Makes a function that names any of a page's nodes. */
export function createNamer(nodes: OutlineNode[]): (node: OutlineNode) => string {
  const labels = labelsIn(nodes);
  const names = new Map(nodes.map((node) => [node.element, ownNameOf(node, labels)]));
  const namesOf = (elements: Element[]): string[] => [
    ...new Set(elements.flatMap((one) => names.get(one) || [])),
  ];
  return (node) => {
    const own = names.get(node.element);
    if (own || node.text) return joinShort([own ?? '']);
    // A button is named by its icon, but a toolbar is not named by its first button.
    const inner = namesOf(node.inner);
    return joinShort((inner.length === 1 ? inner : namesOf(wrappersOf(node))).slice(0, 1));
  };
}
