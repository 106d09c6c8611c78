// Runs at build time only: no entry imports it.
import type { JsonSchema } from '@valibot/to-json-schema';
import { descriptionOf } from '../../format/schema/descriptions.js';
import { jsonSchemaOf } from '../../format/schema/json-schema.js';
import { OPERATORS } from '../audience.js';
import { conditions, onboardingFile } from './definition.js';

const OF_RULES: Record<string, string> = {
  audience: 'Conditions on the user\'s fields, such as { "role": "admin" }. Default: everyone.',
  route: 'A pattern for the page that the person must be on, such as /orders/:id or #/orders.',
  event: 'The app must have called track with this name.',
  after: 'The ids of the tours that the person must have finished or dismissed.',
  from: 'An ISO date or time at which it begins to be shown.',
  until: 'An ISO date or time after which it is not shown. A date includes that day.',
};

const OF_FILE: Record<string, string> = {
  tours: 'The tours. Of those that are due, the first goes first.',
  'tours.id': 'Names the tour in storage, in events and in after.',
  'tours.title': 'Its name in a help menu. Default: its id.',
  'tours.tour': 'The address of a tour file, relative to this file, or the tour itself.',
  'tours.target': 'A selector for an element that must be in sight.',
  'tours.auto': 'false starts it only when it is asked for. Default: true.',
  'tours.revision': 'Change it to show the tour again to those who have seen it. Default: 1.',
  hints: 'Beacons, each of which opens a label or plays a tour.',
  'hints.id': 'Names the hint in storage and in events.',
  'hints.target': 'A selector for what the beacon sits on, or a list of fallbacks.',
  'hints.tour': 'The id of a tour to play in place of a label.',
  'hints.only': 'The steps of that tour to play. Default: all.',
  'hints.url': 'A page on which footlight check can find the hint, if its route is a pattern.',
  checklist: 'A list of things to do, in a corner of the page.',
  'checklist.open': 'false shows only its heading until the person opens it. Default: true.',
  'checklist.labels': "Replaces the list's own words.",
  'checklist.labels.title': 'Default: Get started.',
  'checklist.labels.progress': 'Default: {done} of {total}.',
  'checklist.labels.done': 'Tells a screen reader that a task is done. Default: done.',
  'checklist.labels.dismiss': 'Default: Dismiss.',
  'checklist.tasks': 'The tasks, in order.',
  'checklist.tasks.id': 'Names the task in storage and in events.',
  'checklist.tasks.title': 'Shown as text.',
  'checklist.tasks.body': 'A second line.',
  'checklist.tasks.tour': 'The id of the tour that it plays. Finishing that ticks it.',
  'checklist.tasks.only': 'The steps of that tour to play. Default: all.',
  'checklist.tasks.url': 'The page that it leads to.',
  'checklist.tasks.doneOn': 'It is ticked when the app calls track with this name.',
  gap: 'Milliseconds between the end of one tour and the start of the next. Default: 1000.',
};

/** A tour in place is described as a tour file is, and a hint's label as a step. */
const describe = (path: string): string | undefined =>
  OF_FILE[path] ??
  OF_RULES[path.replace(/^(tours|hints|checklist\.tasks|checklist)\./, '')] ??
  descriptionOf(path.replace(/^tours\.tour\./, '').replace(/^hints\./, 'steps.'));

const ref = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

const OPERANDS: Record<string, JsonSchema> = {
  $in: { type: 'array', items: ref('value') },
  $nin: { type: 'array', items: ref('value') },
  $ne: ref('value'),
  $exists: { type: 'boolean' },
  $not: ref('condition'),
};

const ordered: JsonSchema = { anyOf: [{ type: 'number' }, { type: 'string' }] };
const listOfAudiences: JsonSchema = { type: 'array', items: ref('audience'), minItems: 1 };

/** What `checkAudience` allows, for an editor to offer the operators. */
const definitions = {
  audience: {
    type: 'object',
    properties: { $and: listOfAudiences, $or: listOfAudiences, $not: ref('audience') },
    propertyNames: { pattern: '^(?!\\$)|^\\$(and|or|not)$' },
    additionalProperties: ref('condition'),
  },
  condition: {
    anyOf: [
      {
        type: 'object',
        properties: Object.fromEntries(
          Object.keys(OPERATORS).map((name) => [name, OPERANDS[name] ?? ordered]),
        ),
        additionalProperties: false,
      },
      ref('value'),
    ],
  },
  value: {
    anyOf: [
      ...['string', 'number', 'boolean', 'null'].map((type) => ({ type })),
      { type: 'array', items: ref('value') },
      { type: 'object', propertyNames: { pattern: '^(?!\\$)' }, additionalProperties: ref('value') },
    ],
  },
};

/** The contents of `footlight/onboarding-schema.json`. */
export const jsonSchema: object = {
  title: 'Footlight onboarding',
  ...jsonSchemaOf(onboardingFile, describe, (schema) =>
    schema === conditions ? { allOf: [ref('audience')] } : undefined,
  ),
  definitions,
};
