import { type PrepareHooks, prepareWith } from '../../actions/prepare.js';
import { parseTour } from '../../format/parse.js';
import type { ParsedTour, TourFile } from '../../format/types.js';
import { prepareSteps } from '../../tour/prepare-steps.js';
import type { TourStep } from '../../tour/types.js';
import type { SentTour } from './protocol.js';

/** A file's options, with the defaults in each step, and with the command's hooks in each `prepare`. */
export function readGuarded(
  { json, locale }: Pick<SentTour, 'json' | 'locale'>,
  hooks: PrepareHooks,
): Omit<ParsedTour, 'steps'> & { steps: TourStep[] } {
  const options = parseTour(json, { locale });
  const { steps, defaults, fallbackLocale } = JSON.parse(json) as TourFile;
  // Read as `actions`, they stay a list.
  const lists = steps.map(({ prepare = defaults?.prepare }) => ({ actions: prepare ?? [] }));
  const prepares = parseTour({ fallbackLocale, steps: lists }, { locale }).steps;
  return {
    ...options,
    steps: prepareSteps(options).map((step, index) => {
      const actions = prepares[index]?.actions;
      return actions?.length ? { ...step, prepare: prepareWith(actions, hooks) } : step;
    }),
  };
}
