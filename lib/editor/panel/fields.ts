// The options that the panel shows. Any other stays in the file as it is.
import { HIT_TESTS, HOLE_SHAPES, SIDES } from '../../shared/choices.js';

export interface Field {
  name: string;
  path: readonly string[];
  kind: 'text' | 'long text' | 'number' | 'choice' | 'switch';
  /** What the option is when neither the step nor the defaults have it. */
  fallback?: string | number;
  /** Each value, and its words. */
  choices?: readonly (readonly [value: string, words: string])[];
  /** It may be written in several languages. */
  isTranslated?: boolean;
  isWide?: boolean;
}

const asWords = (values: readonly string[]): [string, string][] =>
  values.map((value) => [value, value.replace(/^./, (first) => first.toUpperCase())]);

const HIT_TEST_WORDS = {
  opaque: 'Opaque: moves on',
  translucent: 'Translucent: clicks, moves on',
  defer: 'Defer: clicks, stays',
};

export const FIELDS: readonly Field[] = [
  { name: 'Title', path: ['title'], kind: 'text', isTranslated: true, isWide: true },
  { name: 'Body', path: ['body'], kind: 'long text', isTranslated: true, isWide: true },
  {
    name: 'Placement',
    path: ['label', 'placement'],
    kind: 'choice',
    fallback: 'auto',
    choices: asWords(['auto', ...SIDES]),
  },
  {
    name: 'Hole',
    path: ['hole', 'shape'],
    kind: 'choice',
    fallback: 'rounded',
    choices: asWords(HOLE_SHAPES),
  },
  { name: 'Padding', path: ['hole', 'padding'], kind: 'number', fallback: 8 },
  {
    name: 'Hit test',
    path: ['hitTest'],
    kind: 'choice',
    fallback: 'opaque',
    choices: HIT_TESTS.map((value) => [value, HIT_TEST_WORDS[value]]),
  },
  { name: 'Pulse', path: ['pulse'], kind: 'switch' },
  {
    name: 'Advance on',
    path: ['advanceOn', 'event'],
    kind: 'choice',
    fallback: '',
    choices: [['', 'No event'], ...asWords(['click', 'input', 'change', 'submit'])],
  },
  { name: 'Page', path: ['url'], kind: 'text' },
];
