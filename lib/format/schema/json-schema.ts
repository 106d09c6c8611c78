// Runs at build time only: no entry imports it.
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { tourFile } from './definition.js';
import { descriptionOf } from './descriptions.js';

type Describe = (path: string) => string | undefined;

/** Gives each field in a schema its description. */
function described(schema: JsonSchema, describe: Describe, above = ''): JsonSchema {
  const { items = [], anyOf = [], oneOf = [], properties = {} } = schema;
  for (const inner of [items, anyOf, oneOf].flat()) described(inner as JsonSchema, describe, above);
  for (const [name, field] of Object.entries(properties as Record<string, JsonSchema>)) {
    const description = describe(above + name);
    if (description) field.description = description;
    described(field, describe, `${above}${name}.`);
  }
  return schema;
}

/** `override` gives the schema of a part that the definition leaves to other code. */
export const jsonSchemaOf = (
  definition: GenericSchema,
  describe: Describe,
  override?: (part: unknown) => JsonSchema | undefined,
): JsonSchema =>
  described(
    toJsonSchema(definition, {
      // Passes over `anyObject`, which JSON Schema has no need of.
      typeMode: 'output',
      ignoreActions: ['raw_check', 'finite'],
      overrideSchema: ({ valibotSchema, jsonSchema }) =>
        valibotSchema.type === 'object_with_rest'
          ? { ...jsonSchema, additionalProperties: false }
          : override?.(valibotSchema),
    }),
    describe,
  );

/** The contents of `footlight/schema.json`. */
export const jsonSchema: object = { title: 'Footlight tour', ...jsonSchemaOf(tourFile, descriptionOf) };
