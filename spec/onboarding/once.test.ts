import { expect, test } from '../support/test.js';
import { boot, leaveBy, NEXT, SERVER_STORAGE, serveApp } from './app.js';

const steps = [{ title: 'One' }, { title: 'Two' }];

test('once holds after finishing or dismissing, until a new revision or forget()', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  const startsOnce = async (revision) => {
    await visitor.createTour({ id: 'intro', revision, steps });
    return visitor.call('start', { once: true });
  };
  expect(await startsOnce()).toBe(true);
  await visitor.press('Next');
  await visitor.page.reload();
  expect(await startsOnce(), 'a reload is no dismissal').toBe(true);
  await visitor.sees('Two');
  await visitor.press('Done');
  await visitor.page.reload();
  expect(await startsOnce()).toBe(false);

  expect(await visitor.call('start'), 'a plain start still plays').toBe(true);
  await visitor.call('destroy');
  expect(await startsOnce(), 'and a replay left half way forgets nothing').toBe(false);

  expect(await startsOnce(2)).toBe(true);
  await visitor.sees('One');
  await visitor.startTour({ steps: [{ title: 'Another' }] });
  expect(await startsOnce(2), 'being taken over is no dismissal').toBe(true);
  await visitor.key('Escape');
  expect(await startsOnce(2)).toBe(false);
  await visitor.call('forget');
  expect(await visitor.page.evaluate('localStorage.length')).toBe(0);
  expect(await visitor.call('start', { once: true })).toBe(true);
});

test.for([
  ['storage', `storage: ${SERVER_STORAGE}`, 'footlight:intro'],
  ['persist', `plugins: [Footlight.persist({ key: 'mine', storage: ${SERVER_STORAGE} })]`, 'mine'],
])('a server holds the place and the once, through %s', async ([, option, key], { visit }) => {
  const options = `{ id: 'intro', ${option}, steps: [{ title: 'One' }, { title: 'Two', url: '/two' }] }`;
  const app = await serveApp({ '/one': '', '/two': '' }, boot(options, 'tour.start({ once: true })'));
  const visitor = await visit(app.url('/one'));
  await visitor.sees('One');
  await leaveBy(visitor, NEXT);
  await visitor.sees('Two');
  await visitor.press('Done');
  await expect.poll(() => JSON.parse(app.stored.get(key)).tour).toEqual({ seen: 1, isDismissed: false });
  expect(await visitor.page.evaluate('localStorage.length')).toBe(0);

  const elsewhere = await visit(app.url('/one'));
  expect(await elsewhere.page.evaluate('began')).toBe(false);
  await elsewhere.call('forget');
  expect([...app.stored.keys()]).toEqual([]);
});

test('a tour stored in format 1 still opens', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.page.evaluate(() => {
    localStorage['footlight:running'] =
      '{"version":1,"active":true,"progress":{"step":"c","only":["a","c"],"history":["a"],"done":["a"],"skipped":[]},"data":{"plan":"pro"},"tour":{"revision":3,"seen":2,"base":"http://127.0.0.1/"},"format":1}';
    localStorage['footlight:seen'] = '{"version":1,"tour":{"seen":3},"format":1}';
  });
  const options = { revision: 3, steps: ['a', 'b', 'c'].map((id) => ({ id, title: id })) };
  await visitor.createTour({ id: 'seen', ...options });
  expect(await visitor.call('start', { once: true })).toBe(false);
  await visitor.createTour({ id: 'running', ...options, revision: 4 });
  expect(await visitor.call('resume'), 'a run of another revision').toBe(false);
  await visitor.createTour({ id: 'running', ...options });
  expect(await visitor.call('resume')).toBe(true);
  expect(await visitor.page.evaluate('tour.state.data')).toEqual({ plan: 'pro' });
  expect(await visitor.events('start')).toMatchObject([{ step: 'c', resumed: true, count: 2 }]);
  await visitor.press('Back');
  await visitor.sees('a');
});

test('a storage that fails is reported, and the tour still plays', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  const storage = { getItem: () => Promise.reject(new Error('offline')), setItem: () => notes.push('set') };
  await visitor.startTour({ id: 'intro', steps, storage }, { once: true });
  await visitor.press('Next');
  await visitor.sees('Two');
  expect(await visitor.events('error')).toHaveLength(1);
  expect(await visitor.notes(), 'what was not read is not overwritten').toEqual([]);
});
