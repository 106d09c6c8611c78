import { expect, test } from '../support/test.js';
import { explain, says, serveApp, statuses } from './app.js';

/** Two tours for Ann. `first` is the first one's options, and `more` is added to the onboarding's. */
const two = (first = `tourOf('A1')`, more = '') => `open({ user: { id: 'ann' }, ${more}
  tours: [{ id: 'a', tour: ${first} }, { id: 'b', tour: tourOf('B1') }] });`;

test('after a dismissal nothing starts until another page, and a reset brings all back', async ({
  visit,
  server,
}) => {
  const visitor = await visit((await serveApp(server, two())).url);
  await visitor.sees('A1');
  await visitor.key('Escape');
  await visitor.page.evaluate(`go('?sort=name#top')`);
  await says(visitor, 'b', 'dismissed a tour');
  await visitor.page.evaluate(`go('#/orders')`);
  await visitor.sees('B1');
  await visitor.page.evaluate('onboarding.reset()');
  await visitor.sees('A1');
  expect(await statuses(visitor)).toEqual(['a active', 'b new']);
});

test('the next tour waits for the gap, and one that was put off for its time', async ({ visit, server }) => {
  const first = `{ ...tourOf('A1'), snooze: 3_600_000, defaults: { buttons: ['later', 'next'] } }`;
  const visitor = await visit((await serveApp(server, two(first, 'gap: 60_000,'))).url);
  await visitor.page.clock.install();
  await visitor.sees('A1');
  await visitor.press('Later');
  await visitor.page.evaluate(`go('other')`);
  await says(visitor, 'b', 'only just ended');
  expect(await statuses(visitor)).toEqual(['a snoozed', 'b new']);
  await visitor.page.clock.fastForward(60_000);
  await visitor.sees('B1');
  await visitor.press('Done');
  await visitor.page.clock.fastForward(3_600_000);
  await visitor.sees('A1');
});

test('a tour whose targets are missing is not seen, and waits for another page', async ({
  visit,
  server,
}) => {
  const first = `{ steps: [{ title: 'A1', target: '#late', wait: 0 }] }`;
  const visitor = await visit((await serveApp(server, two(first))).url);
  await visitor.sees('B1');
  await visitor.press('Done');
  await says(visitor, 'a', 'could not be shown');
  await visitor.page.evaluate(`document.querySelector('h1').id = 'late'; go('other')`);
  await visitor.sees('A1');
});

test('a hidden tab starts nothing until it is shown', async ({ visit, server }) => {
  const before = `window.isHidden = true;
    Object.defineProperty(document, 'visibilityState', { get: () => (isHidden ? 'hidden' : 'visible') });`;
  const visitor = await visit((await serveApp(server, two(), { before })).url);
  await says(visitor, 'a', 'hidden');
  await visitor.page.evaluate(`isHidden = false; document.dispatchEvent(new Event('visibilitychange'))`);
  await visitor.sees('A1');
});

test('in a page that the command has opened, a tour starts only when asked for', async ({
  visit,
  server,
}) => {
  const before = `window[Symbol.for('footlight.command')] = true`;
  const visitor = await visit((await serveApp(server, two(), { before })).url);
  await says(visitor, 'a', 'command');
  expect(await visitor.page.evaluate(`onboarding.start('b')`)).toBe(true);
  await visitor.sees('B1');
});

test('a storage that is full does not bring a tour round again', async ({ visit, server }) => {
  const storage = `storage: { getItem() {}, setItem() { throw new Error('full'); }, removeItem() {} },`;
  const visitor = await visit((await serveApp(server, two(undefined, storage))).url);
  await visitor.sees('A1');
  await visitor.press('Done');
  await visitor.sees('B1');
  expect((await explain(visitor, 'a')).reason).toBe('seen');
});

test('a storage that is down gives one error, and no tour until it is back', async ({ visit, server }) => {
  const storage = `storage: { getItem: async () => window.isBack ? null : Promise.reject(new Error('down')), setItem() {}, removeItem() {} },`;
  const visitor = await visit((await serveApp(server, two(undefined, storage))).url);
  await says(visitor, 'a', 'storage');
  expect(await visitor.page.evaluate('events.map(({ type }) => type)')).toEqual(['error']);
  await visitor.page.evaluate(`window.isBack = true; go('other')`);
  await visitor.sees('A1');
});

test.for([
  ['start', 'a new'],
  ['show', 'a new'],
  ['complete', 'a completed'],
])(
  'signing out from a listener for %s leaves the record right',
  async ([type, status], { visit, server }) => {
    const script = `${two()}
    const off = onboarding.on('event', ({ type }) => type === '${type}' && (off(), onboarding.identify(null)));`;
    const visitor = await visit((await serveApp(server, script)).url);
    if (type === 'complete') {
      await visitor.sees('A1');
      await visitor.press('Done');
    }
    await says(visitor, 'a', 'Nobody');
    await visitor.seesNoTour();
    await visitor.page.evaluate(
      `window[Symbol.for('footlight.command')] = true; onboarding.identify({ id: 'ann' })`,
    );
    await expect.poll(() => statuses(visitor)).toEqual([status, 'b new']);
  },
);

test('a tour that arrives after its page has been left does not show', async ({ visit, server }) => {
  const script = `const coming = new Promise((resolve) => (window.arrive = () => resolve(tourOf('A1'))));
    open({ gap: 600_000, tours: [
      { id: 'a', route: '*/orders', tour: () => (notes.push('asked'), coming) },
      { id: 'b', route: '*/team', tour: tourOf('B1') }] });`;
  const visitor = await visit(`${(await serveApp(server, script)).url}orders`);
  await expect.poll(() => visitor.notes()).toEqual(['asked']);
  await visitor.page.evaluate(`go('team'); arrive()`);
  await visitor.sees('B1');
  expect(await visitor.page.evaluate(`events.filter(({ tour }) => tour === 'a')`)).toEqual([]);
});

test('a user object that has been changed in place is another user', async ({ visit, server }) => {
  const script = `window.user = { id: 'ann' }; ${two(undefined, 'user,')}`;
  const visitor = await visit((await serveApp(server, script)).url);
  await visitor.sees('A1');
  await visitor.press('Done');
  await visitor.sees('B1');
  await visitor.page.evaluate(`user.id = 'bob'; onboarding.identify(user)`);
  await visitor.sees('A1');
});
