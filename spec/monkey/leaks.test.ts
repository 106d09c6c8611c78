import { expect, test } from '../support/test.js';

test('500 starts and stops leave the counts of listeners and nodes flat', async ({ visit }) => {
  const visitor = await visit('boxes.html', { reducedMotion: 'no-preference' });
  const devtools = await visitor.page.context().newCDPSession(visitor.page);

  async function countsAfter(rounds) {
    await visitor.page.evaluate(async (rounds) => {
      const steps = [{ target: '#one', title: 'One', pulse: true }, { target: '#two' }];
      window.kept ??= Footlight.createTour({ steps });
      for (let round = 0; round < rounds; round++) {
        const tour = round % 2 ? kept : Footlight.createTour({ steps });
        await tour.start();
        await tour.next();
        if (!document.querySelector('footlight-tour')) throw new Error('The tour did not show');
        // Some rounds live long enough to be painted.
        if (round % 25 === 0) await new Promise(requestAnimationFrame);
        await tour.stop();
      }
    }, rounds);
    return counts();
  }

  async function counts() {
    await visitor.settled();
    await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  }

  const warm = await countsAfter(10);
  await countsAfter(500);
  await expect.poll(async () => (await counts()).nodes).toBeLessThanOrEqual(warm.nodes);
  expect((await counts()).jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
});
