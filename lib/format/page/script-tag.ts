// A tour with no code: `<script src="footlight.global-full.js" data-tour="/tours/welcome.json">`.
import { hearStartClicks } from '../../dom/start-clicks.js';
import { isOpenedByCommand } from '../../shared/command.js';
import { quote, toError } from '../../shared/errors.js';
import { isOnPageOf } from '../../tour/address.js';
import { createTour } from '../../tour/eager.js';
import type { Tour, TourOptions } from '../../tour/types.js';
import { parseTour } from '../parse.js';

/** While another tag's tour is deciding whether to start, this one asks again after this many ms. */
const RETRY_TIME = 50;

async function load(address: string): Promise<TourOptions & { id: string }> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}`.trim());
  // With no id, nothing could be stored, and the tour would show on every visit.
  return { id: new URL(response.url).pathname, ...parseTour(await response.arrayBuffer()) };
}

/** A tour that nobody has asked for does not take the person to another page, or wait on the wrong one. */
const beginsHere = ({ steps: [first], defaults }: TourOptions): boolean =>
  isOnPageOf({ ...defaults, ...first }, location.href);

const whenParsed = (): Promise<unknown> =>
  new Promise((resolve) =>
    document.readyState === 'loading'
      ? document.addEventListener('DOMContentLoaded', resolve)
      : resolve(undefined),
  );

/** What the tags of one page know of each other. Each has its own copy of this code, so it is kept on the window. */
interface Tags {
  /** Each settles when its tag has loaded its file, and resumed its tour if that was under way. */
  ready: Promise<unknown>[];
  tours: Tour[];
}

const TAGS = Symbol.for('footlight.tags');

function tagsOfPage(): Tags {
  const holder = globalThis as { [TAGS]?: Tags };
  holder[TAGS] ??= { ready: [], tours: [] };
  return holder[TAGS];
}

async function setUp(address: string, { ready, tours }: Tags): Promise<void> {
  const [options] = await Promise.all([load(address), whenParsed()]);
  const tour = createTour(options);
  const isPageFree = (): boolean =>
    !document.querySelector('footlight-tour') && tours.every(({ state }) => state.status !== 'active');
  const resume = async (): Promise<unknown> => tour.state.status === 'idle' && isPageFree() && tour.resume();

  async function offer(): Promise<void> {
    // A run that is under way goes ahead of any that has yet to begin.
    await Promise.all(ready);
    const isOfferedElsewhere = tours.some(({ state }) => state.busy);
    if (tour.state.status === 'idle' && isPageFree() && beginsHere(options)) {
      if (!isOfferedElsewhere) await tour.start({ once: true });
      else setTimeout(offer, RETRY_TIME);
    }
  }

  tours.push(tour);
  hearStartClicks(new Set([options.id]), () => tour.start());
  // An app that routes by script may come to the tour's page later.
  const onNavigation = (): unknown => resume().then(offer);
  globalThis.navigation?.addEventListener('currententrychange', onNavigation);
  addEventListener('popstate', onNavigation);
  await resume();
  offer();
}

/** Runs the tour file that a script element names, if it names one. */
export function runTourOf(script: Element | null | undefined): void {
  const address = script?.getAttribute('data-tour');
  if (!address || isOpenedByCommand()) return;
  const tags = tagsOfPage();
  const report = (thrown: unknown): void =>
    console.error(`Footlight: the tour ${quote(address)} could not be loaded. ${toError(thrown).message}`);
  tags.ready.push(setUp(address, tags).catch(report));
}
