import { expect, test } from '../support/test.js';
import { open, step, stepper } from './support.js';

const GUARDED = step('a') + step('b', '<input name="x" required>', 'optional') + step('c') + step('d');

async function openWithHistory(visit, attributes = '') {
  const driver = await open(visit, stepper(attributes, GUARDED), () => {
    a.parentNode.plugins = [Footlight.browserHistory()];
  });
  return {
    ...driver,
    async isAt(name) {
      await driver.isOn(name);
      await expect.poll(() => new URL(driver.page.url()).search).toBe(`?step=${name}`);
    },
    follow: (name) => driver.page.goto(new URL(`?step=${name}`, driver.page.url()).href),
  };
}

test('Back and Forward retrace steps, skips and jumps, and then leave the page', async ({ visit }) => {
  const { page, press, isAt, tab, states } = await openWithHistory(visit);
  await press('next');
  await press('skip');
  await isAt('c');
  await page.goBack();
  await isAt('b');
  await page.goForward();
  await isAt('c');
  expect(await states()).toEqual(['done', 'skipped', 'current', 'upcoming']);
  await press('back');
  await isAt('b');
  await press('back');
  await isAt('a');
  await tab('d').click();
  await page.goBack();
  await isAt('a');
  await page.goForward();
  await isAt('d');
  await page.goBack();
  await isAt('a');
  await page.goBack();
  expect(page.url()).toBe('about:blank');
});

test('a guard holds against Back and Forward, and the address is put right', async ({ visit }) => {
  const { page, press, isAt, part, host } = await openWithHistory(visit);
  await press('next');
  await page.fill('input', 'x');
  await press('next');
  await page.goBack();
  await isAt('b');
  await page.fill('input', '');
  await page.goForward();
  await part('error').waitFor();
  await isAt('b');
  await host.evaluate(({ wizard }) => wizard.enable('b', { back: false }));
  await page.goBack();
  await isAt('b');
  await host.evaluate(({ wizard }) => wizard.enable('b', { back: true }));
  await page.goBack();
  await isAt('a');
});

test('a deep link ends at the first guard', async ({ visit }) => {
  const free = await openWithHistory(visit);
  await free.follow('d');
  await free.isAt('b');
  await free.follow('nowhere');
  await free.isAt('a');
  const linear = await openWithHistory(visit, 'linear');
  await linear.follow('d');
  await linear.isAt('a');
});

test('after a reload, Back still goes one step back', async ({ visit }) => {
  const { page, press, isAt } = await openWithHistory(visit, 'persist="steps"');
  await press('next');
  await press('skip');
  await page.reload();
  await isAt('c');
  await page.goBack();
  await isAt('b');
});
