import { expect, test } from '../support/test.js';
import { open, PHONE, step, stepper } from './support.js';

const MOVING = { ...PHONE, reducedMotion: 'no-preference' };
const tall = (name, contents = '') => step(name, `<div style="height: 200px">${name}</div>${contents}`);
const shiftOf = (page, name) =>
  page
    .locator(`#${name}`)
    .evaluate((element) => Math.round(Number.parseFloat(getComputedStyle(element).translate)) || 0);

test.for([
  ['ltr', -1],
  ['rtl', 1],
])('%s: the step follows the finger, and springs back unless it leaves', async ([dir, onward], { visit }) => {
  const { page, swipe, isOn, run, host } = await open(
    visit,
    stepper(`dir="${dir}"`, `<form>${tall('a') + tall('b')}</form>`),
    () => Object.assign(a, { validate: () => 'No' }),
    MOVING,
  );
  const isAt = (across) => expect.poll(() => shiftOf(page, 'a')).toBe(across * onward || 0);
  const pageWidth = () => run(() => document.documentElement.scrollWidth);
  const atRest = await pageWidth();
  async function drag(across, shown) {
    await swipe(across * onward, 0, undefined, async () => {
      await isAt(shown);
      expect(await pageWidth()).toBe(atRest);
    });
  }
  // Too short, with nowhere to go, and refused.
  for (const [across, shown] of [
    [40, 40],
    [-120, -30],
    [120, 120],
  ]) {
    await drag(across, shown);
    await isAt(0);
    await isOn('a');
  }
  await run(() =>
    Object.assign(a, { validate: () => new Promise((resolve) => Object.assign(window, { resolve })) }),
  );
  await drag(120, 120);
  await isAt(0);
  await run(() => resolve('No'));
  await isOn('a');

  await run(() => Object.assign(a, { validate: undefined }));
  await host.evaluate((element) => element.setAttribute('duration', '60s'));
  await drag(120, 120);
  await page.locator('#a[leaving]').waitFor();
  await isAt(120);
  await run(() => a.closest('footlight-stepper').wizard.back());
  await isAt(0);
});

test('with reduced motion the step stays still, and the swipe counts', async ({ visit }) => {
  const { page, swipe, isOn } = await open(visit, stepper('', tall('a') + tall('b')), undefined, {
    ...PHONE,
    reducedMotion: 'reduce',
  });
  await swipe(-120, 0, undefined, async () => {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await shiftOf(page, 'a')).toBe(0);
  });
  await isOn('b');
});

test('scrolling, and controls that take drags, are left alone', async ({ visit }) => {
  const controls = '<p id="pad" style="touch-action: none">Sign</p><p id="knob" role="slider">Volume</p>';
  const { page, swipe, isOn, run } = await open(
    visit,
    `${stepper('', tall('a', controls) + tall('b'))}<div style="height: 2000px"></div>`,
    undefined,
    MOVING,
  );
  const staysStill = async () => {
    await run(() => new Promise(requestAnimationFrame));
    expect(await shiftOf(page, 'a')).toBe(0);
  };
  for (const control of ['#pad', '#knob']) await swipe(-120, 0, page.locator(control), staysStill);
  await swipe(-50, -120, undefined, staysStill);
  await expect.poll(() => run(() => scrollY)).toBeGreaterThan(0);
  await isOn('a');
});
