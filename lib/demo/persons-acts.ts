// Tells which of a step's actions the person has done, while the demo was paused.
import { parseChord } from '../actions/chord.js';
import { isSelect, takesText } from '../actions/fields.js';
import { originOf } from '../dom/events.js';
import { findTarget } from '../target/find/find.js';
import type { Action } from '../tour/action-types.js';
import type { TourStep } from '../tour/types.js';

/** The person's events that may do an action's work. */
export const ACT_EVENTS = ['click', 'dblclick', 'keydown', 'input'] as const;

/** These only get a field or the page ready. Whoever sends a form without them has chosen to. */
const PREPARING = new Set<Action['do']>(['type', 'select', 'hover', 'scroll', 'wait']);

export const usesPage = (action: Action): boolean => action.do !== 'wait' && action.do !== 'scroll';

function isOnTarget(action: Action, step: TourStep, event: Event): boolean {
  const target = action.target ?? step.target;
  return !!target && event.composedPath().includes(findTarget(target) as Element);
}

function isKey(chord: string, event: KeyboardEvent): boolean {
  const { key, ctrlKey = false, metaKey = false, altKey = false } = parseChord(chord);
  return (
    key === event.key && ctrlKey === event.ctrlKey && metaKey === event.metaKey && altKey === event.altKey
  );
}

function isDoneBy(action: Action, step: TourStep, event: Event): boolean {
  if (action.do === 'press') {
    // A key in the label, such as Enter on Next, does not reach the app.
    const isInLabel = event.composedPath().some((node) => (node as Element).localName === 'footlight-tour');
    return event.type === 'keydown' && !isInLabel && isKey(action.key, event as KeyboardEvent);
  }
  const kind = event.type === 'dblclick' ? 'doubleClick' : event.type;
  return action.do === kind && isOnTarget(action, step, event);
}

/** The index of the click or key that an event has done the work of, among those that `done` actions leave. Else -1. */
export function actionDoneBy(event: Event, step: TourStep, done: number): number {
  const { actions = [] } = step;
  const at = actions.findIndex((action, index) => index >= done && !PREPARING.has(action.do));
  const action = actions[at];
  // A click into a field is only the way to type in it.
  const origin = originOf(event);
  const isIntoField = at > done && event.type !== 'keydown' && (takesText(origin) || isSelect(origin));
  return action && !isIntoField && isDoneBy(action, step, event) ? at : -1;
}

/** The index of the action that would fill the field of an `input` event, among those that `done` actions leave. Else -1. */
export const actionFilledBy = (event: Event, step: TourStep, done: number): number =>
  (step.actions ?? []).findIndex(
    (action, at) =>
      at >= done &&
      (action.do === 'type' || (action.do === 'select' && isSelect(originOf(event)))) &&
      isOnTarget(action, step, event),
  );
