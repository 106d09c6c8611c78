// A tour with no code: `<script src="footlight.global-full.js" data-tour="/tours/welcome.json">`.
import { isElement } from '../dom/tree.js';
import { quote, toError } from '../shared/errors.js';
import { isAt, toAddress } from '../tour/address.js';
import { createTour } from '../tour/eager.js';
import { isOnRoute } from '../tour/route-pattern.js';
import type { Tour, TourOptions } from '../tour/types.js';
import { parseTour } from './parse.js';

const START = 'data-footlight-start';

async function load(address: string): Promise<TourOptions & { id: string }> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`The server answered ${response.status} ${response.statusText}`.trim());
  // With no id, nothing could be stored, and the tour would show on every visit.
  return { id: new URL(response.url).pathname, ...parseTour(await response.arrayBuffer()) };
}

/** A tour that nobody has asked for does not take the person to another page, or wait on the wrong one. */
function beginsHere({ steps: [first], defaults }: TourOptions): boolean {
  const { url, route } = { ...defaults, ...first };
  const address = url ? toAddress(url, location.href) : undefined;
  return (!url && !route) || (!!route && isOnRoute(route)) || (!!address && isAt(address));
}

function startAtClicks(tour: Tour, id: string): void {
  function onClick(event: MouseEvent): void {
    const starter = event.composedPath().find((node) => isElement(node) && node.getAttribute(START) === id);
    if (!starter) return;
    if ((starter as Element).matches('a,button')) event.preventDefault();
    // A menu that holds the button shuts first.
    setTimeout(() => tour.start());
  }
  addEventListener('click', onClick, { capture: true });
}

const whenParsed = (): Promise<unknown> =>
  new Promise((resolve) =>
    document.readyState === 'loading'
      ? document.addEventListener('DOMContentLoaded', resolve)
      : resolve(undefined),
  );

/** Runs the tour file that a script element names, if it names one. */
export async function runTourOf(script: Element | null | undefined): Promise<void> {
  const address = script?.getAttribute('data-tour');
  if (!address) return;
  try {
    const [options] = await Promise.all([load(address), whenParsed()]);
    const tour = createTour(options);
    startAtClicks(tour, options.id);
    const offer = async (): Promise<unknown> =>
      tour.state.status === 'idle' &&
      ((await tour.resume()) || (beginsHere(options) && tour.start({ once: true })));
    // An app that routes by script may come to the tour's page later.
    globalThis.navigation?.addEventListener('currententrychange', offer);
    addEventListener('popstate', offer);
    await offer();
  } catch (thrown) {
    console.error(`Footlight: the tour ${quote(address)} could not be loaded. ${toError(thrown).message}`);
  }
}
