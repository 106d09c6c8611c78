import { countWords } from '../actions/text.js';
import type { TourStep } from '../tour/types.js';

/** Time to find the label, and then about 230 words a minute. */
const FIRST_LOOK = 1000;
const PER_WORD = 260;

/** Of a step's dwell, this share comes before its actions, to read; the rest after, to see what they did. */
export const READING_SHARE = 0.65;

/** How long a demo stays on a step, apart from its actions. */
export function dwellOf({ dwell, title = '', body = '' }: TourStep): number {
  if (dwell !== undefined) return dwell;
  return FIRST_LOOK + PER_WORD * countWords(`${title} ${body}`);
}
