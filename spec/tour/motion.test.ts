import { grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

const steps = [
  { target: '#one', title: 'One' },
  { target: '#two', title: 'Two' },
];

/** Holds every animation still at a time, so that a screenshot can catch it. Returns their lengths. */
function freeze(time) {
  return document
    .querySelector('footlight-tour')
    .shadowRoot.getAnimations()
    .map((motion) => {
      motion.pause();
      motion.currentTime = time;
      return motion.effect.getComputedTiming().duration;
    });
}

// In one trip to the page, or a slow machine would arrive after the morph.
function moveAndFreeze(visitor, time) {
  return visitor.page.evaluate(`new Promise((resolve) => {
    const off = tour.on('show', () => { off(); resolve((${freeze})(${time})); });
    tour.next();
  })`);
}

describe('between steps', () => {
  test('the hole travels from one target to the next in 350 ms', async ({ visit }) => {
    const visitor = await visit('boxes.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({ steps, defaults: { label: { placement: 'bottom' } } });
    expect(await moveAndFreeze(visitor, 100)).toContain(350);
    const lit = await visitor.litBounds();
    expect(lit).toBeNear({ y: 92, width: 136, height: 76 }, 2);
    expect(lit.x).toBeGreaterThan(100);
    expect(lit.x).toBeLessThan(685);
  });

  test('a move does not wait for the morph, and the hole ends on the right target', async ({ visit }) => {
    const visitor = await visit('boxes.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({ steps });
    await moveAndFreeze(visitor, 100);
    expect(await visitor.call('back')).toBe(true);
    await visitor.sees('One');
    expect(await visitor.litBounds()).toBeNear(grow(await visitor.box('#one'), 8));
  });

  test.for([
    ['animate: false', { animate: false }, { reducedMotion: 'no-preference' }],
    ['a preference for reduced motion', {}, { reducedMotion: 'reduce' }],
  ])('%s turns all motion off', async ([, options, browser], { visit }) => {
    const visitor = await visit('boxes.html', browser);
    await visitor.startTour({ steps, defaults: { pulse: true }, ...options });
    expect(await moveAndFreeze(visitor, 0)).toEqual([]);
    expect([await visitor.isDim('#one'), await visitor.isLit('#two')]).toEqual([true, true]);
  });
});

describe('pulse', () => {
  const pulsing = {
    target: '#middle',
    title: 'Pulse',
    label: { placement: 'bottom' },
    pulse: { inner: 'rgb(255 0 0)', outer: 'rgb(0 0 255)' },
  };

  test('rings of both colours grow out of the hole once a second, on that step only', async ({ visit }) => {
    const visitor = await visit('boxes.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({ steps: [pulsing, { target: '#middle', title: 'Still' }] });
    const leftOfHole = async () => {
      const picture = await visitor.look();
      expect(picture.colour({ x: 500, y: 350 }), 'the target is not tinted').toEqual([255, 255, 255]);
      return Array.from({ length: 50 }, (_, gap) => picture.colour({ x: 431 - gap, y: 350 }));
    };
    const isRed = ([red, green]) => red > green + 15;
    const isBlue = ([, green, blue]) => blue > green + 15;
    const reach = (row) => row.findLastIndex((colour) => isRed(colour) || isBlue(colour));

    const rows = [];
    // The first ring sets off when the morph ends, at 350 ms.
    for (const time of [1450, 1650, 1850, 2050]) {
      expect(new Set(await visitor.page.evaluate(freeze, time))).toEqual(new Set([1000]));
      rows.push(await leftOfHole());
    }
    expect(rows.flat().some(isRed)).toBe(true);
    expect(rows.flat().some(isBlue)).toBe(true);
    expect(reach(rows[2])).toBeGreaterThan(reach(rows[0]));

    await visitor.press('Next');
    await visitor.sees('Still');
    expect(await visitor.page.evaluate(freeze, 300)).toEqual([]);
    expect(reach(await leftOfHole())).toBe(-1);
  });

  test('the rings take no clicks from the target', async ({ visit }) => {
    const visitor = await visit('boxes.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({ steps: [{ ...pulsing, target: '#field', hitTest: 'defer' }] });
    await visitor.click('#field');
    expect(await visitor.focused()).toBe('#field');
  });
});
