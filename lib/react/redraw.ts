import { ancestors, focusedElement } from '../dom/tree.js';
import { sceneFor, statusOf } from '../tour/run/step-view.js';
import type { Session } from '../tour/session.js';
import { hitTestOf } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import { isPlain } from './latest.js';

/** Functions count as alike: a render makes new ones, and the latest are called anyway. */
function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other) || [one, other].every((value) => typeof value === 'function')) return true;
  if (![one, other].every((value) => isPlain(value) || Array.isArray(value))) return false;
  const [a, b] = [Object(one), Object(other)];
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]));
}

/** All that a scene is built from, but for the words of its title and body. */
function lookOf({ labels, tour }: Session, step: TourStep): unknown[] {
  const { position, count, isFirst, isLast } = tour.state;
  const { hole, overlay, label, pulse, paint, className, buttons, progress } = step;
  return [
    { labels, position, count, isFirst, isLast },
    { hole, overlay, label, pulse, paint, className, buttons, progress },
    [hitTestOf(step), !step.title, !step.body, !step.content],
  ];
}

/** Builds the label again, and leaves focus where it was, as far as that still exists. */
function rebuild(session: Session, step: TourStep): void {
  const { overlay } = session;
  const focused = focusedElement() as HTMLElement;
  const hadFocus = ancestors(focused).includes(overlay.host);
  const scene = sceneFor(session, step);
  if (session.signal.aborted) return;
  overlay.show(scene);
  overlay.label?.update(statusOf(session));
  if (hadFocus) (focused.isConnected ? focused : overlay.dialog)?.focus({ preventScroll: true });
}

/** Returns the function that brings the step on screen up to date with its fields. */
export function createRedraw(session: Session): () => void {
  let drawn: unknown[] | undefined;
  const stopHearing = session.tour.on('show', () => {
    drawn = session.showing && lookOf(session, session.showing.step);
  });
  session.signal.addEventListener('abort', stopHearing);

  return () => {
    const { showing, overlay } = session;
    if (!showing || showing.signal.aborted) return;
    const look = lookOf(session, showing.step);
    if (!isAlike(look, drawn)) rebuild(session, showing.step);
    drawn = look;
    // Words change in place, since a new label would be announced again.
    for (const part of ['title', 'body'] as const) {
      const element = overlay.label?.text.querySelector(`[part=${part}]`);
      const words = showing.step[part] ?? '';
      if (element && element.textContent !== words) element.textContent = words;
    }
    // The target may be another now, and any mutation makes the stage look again.
    for (const isOn of [true, false]) overlay.host.toggleAttribute('data-changed', isOn);
  };
}
