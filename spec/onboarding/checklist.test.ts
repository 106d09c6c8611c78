import { expect, test } from '../support/test.js';
import { boot, leaveBy, NEXT, serveApp, violations } from './app.js';
import { openTab, untilStorageIsShared } from './tabs.js';

const CHECKLIST = `window.list = Footlight.createChecklist({ id: 'setup', tour, container: window.holder, tasks: [
  { id: 'look', title: 'Look <b>around</b>', body: '<img src=x>', only: ['a', 'b'] },
  { id: 'pay', title: 'Pay', only: [2] },
  { id: 'invite', title: 'Invite', onClick: () => list.markDone('invite') },
] })`;
const STEPS = ['a', 'b', 'c'].map((id) => ({ id, title: id }));
const task = ({ page }, name) => page.locator('footlight-checklist').getByRole('button', { name });
const progress = ({ page }) => page.locator('footlight-checklist [part=progress]').textContent();

test('a task ticks when its steps are finished, on whichever page, and stays ticked', async ({ visit }) => {
  const steps = STEPS.with(1, { ...STEPS[1], url: '/two' });
  const app = await serveApp({ '/one': '', '/two': '' }, boot({ id: 't', steps }) + CHECKLIST);
  const visitor = await visit(app.url('/one'));
  await visitor.click(task(visitor, 'Pay'));
  await visitor.sees('c');
  await visitor.key('Escape');
  expect(await progress(visitor), 'a task that was left').toBe('0 of 3');

  await visitor.click(task(visitor, 'Look <b>around</b> <img src=x>'));
  await visitor.sees('a');
  await leaveBy(visitor, NEXT);
  await visitor.sees('b');
  const opacity = () =>
    visitor.page.locator('[part=checklist]').evaluate((panel) => getComputedStyle(panel).opacity);
  expect(await opacity(), 'it covers no target').toBe('0');
  await visitor.press('Done');
  expect([await progress(visitor), await opacity()]).toEqual(['1 of 3', '1']);

  // Another tab's tick is not lost to this one's.
  const tab = await openTab(visitor, app.url('/one'));
  await untilStorageIsShared(visitor, tab);
  await tab.page.evaluate(`list.markDone('pay')`);
  await untilStorageIsShared(visitor, tab);
  await tab.page.close();
  await visitor.click(task(visitor, 'Invite'));
  await visitor.page.reload();
  await expect.poll(() => progress(visitor)).toBe('3 of 3');
  await visitor.page.evaluate('list.reset()');
  expect(await progress(visitor)).toBe('0 of 3');
  await expect(visitor.page.evaluate(`list.markDone('nope')`)).rejects.toThrow('unknown task "nope"');
});

test.for(['light', 'dark'])(
  'a %s checklist stored in format 1 works by keyboard in a modal',
  async (colorScheme, { visit }) => {
    const visitor = await visit('<dialog id="holder" aria-label="Set up"></dialog>', { colorScheme });
    const { page } = visitor;
    await page.evaluate(`localStorage['footlight-checklist:setup'] = '{"ticked":["look"],"format":1}'`);
    await visitor.createTour({ steps: STEPS });
    await page.evaluate(CHECKLIST);
    await page.evaluate('holder.showModal()');
    await task(visitor, /^done Look/).waitFor();
    expect(await violations(visitor, 'footlight-checklist')).toEqual([]);

    for (const key of ['Tab', 'Tab', 'Enter']) await visitor.key(key);
    await visitor.sees('c');
    await visitor.press('Done');
    expect(await progress(visitor)).toBe('2 of 3');
    expect(await visitor.focused()).toBe('task');
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Space']) await visitor.key(key);
    expect(await task(visitor, 'Pay').isVisible()).toBe(false);
  },
);

test('a task whose steps are all missing is not ticked', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.createTour({ steps: STEPS, defaults: { target: '#gone', wait: 0 } });
  await visitor.page.evaluate(CHECKLIST);
  await visitor.click(task(visitor, 'Pay'));
  await expect.poll(() => visitor.events('complete')).toHaveLength(1);
  expect(await progress(visitor)).toBe('0 of 3');
});

test("one tab's reset, or untick, is not undone by another tab's next tick", async ({ visit }) => {
  const app = await serveApp({ '/': '' }, boot({ id: 't', steps: STEPS }) + CHECKLIST);
  const first = await visit(app.url('/'));
  await first.page.evaluate(`list.markDone('look')`);
  const second = await openTab(first);
  for (const id of ['pay', 'invite']) {
    await untilStorageIsShared(first, second);
    await first.page.evaluate('list.reset()');
    await untilStorageIsShared(first, second);
    expect(await second.page.evaluate(`list.markDone('${id}').then(() => [...list.done])`)).toEqual([id]);
  }
});

test('ticks add up while the storage refuses them', async ({ visit }) => {
  const { page } = await visit('boxes.html');
  const done = await page.evaluate(async () => {
    const storage = {
      getItem: () => null,
      setItem: () => Promise.reject(new Error('full')),
      removeItem() {},
    };
    const list = Footlight.createChecklist({ id: 'l', storage, tasks: [{ id: 'a' }, { id: 'b' }] });
    await list.markDone('a');
    await list.markDone('b');
    return [...list.done];
  });
  expect(done).toEqual(['a', 'b']);
});

const opacityOf = ({ page }) =>
  page.locator('[part=checklist]').evaluate((panel) => getComputedStyle(panel).opacity);

test('it hides during any tour, even one that began before it, unless a step points at it', async ({
  visit,
}) => {
  const visitor = await visit('boxes.html');
  const { page } = visitor;
  await visitor.createTour({ steps: STEPS });
  await page.evaluate(() => {
    const steps = [{ title: 'Other' }, { target: 'footlight-checklist >>> summary', title: 'Your list' }];
    return Footlight.createTour({ steps }).start();
  });
  await page.evaluate(CHECKLIST);
  await expect.poll(() => opacityOf(visitor)).toBe('0');
  await visitor.press('Next');
  await visitor.sees('Your list');
  expect(await opacityOf(visitor)).toBe('1');
  await page.evaluate('tour.start()');
  await visitor.sees('a');
  expect(await opacityOf(visitor), 'one tour has taken over from another').toBe('0');
  await visitor.key('Escape');
  await expect.poll(() => opacityOf(visitor)).toBe('1');
});

test('it remembers being folded, unfolded and dismissed', async ({ visit }) => {
  const app = await serveApp({ '/': '' }, boot({ id: 't', steps: STEPS }) + CHECKLIST);
  const visitor = await visit(app.url('/'));
  const { page } = visitor;
  const summary = page.locator('footlight-checklist summary');
  for (const isOpen of [false, true]) {
    await visitor.click(summary);
    await page.reload();
    await summary.waitFor();
    expect(await task(visitor, 'Pay').isVisible()).toBe(isOpen);
  }
  await visitor.click(task(visitor, 'Invite'));
  await visitor.click(task(visitor, 'Dismiss'));
  await summary.waitFor({ state: 'hidden' });
  await page.reload();
  await expect.poll(() => progress(visitor)).toBe('1 of 3');
  expect(await summary.isVisible()).toBe(false);
  await page.evaluate('list.dismiss(false)');
  expect(await summary.isVisible()).toBe(true);
});

test('a skipped step ticks nothing, and the whole tour ticks each task as its steps are done', async ({
  visit,
}) => {
  const visitor = await visit('boxes.html');
  await visitor.createTour({
    steps: STEPS.with(0, { ...STEPS[0], optional: true, buttons: ['skip', 'next'] }),
  });
  await visitor.page.evaluate(CHECKLIST);
  await visitor.click(task(visitor, 'Look'));
  for (const name of ['Skip', 'Done']) await visitor.press(name);
  expect(await progress(visitor)).toBe('0 of 3');
  await visitor.call('start');
  for (const name of ['Next', 'Next']) await visitor.press(name);
  await visitor.sees('c');
  await visitor.key('Escape');
  expect(await visitor.page.evaluate('[...list.done]')).toEqual(['look']);
});
