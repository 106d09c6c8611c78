// Valibot checks the whole of a value, and words every issue. These do only the work that an error can show.
import * as v from 'valibot';
import { isRecord } from './fault.js';
import { MAX_FAULTS } from './limits.js';

type Run = v.GenericSchema['~run'];
type Result = ReturnType<Run>;

/** The same schema to the types and to schema.json, run in another way. */
export const runAs = <Schema extends v.GenericSchema>(schema: Schema, run: Run): Schema => ({
  ...schema,
  '~run': run,
});

export const accepted = (value: unknown): Result => ({ typed: true, value });

/** Like `array`, but it passes over the items after the last fault that can be listed. */
export function boundedArray<Item extends v.GenericSchema>(item: Item, message: string) {
  // No definition contains itself, so a list is never run while it is running.
  let faults = 0;
  const counted = runAs(item, (dataset, config) => {
    if (faults > MAX_FAULTS) return accepted(dataset.value);
    const result = item['~run'](dataset, config);
    faults += result.issues?.length ?? 0;
    return result;
  });
  const list = v.array(counted, message);
  return runAs(list, (dataset, config) => {
    faults = 0;
    return list['~run'](dataset, config);
  });
}

/** Runs a record's schema only on its first faulty entries. One whose entries all pass `isEntry` is not even copied. */
export function boundedRecord<Schema extends v.GenericSchema>(
  schema: Schema,
  isEntry: (key: string, value: unknown) => boolean,
): Schema {
  return runAs(schema, (dataset, config) => {
    const input = dataset.value;
    const keys = isRecord(input) ? Object.keys(input) : [];
    if (!isRecord(input) || !keys.length) return schema['~run'](dataset, config);
    const faulty: [string, unknown][] = [];
    for (const key of keys)
      if (!isEntry(key, input[key]) && faulty.push([key, input[key]]) > MAX_FAULTS) break;
    if (!faulty.length) return accepted(input);
    // Valibot passes over reserved names, and must not take a record for empty when only those are faulty.
    const sound = keys.slice(0, MAX_FAULTS).filter((key) => isEntry(key, input[key]));
    const entries = [...faulty, ...sound.map((key) => [key, input[key]])];
    return schema['~run']({ value: Object.fromEntries(entries) }, config);
  });
}

/** Like `variant`, but it goes straight to the right option, without wording an issue for each wrong one. */
export function directVariant<const Key extends string, const Options extends v.VariantOptions<Key>>(
  key: Key,
  options: Options,
) {
  const variant = v.variant(key, options);
  const chosen = new Map<unknown, v.GenericSchema>();
  return runAs(variant, (dataset, config) => {
    const kind = (dataset.value as Record<string, unknown>)[key];
    const option =
      chosen.get(kind) ??
      options.find((one) => 'entries' in one && v.is(one.entries[key] as v.GenericSchema, kind));
    if (option) chosen.set(kind, option);
    return (option ?? variant)['~run'](dataset, config);
  });
}
