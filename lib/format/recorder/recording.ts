// The parts of a Chrome DevTools Recorder export that a tour can use. Other fields are let through unread.
import * as v from 'valibot';
import { TourFileError } from '../error.js';
import { locate } from '../read/locate.js';
import { readSource, type Source } from '../read/source.js';
import { explain } from '../schema/explain.js';
import { amount, anyObject, boolean, listOf, name, number, string } from '../schema/shapes.js';

const selectors = listOf(v.union([string, listOf(string)], 'a selector, or a list of its parts'));

const NEEDS = new Map<string, string[]>([
  ['click', ['selectors']],
  ['doubleClick', ['selectors']],
  ['hover', ['selectors']],
  ['change', ['selectors', 'value']],
  ['keyDown', ['key']],
  ['keyUp', ['key']],
  ['navigate', ['url']],
  ['waitForElement', ['selectors']],
]);

const step = v.pipe(
  v.object(
    {
      type: name,
      target: v.optional(string),
      timeout: v.optional(amount),
      assertedEvents: v.optional(
        listOf(v.object({ type: string, url: v.optional(string), title: v.optional(string) }, 'an object')),
      ),
      selectors: v.optional(selectors),
      frame: v.optional(listOf(v.pipe(amount, v.integer('It must be a whole number.')))),
      button: v.optional(string),
      duration: v.optional(number),
      value: v.optional(string),
      key: v.optional(name),
      url: v.optional(string),
      x: v.optional(number),
      y: v.optional(number),
      name: v.optional(string),
      count: v.optional(number),
      operator: v.optional(string),
      visible: v.optional(boolean),
      attributes: v.optional(v.unknown()),
      properties: v.optional(v.unknown()),
    },
    'an object',
  ),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    const { type } = dataset.value;
    for (const field of NEEDS.get(type) ?? []) {
      const isMissing = (dataset.value as Record<string, unknown>)[field] === undefined;
      if (isMissing) addIssue({ message: `A ${type} step needs "${field}".` });
    }
  }),
);

const recording = v.pipe(
  anyObject,
  v.object({ title: v.optional(string), timeout: v.optional(amount), steps: listOf(step) }),
);

export type RecordedStep = v.InferOutput<typeof step>;
export type Recording = v.InferOutput<typeof recording>;

export const SUBJECT = 'The recording';

function sourceOf(input: unknown): Source {
  try {
    return readSource(input);
  } catch (error) {
    throw error instanceof TourFileError ? new TourFileError(error.faults, SUBJECT) : error;
  }
}

export function readRecording(input: unknown): Recording {
  const { value, written } = sourceOf(input);
  const result = v.safeParse(recording, value);
  if (result.success) return result.output;
  throw new TourFileError(locate(explain(result.issues), written), SUBJECT);
}
