// What kind of control each option needs, read from the format's definition.
import type { GenericSchema } from 'valibot';
import { step, tourFile } from '../../format/schema/definition.js';

export type Choice = string | boolean;

export interface Shape {
  kind:
    | 'text'
    | 'number'
    | 'number or text'
    | 'switch'
    | 'choice'
    | 'choices'
    | 'selectors'
    | 'actions'
    | 'json';
  /** What a `choice` or `choices` may be. */
  values?: readonly Choice[];
  /** It may be written in several languages. */
  isTranslated?: boolean;
  /** The object that holds it cannot do without it. */
  isNeeded?: boolean;
}

/** By the option's path, such as `hole.padding`. */
export type Shapes = ReadonlyMap<string, Shape>;

/** Valibot's documented properties, each of which only some schemas have. */
interface Schema {
  kind: string;
  type: string;
  pipe?: Schema[];
  wrapped?: Schema;
  options?: unknown[];
  entries?: Record<string, Schema>;
  item?: Schema;
  literal?: Choice;
}

/** The plain schemas of which a value must fit one. */
function alternativesOf(schema: Schema): Schema[] {
  const inner = schema.wrapped ?? schema.pipe?.findLast(({ kind }) => kind === 'schema');
  if (inner) return alternativesOf(inner);
  return /^(union|variant)$/.test(schema.type)
    ? (schema.options as Schema[]).flatMap(alternativesOf)
    : [schema];
}

const valuesOf = ({ type, options = [], literal }: Schema): Choice[] =>
  type === 'boolean' ? [true, false] : literal === undefined ? (options as Choice[]) : [literal];

/** None for an option that is only an object, whose fields have the controls. */
function shapeOf(alternatives: Schema[]): Shape | undefined {
  const has = (wanted: string): boolean => alternatives.some(({ type }) => type === wanted);
  const items = alternatives.flatMap(({ item }) => (item ? alternativesOf(item) : []));
  if (has('string') && has('array')) return { kind: 'selectors' };
  if (items.some(({ entries }) => entries?.do)) return { kind: 'actions' };
  if (items[0]?.type === 'picklist') return { kind: 'choices', values: items.flatMap(valuesOf) };
  if (has('picklist')) return { kind: 'choice', values: alternatives.flatMap(valuesOf) };
  if (has('boolean')) return { kind: 'switch' };
  if (has('number')) return { kind: has('string') ? 'number or text' : 'number' };
  if (has('string')) return { kind: 'text', isTranslated: has('record') };
  return has('record') ? { kind: 'json' } : undefined;
}

function shapesIn({ entries = {} }: Schema, above = ''): [string, Shape][] {
  return Object.entries(entries).flatMap(([name, schema]) => {
    const alternatives = alternativesOf(schema);
    const shape = shapeOf(alternatives);
    const inner = alternatives.flatMap((one) => shapesIn(one, `${above}${name}.`));
    return shape ? [[above + name, { ...shape, isNeeded: !schema.wrapped }], ...inner] : inner;
  });
}

const objectOf = (definition: GenericSchema): Schema => alternativesOf(definition)[0] as Schema;

export const STEP_SHAPES: Shapes = new Map(shapesIn(objectOf(step)));
export const TOUR_SHAPES: Shapes = new Map(shapesIn(objectOf(tourFile)));

const action = objectOf(step).entries?.actions?.wrapped?.item as Schema;

/** The fields of each kind of action, by its `do`. */
export const ACTION_SHAPES: ReadonlyMap<string, Shapes> = new Map(
  alternativesOf(action).flatMap((variant) => {
    const shapes = new Map(shapesIn(variant).filter(([name]) => name !== 'do'));
    return valuesOf(variant.entries?.do as Schema).map((kind) => [`${kind}`, shapes] as const);
  }),
);
