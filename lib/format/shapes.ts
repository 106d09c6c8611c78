// The pieces that definitions are made of. A schema's message completes "It must be …"; a check's stands alone.
import * as v from 'valibot';
import { accepted, boundedArray, runAs } from './bounded.js';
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

export const listOf = <Item extends v.GenericSchema>(item: Item) => boundedArray(item, 'a list');

/** A union of text and a list or object. It goes straight to the one of the right type, which is much faster. */
export function textOr<Text extends v.GenericSchema, Other extends v.GenericSchema>(
  text: Text,
  other: Other,
  message: string,
) {
  const union = v.union([text, other], message);
  return runAs(union, (dataset, config) => {
    const { value } = dataset;
    const result = (typeof value === 'string' ? text : other)['~run'](dataset, config);
    const isWrongType = result.issues?.some(({ kind, path }) => kind === 'schema' && !path);
    return isWrongType ? union['~run']({ value }, config) : result;
  });
}

/** A field, with the words that an editor shows for it. */
export const described = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description)) as unknown as Schema;

export const option = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(described(schema, description));

/** Text in which `faultOf` finds nothing wrong. */
export function checkedBy(faultOf: (text: string) => string | undefined) {
  const schema = v.pipe(
    name,
    v.rawCheck(({ dataset, addIssue }) => {
      const message = dataset.typed && !dataset.issues && faultOf(dataset.value);
      if (message) addIssue({ message });
    }),
  );
  // A file may hold half a million selectors, and a pipe costs more than the check.
  return runAs(schema, (dataset, config) => {
    const { value } = dataset;
    return value && typeof value === 'string' && !faultOf(value)
      ? accepted(value)
      : schema['~run'](dataset, config);
  });
}

/** Like `strictObject`, but it reports every unknown name and not just the first. */
export function closed<const Entries extends v.ObjectEntries>(entries: Entries) {
  const expected = Object.keys(entries).join(' ');
  const known = v.object(entries);
  // Unlike `looseObject` itself, this does not copy the unknown names, of which there may be very many.
  return runAs(v.looseObject(entries), (dataset, config) => {
    const input = dataset.value as Record<string, unknown>;
    const result = known['~run'](dataset, config);
    const unknown = Object.keys(input).filter((key) => !(key in entries));
    if (!unknown.length) return result;
    const issues = unknown.slice(0, MAX_FAULTS + 1).map(
      (key): v.BaseIssue<unknown> => ({
        kind: 'validation',
        type: 'unknown_name',
        input: key,
        received: key,
        message: UNKNOWN_NAME,
        expected,
        path: [{ type: 'object', origin: 'key', input, key, value: input[key] }],
      }),
    );
    return { ...result, issues: [...(result.issues ?? []), ...issues] } as typeof result;
  }) as unknown as v.StrictObjectSchema<Entries, undefined>;
}

/** An object with these fields and no others. */
export const fields = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(
    anyObject,
    closed(entries) as v.GenericSchema<Record<string, unknown>>,
  ) as unknown as v.StrictObjectSchema<Entries, undefined>;
