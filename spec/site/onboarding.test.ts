import { contains } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { violations } from './audit.js';
import { serveSite } from './serve-site.js';

const site = serveSite();

test('the dashboard has hints and a checklist, and both remember', async ({ visit }) => {
  const visitor = await visit(site.at('dashboard/index.html'), { viewport: { width: 1280, height: 720 } });
  const button = (name) => visitor.page.getByRole('button', { name });
  const leaveWelcome = async () => {
    await visitor.sees('Welcome to Harbor');
    await visitor.key('Escape');
  };
  await leaveWelcome();
  await visitor.click(button('Hint: Cycle time'));
  await visitor.sees('Cycle time');
  await visitor.press('Got it');

  await visitor.click(button('Read the sprint'));
  await visitor.sees('The sprint at a glance');
  for (const name of ['Next', 'Next', 'Done']) await visitor.press(name);

  await visitor.page.reload();
  await visitor.page.evaluate('scrollTo({ top: 0, behavior: "instant" })');
  await button('done Read the sprint').waitFor();
  await button('Hint: Sprint goal').waitFor();
  expect(await button('Hint: Cycle time').count()).toBe(0);
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test('"Add a task" is ticked only when a task was added', async ({ visit }) => {
  const visitor = await visit(site.at('dashboard/index.html'), { viewport: { width: 1280, height: 720 } });
  const { page } = visitor;
  await visitor.sees('Welcome to Harbor');
  await visitor.key('Escape');
  for (const [button, progress] of [
    ['Cancel', '0 of 3'],
    ['Add', '1 of 3'],
  ]) {
    await visitor.click(page.getByRole('button', { name: 'Add a task' }));
    await visitor.sees('Add your first task');
    await visitor.click('#new-task');
    await visitor.sees('Say what needs doing');
    await page.fill('#task-form input', 'Mine');
    await visitor.click(page.getByRole('button', { name: button, exact: true }));
    await visitor.sees('The page is all yours');
    for (const name of ['Next', 'Done']) await visitor.press(name);
    expect(await page.locator('footlight-checklist [part=progress]').textContent()).toBe(progress);
  }
});

const DESKTOP = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

async function openAfterWelcome(visit, options = DESKTOP) {
  const visitor = await visit(site.at('dashboard/index.html'), options);
  await visitor.sees('Welcome to Harbor');
  await visitor.key('Escape');
  await visitor.seesNoTour();
  return visitor;
}

/** Waits for the panel to give these reasons, in the order of the tours. */
const expectReasons = ({ page }, reasons) =>
  expect.poll(() => page.locator('#verdicts code').allTextContents()).toEqual(reasons);

test('the panel explains each tour as users change, tours end and events happen', async ({ visit }) => {
  const visitor = await openAfterWelcome(visit);
  const { page } = visitor;
  await page.click('#show-rules');
  await expectReasons(visitor, ['audience', 'after', 'audience', 'event', 'seen']);

  await page.getByLabel('Signed in as').selectOption('admin');
  await visitor.sees('You set the pace');
  await expectReasons(visitor, ['due', 'after', 'audience', 'event', 'waiting']);
  await visitor.press('Next');
  await page.reload();
  await visitor.sees('And the goal');
  await visitor.press('Done');
  await visitor.sees('See how the plan went');
  await expectReasons(visitor, ['seen', 'due', 'audience', 'event', 'waiting']);
  await visitor.key('Escape');

  await page.getByLabel('Signed in as').selectOption('regular');
  await visitor.sees('New since you joined');
  await visitor.key('Escape');
  await page.getByLabel('Signed in as').selectOption('newcomer');
  await expectReasons(visitor, ['audience', 'after', 'audience', 'event', 'seen']);
  await page.click('#new-task');
  await page.fill('#task-form input', 'Mine');
  await page.keyboard.press('Enter');
  await visitor.sees('Your task counts');
  await visitor.press('Done');

  await page.click('#reset');
  await expect.poll(() => page.locator('#verdicts code').allTextContents()).not.toContain('seen');
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test("by keys, the help menu lists this user's tours and plays one", async ({ visit }) => {
  const visitor = await openAfterWelcome(visit);
  const rows = visitor.page.locator('#help-menu button');
  await visitor.page.press('#help', 'Enter');
  expect(await rows.allTextContents()).toEqual(['Activity New', 'First task New', 'Full tour Dismissed']);
  for (const key of ['Tab', 'Enter']) await visitor.key(key);
  await visitor.sees('See how the plan went');
  expect(await visitor.page.isVisible('#help-menu')).toBe(false);
  await visitor.key('Enter');
  await expect.poll(() => rows.first().textContent()).toBe('Activity Finished');
  await expect.poll(() => visitor.focused()).toBe('#help');
});

test.for([
  ['light', 'desktop', DESKTOP],
  ['dark', 'desktop', DESKTOP],
  ['light', 'phone', PHONE],
])('the %s panel and help menu pass axe and fit a %s', async ([colorScheme, , options], { visit }) => {
  const visitor = await openAfterWelcome(visit, { ...options, colorScheme });
  const { page } = visitor;
  await page.click('#show-rules');
  await page.locator('#verdicts').waitFor();
  await page.click('#help');
  expect(contains({ x: 0, y: 0, ...options.viewport }, await visitor.box('#help-menu'))).toBe(true);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
    options.viewport.width,
  );
  expect(await violations(visitor)).toEqual([]);
});
