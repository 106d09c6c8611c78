import { AGREES } from '../limits.js';
import type { Described } from '../types.js';
import type { Comparison, Respect } from './likeness.js';

/** An element of the page, as it compares with a remembered target. */
export interface Contender extends Comparison {
  described: Described;
}

/** The respects that identify an element. The others only say how it looks and where it is. */
const NAMES_IN_CODE: Respect[] = ['test id', 'id', 'field name', 'address', 'name in code'];

const TOLD: Respect[] = [
  'text',
  'title',
  ...NAMES_IN_CODE,
  'purpose',
  'sort of content',
  'sort of value',
  'icon',
  'drawing',
  'heading',
  'neighbours',
  'classes',
  'kind',
  'place',
  'size',
];
const MOST_REASONS = 4;
const SIMILAR = 0.6;

export const agrees = ({ respects }: Comparison, respect: Respect): boolean =>
  (respects[respect] ?? 0) >= AGREES;

/** How alike the two are in the name in code that has changed least. */
export const likenessOfNames = (respects: Comparison['respects']): number =>
  NAMES_IN_CODE.reduce((most, respect) => Math.max(most, respects[respect] ?? 0), 0);

/** What a contender has in common with the target, the weightiest first. */
export function reasonsFor(contender: Contender): string[] {
  return TOLD.filter((respect) => (contender.respects[respect] ?? 0) >= SIMILAR)
    .filter(
      (respect) => respect !== 'name in code' || !(agrees(contender, 'id') || agrees(contender, 'test id')),
    )
    .slice(0, MOST_REASONS)
    .map((respect) => `${agrees(contender, respect) ? 'same' : 'similar'} ${respect}`);
}
