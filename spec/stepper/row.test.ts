import { expect, test } from '../support/test.js';
import { open, PHONE, step, stepper } from './support.js';

const NARROW = { ...PHONE, viewport: { width: 360, height: 640 } };

function openRow(visit, count, attributes, options = NARROW) {
  const steps = Array.from({ length: count }, (_, at) => step(`s${at + 1}`)).join('');
  return open(visit, `<main style="padding: 16px">${stepper(attributes, steps)}</main>`, undefined, options);
}

const boxesOf = ({ part }) =>
  part('tab').evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().toJSON()));

/** Whether a tap on either side of the tab reaches it. */
const isInSight = (tab) =>
  tab.evaluate((button) => {
    const { left, right, top, height } = button.getBoundingClientRect();
    return [left + 4, right - 4].every((x) =>
      button.contains(button.getRootNode().elementFromPoint(x, top + height / 2)),
    );
  });

test.for(
  [6, 8, 12].flatMap((count) => ['dir="ltr"', 'dir="rtl"', 'indicator="dots"'].map((how) => [count, how])),
)(
  '%i tabs with %s keep to one row at 360 px, with the current one in sight',
  async ([count, attributes], { visit }) => {
    const driver = await openRow(visit, count, attributes);
    const boxes = await boxesOf(driver);
    expect(new Set(boxes.map(({ y }) => y)).size).toBe(1);
    expect(Math.min(...boxes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThanOrEqual(44);
    for (let number = 1; number <= count; number++) {
      await driver.isOn(`s${number}`);
      await expect.poll(() => isInSight(driver.tab(`s${number}`))).toBe(true);
      if (number < count) await driver.press('next');
    }
    expect(await driver.run(() => document.documentElement.scrollWidth)).toBe(360);
  },
);

test('six tabs are all in sight', async ({ visit }) => {
  const { tab, part } = await openRow(visit, 6, '');
  expect([await isInSight(tab('s1')), await isInSight(tab('s6'))]).toEqual([true, true]);
  expect((await part('tabs').boundingBox()).height).toBeLessThan(60);
});

test('a finger scrolls the row without moving the stepper, and the keyboard reaches its ends', async ({
  visit,
}) => {
  const { tab, part, swipe, isOn, page } = await openRow(visit, 12, '');
  expect(await isInSight(tab('s9'))).toBe(false);
  await swipe(-170, 0, part('tabs'));
  await expect.poll(() => isInSight(tab('s9'))).toBe(true);
  await isOn('s1');
  await tab('s1').press('End');
  await expect.poll(() => isInSight(tab('s12'))).toBe(true);
  for (let number = 11; number > 0; number--) {
    await page.keyboard.press('ArrowLeft');
    await expect.poll(() => isInSight(tab(`s${number}`))).toBe(true);
  }
});

test('the current tab stays in sight as the stepper narrows, and the page does not scroll', async ({
  visit,
}) => {
  const driver = await openRow(visit, 12, 'active="s11" style="margin-top: 2000px"', {});
  for (const width of [640, 360]) {
    await driver.page.setViewportSize({ width, height: 640 });
    await expect.poll(async () => (await boxesOf(driver))[10].right).toBeLessThan(width);
    expect(new Set((await boxesOf(driver)).map(({ y }) => y)).size).toBe(1);
  }
  expect(await driver.run(() => scrollY)).toBe(0);
});
