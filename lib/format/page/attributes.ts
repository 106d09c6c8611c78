// Which `data-tour-…` attributes there are, and how each is read. Both come from the definition of a tour file.
import { type GenericSchema, is } from 'valibot';
import { step } from '../schema/definition.js';

export interface Attribute {
  /** The option that it sets, such as `['hole', 'padding']`. */
  path: string[];
  schema: GenericSchema;
}

/** A field of these goes by its own name too: `data-tour-shape` is `data-tour-hole-shape`. */
const SHORTENED = ['hole', 'label'];

type Parts = {
  entries?: Record<string, GenericSchema>;
  wrapped?: GenericSchema;
  options?: unknown[];
  pipe?: unknown[];
};

/** The fields of the object that a schema allows, if it allows one. */
function fieldsOf(schema: unknown): [name: string, schema: GenericSchema][] {
  const { entries, wrapped, options = [], pipe = [] } = Object(schema) as Parts;
  if (entries) return Object.entries(entries);
  return (
    [wrapped, ...options, ...pipe]
      .filter((inner) => typeof inner === 'object')
      .map(fieldsOf)
      .find(({ length }) => length) ?? []
  );
}

const attributesIn = (schema: GenericSchema, above: string[]): Attribute[] =>
  fieldsOf(schema).flatMap(([name, field]) => {
    const path = [...above, name];
    return [{ path, schema: field }, ...attributesIn(field, path)];
  });

const nameOf = (path: string[]): string =>
  path.join('-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** By name, without the prefix. The element that has them is the target. */
export function listAttributes(): Map<string, Attribute> {
  const all = attributesIn(step, []).filter(({ path }) => path[0] !== 'target');
  const shortened = all.filter(({ path }) => path.length > 1 && SHORTENED.includes(path[0] as string));
  return new Map([
    ...shortened.map((attribute) => [nameOf(attribute.path.slice(1)), attribute] as const),
    ...all.map((attribute) => [nameOf(attribute.path), attribute] as const),
    ...all.flatMap((attribute) =>
      nameOf(attribute.path) === 'advance-on-event' ? [['advance-on', attribute] as const] : [],
    ),
  ]);
}

function asJson(text: string): unknown[] {
  try {
    return /^\s*[[{]/.test(text) ? [JSON.parse(text)] : [];
  } catch {
    return [];
  }
}

/** The first reading of a text that its option allows. With none, the likeliest, for the definition to refuse. */
export function readAttribute({ schema, path }: Attribute, text: string): unknown {
  const number = text.trim() && Number.isFinite(+text) ? [+text] : [];
  const truth = /^(true|false|)$/.test(text) ? [text !== 'false'] : [];
  const words = path[0] === 'buttons' ? [text.match(/[^\s,]+/g) ?? []] : [];
  const readings = [text, ...number, ...truth, ...asJson(text), ...words];
  const isNumeric = is(schema, 1);
  return (
    readings.find((reading) => is(schema, reading)) ??
    [...asJson(text), ...words, ...(isNumeric ? number : []), text][0]
  );
}
