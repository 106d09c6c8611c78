import { grow } from '../support/boxes.js';
import { expect, test } from '../support/test.js';

const PAGE = `<style>html { scrollbar-width: none } body { margin: 0; height: 4000px }</style>
  <div id="target" style="position: absolute; top: 600px; left: 400px; width: 120px; height: 40px"></div>
  <div id="other" style="position: absolute; top: 600px; left: 700px; width: 120px; height: 40px"></div>`;
const steps = [
  { target: '#target', title: 'One', hitTest: 'defer', label: { placement: 'right' } },
  { target: '#other', title: 'Two', pulse: true },
];

test('a tour at rest asks for no frames, even with a pulse', async ({ visit }) => {
  const visitor = await visit(PAGE, { reducedMotion: 'no-preference' });
  await visitor.startTour({ steps }, { from: 1 });
  await visitor.page.evaluate(() => {
    const request = requestAnimationFrame.bind(window);
    let asked = 0;
    window.requestAnimationFrame = (callback) => ++asked && request(callback);
    window.askedInTwentyFrames = async () => {
      asked = 0;
      for (let frame = 0; frame < 20; frame++) await new Promise(request);
      return asked;
    };
  });
  await expect.poll(() => visitor.page.evaluate('askedInTwentyFrames()')).toBe(0);
  expect(await visitor.page.evaluate('document.body.title = "stir"; askedInTwentyFrames()')).toBeGreaterThan(
    0,
  );
});

test('the hole is on its target at every frame of a long scroll, and the dim leaves no gap', async ({
  visit,
}) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({ steps });
  const missed = await visitor.page.evaluate(async () => {
    const target = document.querySelector('#target');
    const hitAt = (x, y) => document.elementFromPoint(x, y).localName;
    const missed = [];
    for (let top = 20; top <= 560; top += 20) {
      scrollTo(0, top);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const { x, y, bottom } = target.getBoundingClientRect();
      const hits = [hitAt(x + 9, y + 2), hitAt(x + 9, y - 12), hitAt(x + 9, bottom + 12), hitAt(5, 695)];
      if (hits.join() !== 'div,footlight-tour,footlight-tour,footlight-tour') missed.push(top);
    }
    return missed;
  });
  expect(missed).toEqual([]);
  expect(await visitor.litBounds()).toBeNear(grow(await visitor.box('#target'), 8));
});

test('after a scroll, the morph sets off from where the hole then is', async ({ visit }) => {
  const visitor = await visit(PAGE, { reducedMotion: 'no-preference' });
  await visitor.startTour({ steps: [steps[0], { ...steps[1], pulse: false, label: { placement: 'top' } }] });
  await visitor.page.evaluate(() => scrollTo(0, 300));
  await visitor.settled();
  await visitor.page.evaluate(async () => {
    await tour.next();
    for (const motion of document.querySelector('footlight-tour').shadowRoot.getAnimations()) {
      motion.pause();
      motion.currentTime = 0;
    }
  });
  expect(await visitor.litBounds()).toBeNear(grow(await visitor.box('#target'), 8));
});

test('ten thousand steps make no more elements than two', async ({ visit }) => {
  const visitor = await visit(PAGE);
  const elements = () => visitor.page.locator('footlight-tour *').count();
  await visitor.startTour({ steps });
  const few = await elements();
  await visitor.startTour(() => ({
    steps: Array.from({ length: 10_000 }, () => ({ target: '#target', title: 'One' })),
  }));
  expect(await elements()).toBe(few);
});
