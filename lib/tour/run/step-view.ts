// Turns the current step, and the tour's state, into what the overlay draws.
import type { ButtonSpec, LabelStatus } from '../../overlay/label/label.js';
import type { StepView } from '../../overlay/overlay.js';
import { quote, usageError } from '../../shared/errors.js';
import { isPlain } from '../../shared/objects.js';
import type { RunContext } from '../run-context.js';
import { buttonsOf, hitTestOf, labelsOf, letsClicksThrough, placeOf } from '../steps.js';
import type { ButtonName, TourStep } from '../types.js';

function buttonsFor(
  { tour, options, guard, stop }: RunContext,
  wanted: NonNullable<TourStep['buttons']>,
): ButtonSpec[] {
  const labels = labelsOf(options);
  const { isLast, isFirst, canBack } = tour.state;
  const moves = { back: tour.back, next: tour.next, skip: tour.skip, close: () => stop('close') };
  return wanted
    .filter((button) => button !== 'back' || canBack || !isFirst)
    .map((button) =>
      typeof button === 'string'
        ? {
            part: button,
            text: labels[button === 'next' && isLast ? 'done' : button],
            primary: button === 'next',
            press: () => moves[button](),
          }
        : { ...button, part: 'button', press: () => guard(() => button.onClick(tour)) },
    );
}

function contentFor({ tour, guard }: RunContext, step: TourStep): Node | undefined {
  return guard(() => {
    const content = step.content?.({ step, state: tour.state, tour });
    if (!step.content || content?.nodeType) return content;
    throw usageError(`step ${quote(tour.state.id)}: "content" must return a DOM node.`);
  });
}

export function viewOf(context: RunContext, step: TourStep): StepView {
  const { tour, options, guard } = context;
  const labels = labelsOf(options);
  const content = contentFor(context, step);
  // Content that failed may have held the only way out.
  const rescue: ButtonName[] = step.content && !content ? ['next', 'close'] : [];
  const blocksHoles = !letsClicksThrough(step);
  return {
    ...step,
    content,
    name: labels.dialog,
    place: guard(() => placeOf(tour.state, labels)) ?? '',
    progress: step.progress ?? true,
    buttons: buttonsFor(context, [...new Set([...buttonsOf(step), ...rescue])]),
    blocksHoles,
    isModal: blocksHoles && step.overlay !== false,
  };
}

export function statusOf({ tour, options }: RunContext): LabelStatus {
  const { busy, error = '', canBack, canNext, canSkip } = tour.state;
  const allowed = { back: canBack, next: canNext, skip: canSkip };
  return {
    busy,
    // What a hook threw is for the developer; a validation message is for the person.
    error:
      error instanceof Error
        ? labelsOf(options).failed
        : typeof error === 'string'
          ? error
          : Object.values(error).join('\n'),
    disabled: Object.entries(allowed).flatMap(([part, can]) => (can ? [] : part)),
  };
}

/** All that a view is built from, but for the words of its title and body. */
export function structureOf({ tour, options }: RunContext, step: TourStep): unknown {
  const { position, count, isFirst, isLast } = tour.state;
  const { hole, overlay, label, pulse, paint, className, buttons, progress } = step;
  return [
    { labels: labelsOf(options), position, count, isFirst, isLast },
    { hole, overlay, label, pulse, paint, className, buttons, progress },
    [hitTestOf(step), !step.title, !step.body, !step.content],
  ];
}

/** Functions count as alike: React makes new ones at each render, and the latest are called anyway. */
export function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other) || [one, other].every((value) => typeof value === 'function')) return true;
  if (![one, other].every((value) => isPlain(value) || Array.isArray(value))) return false;
  const [a, b] = [Object(one), Object(other)];
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key]));
}
