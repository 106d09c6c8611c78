// The one definition of an onboarding file. The reader runs it, and the build turns it into onboarding-schema.json.
// What one part says of another, and what an `audience` may hold, is left to `checkOnboarding`.
import * as v from 'valibot';
import {
  language,
  revision,
  route,
  stepOptions,
  target,
  text,
  tourFile,
  url,
} from '../../format/schema/definition.js';
import { amount, anyObject, boolean, fields, listOf, name, string } from '../../format/schema/shapes.js';
import { FILE_VERSION, MAX_ENTRIES } from './limits.js';

export const conditions = v.record(string, v.unknown());

const date = v.pipe(
  string,
  v.regex(/^\d{4}-\d\d-\d\d([T ]\d|$)/, 'It must be an ISO date, such as "2026-12-01".'),
);

const rules = {
  audience: v.optional(v.pipe(anyObject, conditions)),
  route: v.optional(route),
  event: v.optional(name),
  after: v.optional(listOf(name)),
  from: v.optional(date),
  until: v.optional(date),
};

const entriesOf = <Entry extends v.GenericSchema>(entry: Entry) =>
  v.pipe(listOf(entry), v.maxLength(MAX_ENTRIES));

export const tourEntry = fields({
  id: name,
  title: v.optional(text),
  tour: v.union([url, tourFile], 'the address of a tour file, or a tour with "steps"'),
  ...rules,
  target: v.optional(target),
  auto: v.optional(boolean),
  revision: v.optional(revision),
});

const stepName = v.union(
  [name, v.pipe(amount, v.integer('It must be a whole number.'))],
  "a step's id or index",
);

const playsTour = {
  tour: v.optional(name),
  only: v.optional(listOf(stepName)),
};

// A hint's target is in sight before its label opens, and there is no other step to move to.
const { prepare, actions, dwell, optional, enabled, ...labelOptions } = stepOptions;

export const hintEntry = fields({ id: name, ...labelOptions, target, ...playsTour, ...rules });

export const taskEntry = fields({
  id: name,
  title: text,
  body: v.optional(text),
  ...playsTour,
  url: v.optional(url),
  doneOn: v.optional(name),
  audience: rules.audience,
});

const word = v.optional(text);

const checklist = fields({
  tasks: entriesOf(taskEntry),
  labels: v.optional(fields({ title: word, progress: word, done: word, dismiss: word })),
  open: v.optional(boolean),
  ...rules,
});

export const onboardingFile = fields({
  $schema: v.optional(string),
  version: v.optional(v.literal(FILE_VERSION, `the number ${FILE_VERSION}`)),
  fallbackLocale: v.optional(language),
  tours: v.optional(entriesOf(tourEntry)),
  hints: v.optional(entriesOf(hintEntry)),
  checklist: v.optional(checklist),
  gap: v.optional(amount),
});
