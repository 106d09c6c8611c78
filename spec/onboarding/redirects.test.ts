import { expect, test } from '../support/test.js';
import { answerOn, boot, leaveBy, NEXT, redirectTo, serveApp } from './app.js';

const SECRET = { url: '/secret', target: '#secret', title: 'Secret' };
const MISSING = { target: '#gone', wait: 0 };
const LOGIN = '<button id="again" onclick="tour.start()">Take the tour</button>';

test.for([
  ['start()', [SECRET], 'tour.start()'],
  ['start({ once })', [SECRET], 'tour.start({ once: true })'],
  ['start() and passes a missing step', [MISSING, SECRET], 'tour.start()'],
])('a login redirect ends there when every page calls %s', async ([, steps, call], { visit }) => {
  const app = await serveApp(
    { '/home': '', '/secret': redirectTo('/login'), '/login': LOGIN },
    boot({ id: 't', steps }, call),
  );
  const visitor = await visit('boxes.html');
  const open = () => visitor.page.goto(app.url('/home'), { waitUntil: 'commit' });
  expect(await answerOn(visitor, '/login', open)).toBe(false);
  expect(app.loads).toEqual(['/home', '/secret', '/login']);

  await leaveBy(visitor, '#again');
  await expect.poll(() => app.loads[3], { message: "the person's own press tries again" }).toBe('/secret');
});

test('a page that sends the person away after the step has shown causes no loop', async ({ visit }) => {
  const app = await serveApp(
    { '/home': '', '/secret': '<h1 id="secret">Secret</h1>', '/login': LOGIN },
    `${boot({ id: 't', steps: [SECRET] }, 'tour.start()')} tour.on('show', () => location.replace('/login'));`,
  );
  const visitor = await visit('boxes.html');
  const open = () => visitor.page.goto(app.url('/home'), { waitUntil: 'commit' });
  expect(await answerOn(visitor, '/login', open)).toBe(false);
  expect(app.loads).toEqual(['/home', '/secret', '/login']);
});

test('a redirect back to the page of a missing step causes no loop', async ({ visit }) => {
  const app = await serveApp(
    { '/home': '', '/secret': redirectTo('/home') },
    boot({ id: 't', steps: [{ ...MISSING, url: '/home' }, SECRET] }),
  );
  const visitor = await visit('boxes.html');
  await answerOn(visitor, '/home', () => visitor.page.goto(app.url('/home')));
  expect(await answerOn(visitor, '/home', () => visitor.page.evaluate('void tour.start()'))).toBe(false);
  expect(app.loads).toEqual(['/home', '/secret', '/home']);
});

test('after the login, the tour goes on at the step that was refused', async ({ visit }) => {
  const pages = { '/home': '', '/secret': redirectTo('/login'), '/login': '' };
  const app = await serveApp(pages, boot({ id: 't', steps: [{ title: 'Welcome' }, SECRET] }));
  const visitor = await visit(app.url('/home'));
  await visitor.call('start');
  await visitor.sees('Welcome');
  expect(await answerOn(visitor, '/login', () => leaveBy(visitor, NEXT))).toBe(false);
  pages['/secret'] = '<h1 id="secret">Hi</h1>';
  await visitor.page.goto(app.url('/secret'));
  await visitor.sees('Secret');
});

test('a router that redirects, and starts the tour on every route, is asked once', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.startTour({
    navigate: (path) => {
      history.pushState(null, '', '/login');
      if (notes.push(path) < 5) tour.start();
    },
    steps: [{ url: '/secret', wait: 100 }, { title: 'After' }],
  });
  await visitor.sees('After');
  expect(await visitor.notes()).toEqual(['/secret']);
  expect(visitor.warnings).toEqual([expect.stringMatching(/did not find its page.*\/secret/)]);
});
