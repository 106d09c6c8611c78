import { addFirstData, markSecret } from '../wizard/operations.js';
import type { Wizard } from '../wizard/types.js';
import { type Field, fieldsIn, isSecret, readFields, writeFields } from './fields.js';
import type { StepperData } from './types.js';

export interface Values {
  /** Meets the fields that are new: a new name brings its first value, and a known one is given its data. */
  adopt(): void;
  /** Takes into `data` the values that have changed in the fields. */
  collect(): void;
}

/** Keeps a stepper's fields and its wizard's data in step. Only what changed on one side crosses to the other. */
export function bindValues(host: Element, wizard: Wizard<StepperData>): Values {
  const met = new WeakSet<Field>();
  /** What the fields held when they were last read or written. */
  const seen: StepperData = {};

  function fields(): Field[] {
    const all = fieldsIn(host);
    // Once a secret, always: a "show password" button changes the type.
    for (const field of all) if (isSecret(field)) markSecret(wizard, field.name);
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
      show(fresh, addFirstData(wizard, readFields(fresh)));
    },
    collect() {
      const changed = readFields(fields(), seen);
      Object.assign(seen, changed);
      wizard.update(changed);
    },
  };
}
