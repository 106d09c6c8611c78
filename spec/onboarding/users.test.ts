import { expect, test } from '../support/test.js';
import { SERVER_STORAGE, serveApp } from './app.js';
import { openTab, untilStorageIsShared } from './tabs.js';

const STORAGES = [
  ['localStorage', 'undefined'],
  ['a server', SERVER_STORAGE],
];

/** `open(user)` makes a tour, hints and a checklist, and `known()` says what each has stored. */
const serve = (storage) =>
  serveApp(
    { '/': '<button id="add">Add</button>' },
    `const storage = ${storage};
    window.tourOf = (user, id = 'intro') =>
      Footlight.createTour({ id, user, storage, steps: [{ title: 'One' }, { title: 'Two' }] });
    window.signIn = (user) => {
      window.tour = tourOf(user);
      window.hints = Footlight.createHints({ id: 'h', user, storage, hints: [{ id: 'add', target: '#add' }] });
      window.list = Footlight.createChecklist({ id: 'c', user, storage, tasks: [{ id: 'a', title: 'A' }] });
    };`,
  );

async function signIn({ page }, user) {
  await page.reload();
  await page.evaluate((user) => signIn(user), user);
  await page.locator('footlight-checklist [part=checklist]').waitFor();
}

const ticks = ({ page }) => page.evaluate('[...hints.dismissed, ...list.done]');

test.for(STORAGES)('in %s, the first user alone takes over, whole', async ([, storage], { visit }) => {
  const visitor = await visit((await serve(storage)).url('/'));
  await signIn(visitor, undefined);
  await visitor.page.evaluate(`Promise.all([hints.dismiss('add'), list.markDone('a')])`);
  await visitor.call('start');
  await visitor.press('Next');
  await visitor.sees('Two');

  // Ann is named on a page that has none of the three.
  await visitor.page.reload();
  await visitor.page.evaluate(`tourOf('ann', 'other').resume()`);

  await signIn(visitor, 'bob');
  expect(await visitor.call('resume')).toBe(false);
  await visitor.page.locator('[part=beacon]').waitFor();
  expect(await ticks(visitor)).toEqual([]);
  await visitor.call('start', { once: true });
  await visitor.sees('One');
  await visitor.key('Escape');

  await signIn(visitor, 'ann');
  await expect.poll(() => ticks(visitor)).toEqual(['add', 'a']);
  await visitor.call('start', { once: true });
  await visitor.sees('Two');
  await visitor.press('Done');

  for (const user of ['ann', 'bob', 'cat']) {
    await signIn(visitor, user);
    expect(await visitor.call('start', { once: true }), user).toBe(user === 'cat');
  }
});

test.for(STORAGES)(
  'in %s, of two tabs with two users only one takes over',
  async ([name, storage], { visit }) => {
    const one = await visit((await serve(storage)).url('/'));
    await signIn(one, undefined);
    await one.page.evaluate(`list.markDone('a')`);
    const other = await openTab(one);
    const first = signIn(one, 'ann');
    // Tabs cannot be made to take turns at localStorage, which gives each a copy.
    if (name === 'localStorage') await first.then(() => untilStorageIsShared(one, other));
    await Promise.all([first, signIn(other, 'bob')]);
    expect([await ticks(one), await ticks(other)].flat()).toEqual(['a']);
  },
);

test("what is stored with no user after the first was named is not that user's", async ({ visit }) => {
  const visitor = await visit((await serve('undefined')).url('/'));
  await signIn(visitor, 'ann');
  await signIn(visitor, undefined);
  await visitor.page.evaluate(`list.markDone('a')`);
  await signIn(visitor, 'ann');
  expect(await ticks(visitor)).toEqual([]);
});

test('a user whose storage is broken still gets the tour and the checklist', async ({ visit }) => {
  const broken = `new Proxy({}, { get: () => () => Promise.reject(new Error('offline')) })`;
  const visitor = await visit((await serve(broken)).url('/'));
  await signIn(visitor, 'ann');
  await visitor.page.evaluate(`list.markDone('a')`);
  await visitor.call('start', { once: true });
  await visitor.sees('One');
  expect(await ticks(visitor)).toEqual(['a']);
  expect(visitor.consoleErrors.join()).toContain('offline');
});
