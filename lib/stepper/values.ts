import { addFirstData, type StorageRules } from '../wizard/operations.js';
import type { Wizard } from '../wizard/types.js';
import { type Field, fieldsIn, readFields, writeFields } from './fields.js';
import { StoredValues } from './stored-values.js';
import type { StepperData } from './types.js';

export interface Values extends Pick<StorageRules, 'toStore' | 'toRestore'> {
  /** Meets the fields that are new: a new name brings its first value, and a known one is given its data. */
  adopt(): void;
  /** Takes into `data` the values that have changed in the fields. */
  collect(): void;
}

/** Keeps a stepper's fields and its wizard's data in step. Only what changed on one side crosses to the other. */
export function bindValues(host: Element, wizard: Wizard<StepperData>): Values {
  const stored = new StoredValues();
  const met = new WeakSet<Field>();
  /** What the fields held when they were last read or written. */
  const seen: StepperData = {};

  function fields(): Field[] {
    const all = fieldsIn(host);
    stored.meet(all);
    return all;
  }

  function show(targets: Field[], data: StepperData): void {
    writeFields(targets, data);
    Object.assign(seen, readFields(targets));
  }

  let shown = wizard.state.data;
  wizard.subscribe(({ data }) => {
    const before = shown;
    shown = data;
    if (data !== before)
      show(
        fields().filter(({ name }) => data[name] !== before[name]),
        data,
      );
  });

  return {
    adopt() {
      const all = fields();
      const familiar = new Set(all.filter((field) => met.has(field)).map(({ name }) => name));
      const fresh = all.filter(({ name }) => name && !familiar.has(name));
      for (const field of all) met.add(field);
      if (!fresh.length) return;
      const first = readFields(fresh);
      const data = addFirstData(wizard, first);
      const corrected = stored.correct(data, first);
      show(fresh, { ...data, ...corrected });
      wizard.update(corrected);
    },
    toStore(data) {
      fields();
      return stored.toStore(data);
    },
    toRestore(data) {
      fields();
      return stored.toRestore(data);
    },
    collect() {
      const changed = readFields(fields(), seen);
      Object.assign(seen, changed);
      wizard.update(changed);
    },
  };
}
