import { isElement } from '../dom/is-element.js';
import { isFocusOutsideFrame, renderedChildren } from '../dom/tree.js';
import { quote, quoteAll } from '../shared/errors.js';
import { fireChange, fireInput } from './events.js';

const TEXT_FIELD =
  'textarea,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image],[type=file],[type=hidden])';

/** Inputs that throw away a value until it is whole. */
const WHOLE_VALUE_TYPES = /^(number|range|color|date|time|datetime-local|month|week)$/;

export const takesText = (element: Element): boolean =>
  element.matches(TEXT_FIELD) || (element as HTMLElement).isContentEditable;

/** The element itself if it passes, else its label's control or the first thing inside it that does. */
export function fieldIn(element: Element, passes: (element: Element) => boolean): HTMLElement | undefined {
  if (passes(element)) return element as HTMLElement;
  const { control } = element as HTMLLabelElement;
  for (const inner of control ? [control] : renderedChildren(element).filter(isElement)) {
    const field = fieldIn(inner, passes);
    if (field) return field;
  }
}

export const takesWholeValues = (field: Element): boolean =>
  WHOLE_VALUE_TYPES.test((field as HTMLInputElement).type);

const textOf = (field: HTMLElement): string =>
  (field.isContentEditable ? field.textContent : (field as HTMLInputElement).value)?.trim() ?? '';

/** What actions have left in fields on this page. It goes by text, since a page may draw a field again. */
const typedTexts = new Set<string>();

export const noteTyped = (field: HTMLElement): void => void typedTexts.add(textOf(field));

/** Whether a field holds text, other than `wanted`, that no action has typed. An app may have put a person's draft there. */
export function holdsDraft(field: HTMLElement, wanted?: string): boolean {
  const text = textOf(field);
  return (
    !!text && text !== wanted?.trim() && !typedTexts.has(text) && !field.matches('[type=range],[type=color]')
  );
}

/** React watches the element's own `value` property, and ignores an `input` whose value it has seen being set. */
export function setValue(field: Element, value: string, init: InputEventInit = {}): void {
  if (!fireInput(field, 'beforeinput', init)) return;
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  fireInput(field, 'input', init);
}

/** Edits at the end of an editable element. Only `execCommand` edits as the browser does, as rich editors need. */
function edit(field: HTMLElement, command: string, init: InputEventInit, isAll = false): void {
  const page = field.ownerDocument;
  const selection = page.getSelection();
  if (isAll || !field.contains(selection?.anchorNode ?? null)) {
    if (!isFocusOutsideFrame()) field.focus({ preventScroll: true });
    selection?.selectAllChildren(field);
    if (!isAll) selection?.collapseToEnd();
  }
  if (fireInput(field, 'beforeinput', init)) page.execCommand(command, false, init.data ?? undefined);
}

export function clear(field: HTMLElement): void {
  const init = { inputType: 'deleteContentBackward' };
  if (field.isContentEditable) edit(field, 'delete', init, true);
  else if ((field as HTMLInputElement).value) setValue(field, '', init);
}

export function append(field: HTMLElement, data: string): void {
  const init = { inputType: 'insertText', data };
  const { value, maxLength } = field as HTMLInputElement;
  if (field.isContentEditable) edit(field, 'insertText', init);
  else if (maxLength < 0 || value.length < maxLength) setValue(field, value + data, init);
}

export function backspace(field: HTMLElement): void {
  const init = { inputType: 'deleteContentBackward' };
  if (field.isContentEditable) edit(field, 'delete', init);
  else setValue(field, [...(field as HTMLInputElement).value].slice(0, -1).join(''), init);
}

export const isSelect = ({ localName }: Element): boolean => localName === 'select';

/** A `<select>`'s option, by its value or else by its text. */
export function optionOf(select: HTMLSelectElement, wanted: string): HTMLOptionElement {
  const options = [...select.options].filter((option) => !option.matches(':disabled'));
  const option =
    options.find(({ value }) => value === wanted) ?? options.find(({ text }) => text.trim() === wanted);
  if (option) return option;
  throw new Error(`it has no option ${quote(wanted)}, only ${quoteAll(options.map(({ value }) => value))}`);
}

export function choose(select: HTMLSelectElement, { index }: HTMLOptionElement): void {
  select.selectedIndex = index;
  fireInput(select, 'input');
  fireChange(select);
}
