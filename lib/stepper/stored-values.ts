// A stepper stores only what a browser would itself bring back after a reload.
import { type Field, type Group, groupByName, isCheckbox } from './fields.js';
import type { StepperData } from './types.js';

const autocompleteOf = (field: Field): string =>
  (field.getAttribute('autocomplete') || field.form?.getAttribute('autocomplete') || '').toLowerCase();

const isSecret = (field: Field): boolean =>
  field.type === 'password' || /password|one-time-code|cc-(number|csc)/.test(autocompleteOf(field));

/** Whether the value is the person's own entry, and the page lets it be remembered. */
const isRestorable = (field: Field): boolean =>
  field.type !== 'hidden' &&
  !field.readOnly &&
  !field.disabled &&
  !field.matches(':disabled,[hidden],[readonly],[disabled]') &&
  !autocompleteOf(field).split(/\s+/).includes('off');

/** What may be kept of a value, or nothing. In a group of choices, only those that are not restorable are left as the page has them. */
function keptOf(group: Group, value: unknown): unknown {
  if (group.every(isRestorable)) return value;
  const [first] = group;
  if (first.type === 'radio')
    return group.some((field) => field.value === value && isRestorable(field)) ? value : undefined;
  if (!isCheckbox(first) || !group.some(isRestorable)) return;
  const values = [value].flat();
  return group
    .filter((field) => (isRestorable(field) ? values.includes(field.value) : field.checked))
    .map((field) => field.value);
}

/** Knows which of a stepper's values may be stored and restored. */
export class StoredValues {
  /** Once a secret, always: a "show password" button changes the type. */
  readonly #secrets = new Set<string>();
  /** Names that could not be stored when their fields were last on the page. */
  readonly #barred = new Set<string>();
  #groups = new Map<string, Group>();
  /** Values that were restored before their fields were on the page. */
  #early: StepperData = {};

  /** Takes note of the fields that are there now. */
  meet(fields: Field[]): void {
    this.#groups = groupByName(fields);
    for (const [name, group] of this.#groups) {
      if (group.some(isSecret)) this.#secrets.add(name);
      if (group.every(isRestorable)) this.#barred.delete(name);
      else this.#barred.add(name);
    }
  }

  toStore(data: StepperData): StepperData {
    const entries = Object.entries(data).map(([name, value]) => [name, this.#kept(name, value)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  toRestore(stored: StepperData): StepperData {
    const kept = this.toStore(stored);
    this.#early = Object.fromEntries(Object.entries(kept).filter(([name]) => !this.#groups.has(name)));
    return kept;
  }

  /** For fields that came after the restore, and hold `first`: what has to replace the values restored for them. */
  correct(data: StepperData, first: StepperData): StepperData {
    const late = Object.keys(first).filter((name) => Object.hasOwn(this.#early, name));
    const untouched = late.filter((name) => data[name] === this.#early[name]);
    for (const name of late) delete this.#early[name];
    return Object.fromEntries(untouched.map((name) => [name, this.#kept(name, data[name]) ?? first[name]]));
  }

  #kept(name: string, value: unknown): unknown {
    if (this.#secrets.has(name)) return;
    const group = this.#groups.get(name);
    if (group) return keptOf(group, value);
    return this.#barred.has(name) ? undefined : value;
  }
}
