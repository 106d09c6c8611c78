// The module tag: `<script type="module" src="…/footlight.js" data-onboarding="/tours/onboarding.json">`.
import { loadOnboarding } from '../onboarding/index.js';
import { findTags } from './find-tags.js';
import { readUser } from './first-user.js';
import { PageFiles } from './page-files.js';
import { StandIn } from './stand-in.js';
import { loadLoneTour } from './tour-file.js';

function run(): void {
  const standIn = new StandIn();
  const files = new PageFiles(standIn);
  findTags(import.meta.url, ({ dataset: { onboarding, tour, user } }) => {
    // A tag that comes later may name somebody who has signed out since.
    if (user !== undefined && standIn.user === undefined) standIn.onboarding.identify(readUser(user));
    if (onboarding) files.add(onboarding, loadOnboarding);
    if (tour) files.add(tour, loadLoneTour);
    if (!onboarding && !tour) console.error('Footlight: its tag needs data-onboarding or data-tour.');
  });
  Object.assign(globalThis, { footlight: standIn.onboarding });
  dispatchEvent(new Event('footlight-ready'));
}

// A copy from another address may have run already. An element whose id is "footlight" is no own property.
if (globalThis.document && !Object.hasOwn(globalThis, 'footlight')) run();
