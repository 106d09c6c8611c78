// The tour of a tag's `data-tour`, as an onboarding of one entry.
import { isId } from '../onboarding/check.js';
import { readPlainJson } from '../onboarding/file/plain-json.js';
import { IS_ITS_PAGE } from '../onboarding/rules.js';
import type { OnboardingOptions } from '../onboarding/types.js';
import { quote, toError, usageError } from '../shared/errors.js';
import { isOnPageOf } from '../tour/address.js';
import type { TourOptions } from '../tour/types.js';

/** What is needed to tell whether a tour is due. The whole file is checked only once it is. */
type Outline = Pick<TourOptions, 'id' | 'revision'> & { page: Parameters<typeof isOnPageOf>[0] };

const isNameOrNone = (value: unknown): boolean =>
  value === undefined || (typeof value === 'string' && value !== '');

function outlineOf(file: unknown): Outline | undefined {
  const { id, revision, steps, defaults } = Object(file);
  const { url, route } = { ...defaults, ...steps?.[0] };
  const isSound = [id, url, route].every(isNameOrNone) && (revision === undefined || isId(revision));
  return steps?.[0] && isSound ? { id, revision, page: { url, route } } : undefined;
}

export async function loadLoneTour(address: string): Promise<OnboardingOptions> {
  function fail(thrown: unknown): never {
    throw usageError(`the tour ${quote(address)} could not be loaded. ${toError(thrown).message}`);
  }
  const response = await fetch(address).catch(fail);
  if (!response.ok) fail(`The server answered ${response.status} ${response.statusText}`.trim());
  const bytes = await response.arrayBuffer().catch(fail);
  const parse = (): Promise<TourOptions> =>
    import('../onboarding/file/read-tour.js').then(({ readTour }) => readTour(bytes));
  // With no id, nothing could be stored, and the tour would show on every visit.
  const {
    id = new URL(response.url).pathname,
    revision = 1,
    page,
  } = outlineOf(readPlainJson(bytes)) ?? (outlineOf(await parse().catch(fail)) as Outline);
  // A tour that nobody has asked for does not take the person to another page, or wait on the wrong one.
  const entry = { id, revision, tour: parse, [IS_ITS_PAGE]: () => isOnPageOf(page, location.href) };
  return { tours: [entry] };
}
