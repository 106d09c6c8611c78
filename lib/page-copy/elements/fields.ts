import { styleOf } from '../../dom/tree.js';
import { isPassword } from '../password.js';
import type { CopiedElement } from '../types.js';
import { hasInk, type Sight, type Sights } from './sight.js';
import { blankFor } from './text.js';

type Attributes = Record<string, string>;
export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The same for every password, so that its length is not told. */
const DOTS = '••••••••';

const isShown = ({ isSeen, isMasked }: Sight): boolean => isSeen && !isMasked;

function wordsOf(field: TextField, words: string, sight: Sight, style = sight.style): string {
  const { width, height } = field.getBoundingClientRect();
  if (!sight.isSeen || width <= 1 || height <= 1) return '';
  if (sight.isMasked) return blankFor(words, sight.style);
  return hasInk(style) && style.opacity !== '0' ? words : '';
}

/** What a text field shows: its value, or else its placeholder. */
function contentsOf(field: TextField, sight: Sight): Attributes {
  if (field.value) return { value: isPassword(field) ? DOTS : wordsOf(field, field.value, sight) };
  const placeholder = wordsOf(field, field.placeholder, sight, getComputedStyle(field, '::placeholder'));
  return placeholder ? { placeholder } : {};
}

function numbersOf(element: Element, sight: Sight): Attributes {
  if (!isShown(sight)) return {};
  const names = ['min', 'max', 'step', 'low', 'high', 'optimum', 'value'];
  const pairs = names.map((name) => [name, element.getAttribute(name)]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== null));
}

function copyInput(input: HTMLInputElement, sight: Sight): Partial<CopiedElement> {
  const { type, value } = input;
  if (type === 'checkbox' || type === 'radio') {
    return {
      attributes: { type, ...(input.checked && isShown(sight) && { checked: '' }) },
      ...(input.indeterminate && { indeterminate: true }),
    };
  }
  if (type === 'file') return { attributes: { type } };
  if (type === 'range' || type === 'color') {
    return { attributes: { type, ...numbersOf(input, sight), ...(isShown(sight) && { value }) } };
  }
  // A date or a number cannot hold blanks, and no browser is to offer to fill in a password.
  const isPlain = type === 'password' || (sight.isMasked && !/button|submit|reset/.test(type));
  return { attributes: { type: isPlain ? 'text' : type, ...contentsOf(input, sight) } };
}

/** The options and groups of a list. One that is closed shows only what is chosen. */
function copyOptions(parent: Element, isOpen: boolean, isMasked: boolean, sights: Sights): CopiedElement[] {
  return [...parent.children].flatMap((child): CopiedElement[] => {
    if (sights.is('hide', child) || (isOpen && styleOf(child).display === 'none')) return [];
    const isChildMasked = isMasked || sights.is('mask', child);
    const { label, selected } = child as HTMLOptionElement;
    const words = isChildMasked ? DOTS : label;
    if (child.localName === 'option') {
      if (!isOpen && !selected) return [];
      return [{ tag: 'option', attributes: selected ? { selected: '' } : {}, children: [words] }];
    }
    const children = copyOptions(child, isOpen, isChildMasked, sights);
    const isGroup = isOpen && child.localName === 'optgroup';
    return isGroup ? [{ tag: 'optgroup', attributes: { label: words }, children }] : children;
  });
}

/** What a field shows now, or nothing if the element is not one. */
export function copyField(
  element: Element,
  sight: Sight,
  sights: Sights,
): Partial<CopiedElement> | undefined {
  switch (element.localName) {
    case 'input':
      return copyInput(element as HTMLInputElement, sight);
    case 'textarea': {
      const { value = '', ...attributes } = contentsOf(element as TextField, sight);
      return { attributes, children: [value] };
    }
    case 'select': {
      const { multiple, size } = element as HTMLSelectElement;
      return sight.isSeen
        ? { children: copyOptions(element, multiple || size > 1, sight.isMasked, sights) }
        : {};
    }
    case 'progress':
    case 'meter':
      return { attributes: numbersOf(element, sight) };
    default:
      return undefined;
  }
}
