import { expect, test } from '../support/test.js';
import { framedAppOf, serveSite } from './serve-site.js';

const site = serveSite();
const MOVING = { reducedMotion: 'no-preference' };

test('the demo plays by itself, acts on the app, and leaves focus on the page', async ({ visit }) => {
  const visitor = await visit(site.url, MOVING);
  const { page } = visitor;
  const app = framedAppOf(page);
  await page.clock.install();
  await page.reload();
  await app.title('Light up what matters').waitFor();
  await page.getByRole('link', { name: 'Get started' }).focus();
  // The time that it leaves for reading is passed over.
  const added = app.locator('#task-215', { hasText: 'Add a product tour' });
  await expect.poll(() => page.clock.fastForward(500).then(() => added.count()), { timeout: 50_000 }).toBe(1);
  expect(await page.evaluate('document.activeElement.textContent')).toBe('Get started');
  expect(await page.evaluate('scrollY')).toBe(0);
  // The fake clock's script is sent to the click-through demo's frames too, which run none.
  const errors = visitor.consoleErrors.filter(
    (error) => !/^Blocked script execution in .*demo\.html/.test(error),
  );
  expect([...visitor.warnings, ...errors]).toEqual([]);
});

test('with reduced motion it waits for Play, and it holds when paused or out of sight', async ({ visit }) => {
  const { page } = await visit(site.url);
  const app = framedAppOf(page);
  // The drawn cursor is hidden for just as long as the demo holds.
  const isHeld = () => app.locator('[part~="cursor"]').evaluate(({ style }) => style.visibility === 'hidden');
  await app.title('Light up what matters').waitFor();
  await page.getByRole('button', { name: 'Play' }).waitFor();
  expect(await isHeld()).toBe(true);

  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(isHeld).toBe(false);
  await page.locator('footer').scrollIntoViewIfNeeded();
  await expect.poll(isHeld).toBe(true);
  await page.locator('h1').scrollIntoViewIfNeeded();
  await expect.poll(isHeld).toBe(false);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect.poll(isHeld).toBe(true);
});

test('it leads to the whole tour and its controls', async ({ visit }) => {
  const visitor = await visit(site.url);
  await visitor.page.getByRole('link', { name: 'Take the tour yourself' }).click();
  await visitor.sees('Welcome to Harbor');
  expect(await visitor.page.locator('#tour-controls button').allTextContents()).toEqual([
    'Play the tour',
    'Tasks only',
    'Start here',
  ]);
});
