import type { ButtonSpec, LabelStatus } from '../../overlay/label/label.js';
import type { Scene } from '../../overlay/overlay.js';
import { quote, usageError } from '../../shared/errors.js';
import type { Session } from '../session.js';
import { buttonsOf, letsClicksThrough } from '../steps.js';
import type { ButtonName, TourStep } from '../types.js';

function buttonsFor(
  { tour, labels, guard, stop }: Session,
  wanted: NonNullable<TourStep['buttons']>,
): ButtonSpec[] {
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

function contentFor({ tour, guard }: Session, step: TourStep): Node | undefined {
  return guard(() => {
    const content = step.content?.({ step, state: tour.state, tour });
    if (!step.content || content?.nodeType) return content;
    throw usageError(`step ${quote(tour.state.id)}: "content" must return a DOM node.`);
  });
}

export function placeOf({ tour, labels: { progress }, guard }: Session): string {
  const current = tour.state.position + 1;
  const total = tour.state.count;
  return typeof progress === 'string'
    ? progress.replace('{current}', `${current}`).replace('{total}', `${total}`)
    : (guard(() => progress(current, total)) ?? '');
}

/** Turns the current step into what the overlay draws. */
export function sceneFor(session: Session, step: TourStep): Scene {
  const content = contentFor(session, step);
  // Content that failed may have held the only way out.
  const rescue: ButtonName[] = step.content && !content ? ['next', 'close'] : [];
  const blocksHoles = !letsClicksThrough(step);
  return {
    ...step,
    content,
    name: session.labels.dialog,
    place: placeOf(session),
    progress: step.progress ?? true,
    buttons: buttonsFor(session, [...new Set([...buttonsOf(step), ...rescue])]),
    blocksHoles,
    isModal: blocksHoles && step.overlay !== false,
  };
}

export function statusOf({ tour, labels }: Session): LabelStatus {
  const { busy, error = '', canBack, canNext, canSkip } = tour.state;
  const allowed = { back: canBack, next: canNext, skip: canSkip };
  return {
    busy,
    // What a hook threw is for the developer; a validation message is for the person.
    error:
      error instanceof Error
        ? labels.failed
        : typeof error === 'string'
          ? error
          : Object.values(error).join('\n'),
    disabled: Object.entries(allowed).flatMap(([part, can]) => (can ? [] : part)),
  };
}
