// The pieces that definitions are made of. A schema's message completes "It must be …"; a check's stands alone.
import * as v from 'valibot';
import { isRecord } from './fault.js';
import { MAX_FAULTS } from './limits.js';

/** Marks the issue for a name that an object does not have. Its `expected` lists the names that it has. */
export const UNKNOWN_NAME = 'unknown name';

export const string = v.string('text in quotes');
export const boolean = v.boolean('true or false');
export const number = v.pipe(v.number('a number'), v.finite('The number is too large.'));
export const amount = v.pipe(number, v.minValue(0, 'It must be 0 or more.'));
export const name = v.pipe(string, v.minLength(1, 'It must not be empty.'));

/** Valibot takes a list for an object, so this goes first. */
export const anyObject = v.custom<Record<string, unknown>>(isRecord, 'an object');

export const oneOf = <const Names extends string[]>(...names: Names) =>
  v.picklist(names, `one of ${names.map((choice) => `"${choice}"`).join(', ')}`);

export const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');

/** An optional field, with the words that an editor shows for it. */
export const option = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(v.pipe(schema, v.description(description)) as unknown as Schema);

/** Text in which `faultOf` finds nothing wrong. */
export const checkedBy = (faultOf: (text: string) => string | undefined) =>
  v.pipe(
    name,
    v.rawCheck(({ dataset, addIssue }) => {
      const message = dataset.typed && !dataset.issues && faultOf(dataset.value);
      if (message) addIssue({ message });
    }),
  );

/** Like `strictObject`, but it reports every unknown name and not just the first. */
export function closed<const Entries extends v.ObjectEntries>(entries: Entries) {
  const expected = Object.keys(entries).join(' ');
  return v.pipe(
    v.looseObject(entries),
    v.rawCheck(({ dataset, addIssue }) => {
      const input = dataset.value as Record<string, unknown>;
      const unknown = Object.keys(input).filter((key) => !(key in entries));
      for (const key of unknown.slice(0, MAX_FAULTS + 1)) {
        const value = input[key];
        addIssue({
          message: UNKNOWN_NAME,
          expected,
          path: [{ type: 'object', origin: 'key', input, key, value }],
        });
      }
    }),
  ) as unknown as v.StrictObjectSchema<Entries, undefined>;
}

/** An object with these fields and no others. */
export const fields = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(
    anyObject,
    closed(entries) as v.GenericSchema<Record<string, unknown>>,
  ) as unknown as v.StrictObjectSchema<Entries, undefined>;
