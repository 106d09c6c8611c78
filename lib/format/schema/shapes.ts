// The pieces that definitions are made of. A schema's message completes "It must be …"; a check's stands alone.
import * as v from 'valibot';
import { isRecord } from '../fault.js';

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

/** Text in which `faultOf` finds nothing wrong. */
export const checkedBy = (faultOf: (text: string) => string | undefined) =>
  v.pipe(
    name,
    v.rawCheck(({ dataset, addIssue }) => {
      const message = dataset.typed && !dataset.issues && faultOf(dataset.value);
      if (message) addIssue({ message });
    }),
  );

/** Like `strictObject`, but each unknown name is an issue, whose message lists the known ones. */
export const closed = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.objectWithRest(entries, v.never(Object.keys(entries).join(' '))) as unknown as v.StrictObjectSchema<
    Entries,
    undefined
  >;

/** An object with these fields and no others. */
export const fields = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(
    anyObject,
    closed(entries) as v.GenericSchema<Record<string, unknown>>,
  ) as unknown as v.StrictObjectSchema<Entries, undefined>;
