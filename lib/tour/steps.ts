// What a step's options come to, where it leaves them out.
import { lateOf } from '../shared/late.js';
import { overlaid } from '../shared/overlaid.js';
import type { ScrollOptions } from '../target/types.js';
import type { WizardState } from '../wizard/types.js';
import type { Labels, TourOptions, TourStep } from './types.js';

export const DEFAULT_WAIT = 3000;

export const DEFAULT_LABELS: Required<Labels> = {
  back: 'Back',
  next: 'Next',
  done: 'Done',
  skip: 'Skip',
  later: 'Later',
  dismiss: 'Skip tour',
  close: 'Close tour',
  progress: '{current} of {total}',
  dialog: 'Tour',
  failed: 'Something went wrong. Try again.',
};

/** A step's own words win over the tour's, and those over the words of a tour file's language. */
export const labelsOf = (
  { labels }: Pick<TourOptions, 'labels'>,
  step?: Pick<TourStep, 'labels'>,
): Required<Labels> =>
  overlaid<Required<Labels>>(
    { ...DEFAULT_LABELS, ...lateOf<Labels>(labels)?.value },
    overlaid(labels ?? {}, step?.labels ?? {}),
  );

/** The step's place in words, such as "2 of 5". It may call a function of the user's. */
export function placeOf(
  { position, count }: Pick<WizardState, 'position' | 'count'>,
  { progress }: Labels,
): string {
  return typeof progress === 'string'
    ? progress.replace(/\{ *current *\}/gi, `${position + 1}`).replace(/\{ *total *\}/gi, `${count}`)
    : progress(position + 1, count);
}

/** Whether a click in the hole is the page's own. */
export const letsClicksThrough = <Data>(step: TourStep<Data>): boolean => hitTestOf(step) !== 'opaque';

export const hitTestOf = <Data>(step: TourStep<Data>): NonNullable<TourStep['hitTest']> =>
  step.hitTest ?? (step.advanceOn ? 'defer' : 'opaque');

export const buttonsOf = <Data>(step: TourStep<Data>): NonNullable<TourStep<Data>['buttons']> =>
  step.buttons ?? ['back', 'next', 'close'];

/** How to scroll to a step's target. Nothing for a step that leaves the page where it is. */
export function scrollRequestOf(
  { scroll = true, region }: TourStep,
  { animate }: Pick<TourOptions, 'animate'> = {},
): (ScrollOptions & Pick<TourStep, 'region'>) | undefined {
  if (!scroll) return;
  return {
    ...(scroll !== true && scroll),
    ...(region && { region }),
    ...(animate === false && { behavior: 'instant' }),
  };
}
