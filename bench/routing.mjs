import { median, openMeter } from './meter.mjs';

/** The browser's own work for a change of route is noisy, so each run has several. */
const CHANGES_A_RUN = 4;

/** An entry that passes every rule before `route`, so that none is cut short. */
const entryFor = (index) => ({
  id: `tour-${index}`,
  tour: `/tours/${index}.json`,
  from: '2020-01-01',
  audience: { role: { $in: ['admin', 'owner'] }, signedUp: { $lt: '2026-12-01' } },
  route: `/section-${index}/:id`,
});

/** The cost of a change of route that makes nothing due: with no onboarding, and with one of `count` entries. */
export async function routing(browser, html, code, count, runs) {
  const meter = await openMeter(browser, html, code);
  let changes = 0;
  async function costOfChange() {
    const samples = [];
    for (let left = runs * CHANGES_A_RUN; left; left--) {
      samples.push(
        await meter.cost(async () => {
          await meter.run(`history.pushState(null, '', '/orders/${++changes}')`);
          await meter.settle();
        }),
      );
    }
    return median(samples);
  }
  const bare = await costOfChange();
  const user = { id: 'u1', role: 'admin', signedUp: '2026-03-01' };
  const tours = Array.from({ length: count }, (_, index) => entryFor(index));
  const reason = await meter.run(`entrant.onboard(${JSON.stringify({ user, tours })})`);
  if (reason !== 'route') throw new Error(`The entries stop at "${reason}", and not at their route`);
  const onboarding = await costOfChange();
  const idle = await meter.costOfASecond();
  await meter.close();
  return { bare, onboarding, idle };
}
