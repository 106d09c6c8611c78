import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Open MCT', '', '');
// The clock was built in at first, and is a plugin now.
const START = `openmct.setAssetPath('/');
  for (const name of ['LocalStorage', 'Espresso', 'MyItems', 'UTCTimeSystem', 'Notebook', 'ClearData'])
    openmct.install(openmct.plugins[name]());
  openmct.install(openmct.plugins.Conductor({ menuOptions: [
    { name: 'Fixed', timeSystem: 'utc', bounds: { start: 1715767200000, end: 1715769000000 } },
    { name: 'Realtime', timeSystem: 'utc', clock: 'local', clockOffsets: { start: -1800000, end: 30000 } },
  ] }));
  if (openmct.plugins.Clock) openmct.install(openmct.plugins.Clock({ enableClockIndicator: true }));
  openmct.start(document.body);`;
const release = { root: 'dist', index: page([], ['/openmct.js'], START) };

export const releases = { 'openmct@1.4.0': release, 'openmct@4.2.0': release };
