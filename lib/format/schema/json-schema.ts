// Runs at build time only: no entry imports it.
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import { tourFile } from './definition.js';
import { descriptionOf } from './descriptions.js';

/** Gives each field in a schema its description. */
function described(schema: JsonSchema, above = ''): JsonSchema {
  const { items = [], anyOf = [], oneOf = [], properties = {} } = schema;
  for (const inner of [items, anyOf, oneOf].flat()) described(inner as JsonSchema, above);
  for (const [name, field] of Object.entries(properties as Record<string, JsonSchema>)) {
    const description = descriptionOf(above + name);
    if (description) field.description = description;
    described(field, `${above}${name}.`);
  }
  return schema;
}

/** The contents of `footlight/schema.json`. */
export const jsonSchema: object = {
  title: 'Footlight tour',
  ...described(
    toJsonSchema(tourFile, {
      // Passes over `anyObject`, which JSON Schema has no need of.
      typeMode: 'output',
      ignoreActions: ['raw_check', 'finite'],
      overrideSchema: ({ valibotSchema, jsonSchema }) =>
        valibotSchema.type === 'object_with_rest'
          ? { ...jsonSchema, additionalProperties: false }
          : undefined,
    }),
  ),
};
