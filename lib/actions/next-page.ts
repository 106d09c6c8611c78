import { watchDeparture } from './departure.js';
import type { Patience } from './ready.js';

const LOOK_INTERVAL = 50;

/** Acts, and waits until a router has changed the address. A page load ends the wait with the page. */
export async function untilNextPage(act: () => Promise<void>, { timeout, idle }: Patience): Promise<void> {
  const from = location.href;
  const watching = new AbortController();
  let isLeaving = false;
  watchDeparture((leaving) => (isLeaving = leaving), watching.signal);
  try {
    await act();
    for (let waited = 0; location.href === from; waited += isLeaving ? 0 : LOOK_INTERVAL) {
      if (waited > timeout) throw new Error('it did not lead to another page');
      await idle(LOOK_INTERVAL);
    }
  } finally {
    watching.abort();
  }
}
