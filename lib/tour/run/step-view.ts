// Turns the current step, and the tour's state, into what the overlay draws.
import type { ButtonSpec } from '../../overlay/label/buttons.js';
import type { LabelStatus } from '../../overlay/label/label.js';
import type { StepView } from '../../overlay/overlay.js';
import { quote, usageError } from '../../shared/errors.js';
import type { RunContext } from '../run-context.js';
import { buttonsOf, labelsOf, letsClicksThrough, placeOf } from '../steps.js';
import type { ButtonName, Labels, TourStep } from '../types.js';

function buttonsFor(
  { tour, guard, stop }: RunContext,
  labels: Required<Labels>,
  wanted: NonNullable<TourStep['buttons']>,
): ButtonSpec[] {
  const { isLast, isFirst, canBack } = tour.state;
  const moves = {
    back: tour.back,
    next: tour.next,
    skip: tour.skip,
    later: () => stop('later'),
    dismiss: () => stop('close'),
    close: () => stop('close'),
  };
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

/** Runs an option that is to give a node. One that fails is reported, and gives none. */
function nodeFrom(
  { tour, guard }: RunContext,
  option: string,
  make: () => Node | undefined,
): Node | undefined {
  return guard(() => {
    const node = make();
    if (node?.nodeType) return node;
    throw usageError(`step ${quote(tour.state.id)}: "${option}" must return a DOM node.`);
  });
}

export function contentOf(context: RunContext, step: TourStep): Node | undefined {
  const { tour } = context;
  return (
    step.content && nodeFrom(context, 'content', () => step.content?.({ step, state: tour.state, tour }))
  );
}

export function viewOf(
  context: RunContext,
  step: TourStep,
  content: Node | undefined,
  rendered?: HTMLElement,
): StepView {
  const { tour, options, guard } = context;
  const { body, bodyFormat } = step;
  const { position, count } = tour.state;
  const labels = labelsOf(options, step);
  // What failed may have held the only way out.
  const hasFailed = !rendered && (step.label?.render || (step.content && !content));
  const rescue: ButtonName[] = hasFailed ? ['next', 'close'] : [];
  const blocksHoles = !letsClicksThrough(step);
  return {
    ...step,
    content,
    rendered,
    formattedBody:
      body && bodyFormat && !rendered ? nodeFrom(context, 'bodyFormat', () => bodyFormat(body)) : undefined,
    name: labels.dialog,
    progress: {
      style: step.progress ?? true,
      words: guard(() => placeOf(tour.state, labels)) ?? '',
      position,
      count,
    },
    buttons: buttonsFor(context, labels, [...new Set([...buttonsOf(step), ...rescue])]),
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
        ? labelsOf(options, tour.state.step).failed
        : typeof error === 'string'
          ? error
          : Object.values(error).join('\n'),
    disabled: Object.entries(allowed).flatMap(([part, can]) => (can ? [] : part)),
  };
}
