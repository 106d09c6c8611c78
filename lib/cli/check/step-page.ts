import type { Page } from 'playwright-core';
import { withoutSecrets } from '../../shared/address-secrets.js';
import { isAt, isHashAway, isRootRoute } from '../../tour/address.js';
import { isOnRoute } from '../../tour/route-pattern.js';
import { DEFAULT_WAIT } from '../../tour/steps.js';
import type { TourStep } from '../../tour/types.js';
import { load } from '../browser/browser.js';
import { call } from '../browser/call.js';

/** After an action, the app gets this many ms to go to the next step's address by itself. */
const GRACE = 3000;

/** The page that a step is on. With neither field, any page is. */
export interface StepPage {
  address: URL | undefined;
  route?: string | undefined;
}

/** Whether a route names one page, which can be opened. */
export const isAddress = (route: string): boolean => !/\*|\/:\w/.test(route);

const isOn = ({ address, route }: StepPage, url: URL): boolean =>
  (!address && !route) || (!!route && isOnRoute(route, url)) || (!!address && isAt(address, url));

/** A hash router may go on from its root to its first route. */
const hasLeftRoot = (address: URL, url: URL): boolean => isRootRoute(address) && isHashAway(address, url);

/** Says so if the page has been sent away from a step's address. */
export const redirection = (wanted: StepPage, page: Page): string | undefined =>
  wanted.address && !isOn(wanted, new URL(page.url())) && !hasLeftRoot(wanted.address, new URL(page.url()))
    ? `${withoutSecrets(wanted.address.href)} redirects to ${withoutSecrets(page.url())}`
    : undefined;

/** Whether going to an address only changes the page's hash. */
export const isOnSamePage = (address: URL | undefined, page: Page): boolean =>
  !!address && isHashAway(address, new URL(page.url()));

/** Playwright's `goto` would return at the app's own `replaceState`, before the hash has changed. */
async function changeHash(page: Page, hash: string): Promise<undefined> {
  const change = (to: string): Promise<void> =>
    new Promise((resolve) => {
      if (location.hash === to) return resolve();
      // The app's router hears of it first, and may turn the visitor away.
      addEventListener('hashchange', () => setTimeout(resolve), { once: true, capture: true });
      location.hash = to;
    });
  await call(page, () => page.evaluate(change, hash));
}

/** Gets to a step's page, and returns why not if it could not. A route is only waited for. */
export async function goToStep(
  page: Page,
  wanted: StepPage,
  { wait = DEFAULT_WAIT }: TourStep,
  mayBeOnItsWay: boolean,
): Promise<string | undefined> {
  const { address, route } = wanted;
  const isThere = (url: URL): boolean => isOn(wanted, url);
  const timeout = Math.max(mayBeOnItsWay ? GRACE : 0, address ? 0 : wait);
  // Running out of time only means that the app is not going there by itself.
  if (timeout && (address || route))
    await page.waitForURL(isThere, { timeout, waitUntil: 'commit' }).catch(() => {});
  if (isThere(new URL(page.url()))) return;
  if (!address) return `the page is ${withoutSecrets(page.url())}, which is not on the route ${route}`;
  const going = isOnSamePage(address, page) ? changeHash(page, address.hash) : load(page, address.href);
  return (await going) ?? redirection(wanted, page);
}
