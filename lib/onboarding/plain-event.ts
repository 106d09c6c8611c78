import { describeTarget } from '../target/find/find.js';
import type { Target } from '../target/types.js';
import type { TourEvents } from '../tour/types.js';
import type { OnboardingEvent } from './types.js';

export const TOUR_EVENTS = [
  'start',
  'change',
  'show',
  'missing',
  'invalid',
  'return',
  'enable',
  'complete',
  'stop',
  'reset',
  'error',
] as const satisfies (keyof TourEvents)[];

/** A tour's `data` is not among them: it holds what the person has typed. */
const PLAIN_FIELDS = ['tour', 'step', 'position', 'count', 'duration', 'reason', 'resumed', 'from', 'to'];

/** A tour's event as data that JSON can hold. */
export function toPlainEvent(type: keyof TourEvents, event: object): OnboardingEvent {
  const { target, error } = event as { target?: Target; error?: string | { message?: string } };
  const fields = [
    ...Object.entries(event).filter(([name]) => PLAIN_FIELDS.includes(name)),
    ['target', target && describeTarget(target)],
    ['message', typeof error === 'string' ? error : error?.message],
  ];
  return { type, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
}
