// Runs at build time only: no entry imports it.
import { toJsonSchema } from '@valibot/to-json-schema';
import { tourFile } from './definition.js';

/** The contents of `footlight/schema.json`. */
export const jsonSchema: object = {
  title: 'Footlight tour',
  ...toJsonSchema(tourFile, {
    // Passes over `anyObject`, which JSON Schema has no need of.
    typeMode: 'output',
    ignoreActions: ['raw_check', 'finite'],
    overrideSchema: ({ valibotSchema, jsonSchema }) =>
      valibotSchema.type === 'object_with_rest' ? { ...jsonSchema, additionalProperties: false } : undefined,
  }),
};
