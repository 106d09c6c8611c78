import { loadOnboarding } from '../onboarding/index.js';
import { findTags } from './find-tags.js';
import { readUser } from './first-user.js';
import { PageFiles } from './page-files.js';
import { StandIn } from './stand-in.js';

const loadLoneTour: typeof loadOnboarding = async (address) =>
  (await import('./tour-file.js')).loadLoneTour(`${address}`);

/** Makes `window.footlight` of the tags that load the module at `address`. */
export function runTags(address: string): void {
  // A copy from another address may have run already. An element whose id is "footlight" is no own property.
  if (!globalThis.document || Object.hasOwn(globalThis, 'footlight')) return;
  const standIn = new StandIn();
  const files = new PageFiles(standIn);
  findTags(address, ({ dataset: { onboarding, tour, user } }) => {
    // A tag that comes later may name somebody who has signed out since.
    if (user !== undefined && standIn.user === undefined) standIn.onboarding.identify(readUser(user));
    if (onboarding) files.add(onboarding, loadOnboarding);
    if (tour) files.add(tour, loadLoneTour);
    if (!onboarding && !tour) console.error('Footlight: its tag needs data-onboarding or data-tour.');
  });
  Object.assign(globalThis, { footlight: standIn.onboarding });
  dispatchEvent(new Event('footlight-ready'));
}
