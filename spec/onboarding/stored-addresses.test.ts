import { expect, test } from '../support/test.js';
import { BACK, boot, leaveBy, NEXT, pathOf, serveApp } from './app.js';

const SECRET = '9f8e7d6c5b4a39281706';
const PAGES = Object.fromEntries(
  ['/', '/app/home', '/app/two', '/two', `/reset/${SECRET}`].map((path) => [path, '<h1>App</h1>']),
);
const storedIn = ({ page }) => page.evaluate('Object.values(localStorage).join()');

async function begin(visit, options, path) {
  const app = await serveApp(PAGES, boot(options));
  const visitor = await visit(app.url(path));
  await visitor.page.waitForFunction('window.began');
  await visitor.call('start');
  await visitor.sees('One');
  return visitor;
}

async function go(visitor, button, title, path) {
  await leaveBy(visitor, button);
  await visitor.sees(title);
  expect(pathOf(visitor)).toBe(path);
}

test.for([
  ['no step names a page', [{ title: 'One' }, { title: 'Two' }], /127\.0|home|ada|abc/],
  [
    'every step has a path',
    [
      { title: 'One', url: '/app/home' },
      { title: 'Two', url: '/two' },
    ],
    /home|ada|abc/,
  ],
  [
    'the steps are relative to a folder',
    [
      { title: 'One', url: 'home' },
      { title: 'Two', url: 'two' },
    ],
    /home|ada|abc/,
  ],
])('where %s, the address at which a tour began is not stored', async ([, steps, unwanted], { visit }) => {
  const path = '/app/home?mail=ada&reset_token=abc#access_token=abc';
  const visitor = await begin(visit, { id: 'intro', steps }, path);
  expect(await storedIn(visitor)).toContain('"active":true');
  expect(await storedIn(visitor)).not.toMatch(unwanted);
  await visitor.page.reload();
  await visitor.sees('One');
  await leaveBy(visitor, NEXT);
  await visitor.sees('Two');
  expect(await storedIn(visitor)).not.toMatch(unwanted);
});

const STEPS = [{ title: 'One' }, { title: 'Two', url: '/two' }];

test('Back returns to a page with its query, and without its secrets', async ({ visit }) => {
  const visitor = await begin(visit, { id: 'intro', steps: STEPS }, '/?tab=2&api_key=abc#id_token=abc');
  await go(visitor, NEXT, 'Two', '/two');
  expect(await storedIn(visitor)).not.toContain('abc');
  await go(visitor, BACK, 'One', '/?tab=2');
});

test('a page with a secret in its path is not stored, and Back makes up no address for it', async ({
  visit,
}) => {
  const visitor = await begin(visit, { id: 'intro', steps: STEPS }, `/reset/${SECRET}`);
  await visitor.page.reload();
  await visitor.sees('One');
  await go(visitor, NEXT, 'Two', '/two');
  expect(await storedIn(visitor)).not.toContain('reset');
  await go(visitor, BACK, 'One', '/two');
});

test('with a router, Back returns to the whole address, which only the page knows', async ({ visit }) => {
  const options = { id: 'intro', steps: STEPS, navigate: (path) => history.pushState(null, '', path) };
  const path = `/reset/${SECRET}?token=abc`;
  const visitor = await begin(visit, options, path);
  await go(visitor, NEXT, 'Two', '/two');
  expect(await storedIn(visitor)).not.toMatch(/reset|abc/);
  await go(visitor, BACK, 'One', path);
});

test('a run that another tour has ended leaves no address', async ({ visit }) => {
  const visitor = await begin(visit, { id: 'intro', steps: STEPS }, '/?tab=2');
  expect(await storedIn(visitor)).toContain('tab=2');
  await visitor.page.evaluate("Footlight.createTour({ steps: [{ title: 'Other' }] }).start()");
  await expect.poll(() => storedIn(visitor)).not.toContain('127.0');
});
