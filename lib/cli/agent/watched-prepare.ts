import { whenReady } from '../../demo/actions/ready.js';
import { type PrepareHooks, prepareWith } from '../../demo/prepare.js';
import { parseTour } from '../../format/parse.js';
import { compileSelector } from '../../format/selectors/compile.js';
import type { TourFile } from '../../format/types.js';
import type { TourStep } from '../../tour/types.js';
import { link } from './link.js';
import type { Parcel } from './protocol.js';

const askCommand: NonNullable<PrepareHooks['revise']> = async (action, at, patience) => {
  if (!action.target) return action;
  // An error means that the wait ran out, which the command is about to see for itself.
  await whenReady(action.target, patience, false).catch(
    (thrown) => thrown instanceof Error || Promise.reject(thrown),
  );
  const answer = await link.__footlightPrepare(at);
  if ('refusal' in answer) throw new Error(answer.refusal);
  return { ...action, target: answer.selectors.map(compileSelector) };
};

/** Each step's `prepare`, made to let the command look at a target before it is used. */
export function watchedPrepares({ json, locale }: Parcel): Pick<TourStep, 'prepare'>[] {
  const { steps, defaults, fallbackLocale } = JSON.parse(json) as TourFile;
  // Read as `actions`, they stay a list.
  const lists = steps.map(({ prepare = defaults?.prepare }) => ({ actions: prepare ?? [] }));
  return parseTour({ fallbackLocale, steps: lists }, { locale }).steps.map(({ actions }) =>
    actions?.length ? { prepare: prepareWith(actions, { revise: askCommand }) } : {},
  );
}
