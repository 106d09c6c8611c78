import { quote, toError, usageError } from '../shared/errors.js';
import type { TourOptions } from '../tour/types.js';
import type { TourContext, TourEntry } from './types.js';

/** A tour gets this many seconds to load, since the others wait behind it. */
const TIME_LIMIT = 20;

async function fetchTour(address: string, { locale }: TourContext): Promise<TourOptions> {
  const [response, { readTour }] = await Promise.all([fetch(address), import('./file/read-tour.js')]);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${quote(address)}.`);
  return readTour(await response.arrayBuffer(), locale ? { locale } : {});
}

/** An entry's tour, and the code that plays it. */
export async function loadTour(
  { id, tour }: TourEntry,
  context: TourContext,
): Promise<[TourOptions, typeof import('./play.js')]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`It took more than ${TIME_LIMIT} s.`)), TIME_LIMIT * 1000);
  });
  try {
    const given = typeof tour === 'function' ? tour(context) : tour;
    const options = typeof given === 'string' ? fetchTour(given, context) : given;
    return await Promise.race([Promise.all([options, import('./play.js')]), timeUp]);
  } catch (cause) {
    throw Object.assign(usageError(`the tour ${quote(id)} did not load: ${toError(cause).message}`), {
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
}
