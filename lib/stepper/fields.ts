import type { Problem } from '../wizard/types.js';
import { enclosing, reflect } from './dom.js';
import type { StepperData } from './types.js';

export type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

const isField = (element: Element): element is Field =>
  element.matches('input:not([type=button],[type=submit],[type=reset],[type=image]),select,textarea') ||
  // A design system's own controls.
  (element.localName.includes('-') && 'value' in element && 'checkValidity' in element);

/** The fields in a step or a stepper, those of nested steppers included. */
export const fieldsIn = (container: Element): Field[] => [...container.querySelectorAll('*')].filter(isField);

/** The fields of a step that are not some nested stepper's to check. */
const ownFields = (step: Element): Field[] =>
  fieldsIn(step).filter((field) => enclosing(field, 'footlight-step') === step);

export const failsConstraints = (field: Field): boolean =>
  field.willValidate !== false && field.validity?.valid === false;

const keyOf = (field: Field, at: number): string => field.name || field.id || `field ${at}`;

/** The browser's own message for each field of a step that breaks a constraint. */
export const brokenConstraints = (step: Element): Record<string, string> =>
  Object.fromEntries(
    ownFields(step).flatMap((field, at) =>
      failsConstraints(field) ? [[keyOf(field, at), field.validationMessage]] : [],
    ),
  );

/** The fields that a problem's key is about. A key such as `tags.0` or `tags[0]` leads into a field's value. */
function fieldsAt(fields: Field[], key: string): Field[] {
  const named = fields.filter((field, at) => keyOf(field, at) === key);
  const [, outer, inner] = /^(.+)[.[]([^.[\]]*)\]?$/.exec(key) ?? [];
  if (named.length || !outer) return named;
  const group = fieldsAt(fields, outer);
  // Each text field of a repeated name is one item of its list.
  const item = group[Number(inner || Number.NaN)];
  return item && item.type !== 'radio' && !isCheckbox(item) ? [item] : group;
}

/** Marks the fields of a step that a problem names, and returns them in order. */
export function markInvalid(step: Element, problem: Problem | undefined, marked: WeakSet<Field>): Field[] {
  const fields = ownFields(step);
  const keys = typeof problem === 'object' ? Object.keys(problem) : [];
  const named = new Set(keys.flatMap((key) => fieldsAt(fields, key)));
  return fields.filter((field) => {
    const isNamed = named.has(field);
    // A mark that the page made is the page's to take off.
    if (isNamed || marked.delete(field)) reflect(field, 'aria-invalid', isNamed && 'true');
    if (isNamed) marked.add(field);
    return isNamed;
  });
}

/** A field's visible name, to go with its message. */
export function captionOf(step: Element, key: string): string {
  const [field, ...others] = fieldsAt(ownFields(step), key);
  const isChoice = field?.type === 'radio' || (field?.type === 'checkbox' && others.length > 0);
  const label = isChoice ? field.closest('fieldset')?.querySelector('legend') : field?.labels?.[0];
  const words = label && document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
  while (words?.nextNode())
    if (words.currentNode.textContent?.trim()) return words.currentNode.textContent.trim();
  return field?.getAttribute('aria-label') ?? '';
}

/** The fields of one name. */
export type Group = [Field, ...Field[]];

const isInData = (field: Field): boolean => !!field.name && field.type !== 'file';

export function groupByName(fields: Field[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const field of fields) {
    if (!isInData(field)) continue;
    if (groups.has(field.name)) groups.get(field.name)?.push(field);
    else groups.set(field.name, [field]);
  }
  return groups;
}

export const isCheckbox = (field: Field): boolean =>
  field.type === 'checkbox' || (!field.type && 'checked' in field);

/** A lone checkbox is a boolean; a group of them, a multiple select or a repeated name is a list; all else is text. */
function readGroup(group: Group): unknown {
  const [first] = group;
  const checked = group.filter((field) => field.checked).map((field) => field.value);
  if (first.type === 'radio') return checked[0] ?? '';
  if (isCheckbox(first)) return group.length > 1 ? checked : first.checked;
  if (first.type === 'select-multiple') return [...first.selectedOptions].map((option) => option.value);
  return group.length > 1 ? group.map((field) => field.value) : first.value;
}

function writeGroup(group: Field[], value: unknown): void {
  const values = [value ?? []].flat().map(String);
  group.forEach((field, at) => {
    if (isCheckbox(field) && group.length === 1) field.checked = !!value;
    else if (isCheckbox(field) || field.type === 'radio') field.checked = values.includes(field.value);
    else if (field.type !== 'select-multiple') field.value = values[at] ?? '';
    else for (const option of field.options) option.selected = values.includes(option.value);
  });
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The values of the fields that differ from `data`. */
export const readFields = (fields: Field[], data: StepperData = {}): StepperData =>
  Object.fromEntries(
    [...groupByName(fields)]
      .map(([name, group]) => [name, readGroup(group)] as const)
      .filter(([name, value]) => !isSame(value, data[name])),
  );

/** All that a step's fields hold, also those that `data` leaves out. */
export const valuesIn = (step: Element, data: StepperData): StepperData =>
  Object.fromEntries(
    ownFields(step).map((field, at) => {
      if (isInData(field)) return [field.name, data[field.name]];
      const files = [...(field.files ?? [])].map(({ name, size, lastModified }) => [
        name,
        size,
        lastModified,
      ]);
      return [`field ${at}`, JSON.stringify([readGroup([field]), files])];
    }),
  );

/** Puts data in the fields that show something else. */
export function writeFields(fields: Field[], data: StepperData): void {
  for (const [name, group] of groupByName(fields)) {
    if (Object.hasOwn(data, name) && !isSame(readGroup(group), data[name])) writeGroup(group, data[name]);
  }
}
