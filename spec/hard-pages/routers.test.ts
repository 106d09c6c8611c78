import { isAt } from '../../lib/tour/address.js';
import { isOnRoute } from '../../lib/tour/route-pattern.js';
import { boot, leaveBy, NEXT, pathOf, serveApp } from '../onboarding/app.js';
import { describe, expect, test } from '../support/test.js';
import { expectSpotlight, open } from './green-target.js';

const at = (hash) => new URL(hash, 'https://example.com/app');

test.for([
  ['#/people', '#/people?sort=name', true],
  ['#/people?tab=2', '#/people?sort=name&tab=2', true],
  ['#/people?tab=2', '#/people?tab=3', false],
  ['#/people?tab=2', '?tab=2#/people', false],
  ['#/people?q=a b', '#/people?q=a+b', true],
  ['#/people?to=/a?b', '#/people?to=%2Fa%3Fb', true],
  ['#/people', '#/people/', true],
  ['#/people', '#/people/7', false],
  ['#/people', '#!/people?x', true],
  ['#people', '#/people', true],
  ['#/caf%c3%a9', '#/café', true],
  ['#/', '', true],
  ['#/', '#/people', false],
])('the url %s is at %s: %s', ([url, here, expected]) => {
  expect(isAt(at(url), at(here))).toBe(expected);
});

test.for([
  ['#/people/:id', '#/people/7?tab=a/b', true],
  ['#/people/:id', '#!/people/7', true],
  ['#!/people/:id', '#!/people/7?x=1', true],
  ['#/people/:id', '#/people?id=/7', false],
])('the route %s fits %s: %s', ([route, here, expected]) => {
  expect(isOnRoute(route, at(here))).toBe(expected);
});

/** A hash router. It draws `<div id="NAME">` for `/NAME`, and `rewrites` sends one path on to another. */
const router = ({ mark = '#', rewrites = {} } = {}) => `
  const draw = () => {
    const asked = location.hash.slice(${mark.length}) || '/';
    const path = ${JSON.stringify(rewrites)}[asked] ?? asked;
    if (path !== asked) history.replaceState(null, '', '${mark}' + path);
    document.querySelector('main').innerHTML = '<div class="t" id="' + (path.match(/\\w+/) ?? 'root') + '"></div>';
  };
  window.push = (path) => { history.pushState(null, '', '${mark}' + path); draw() };
  addEventListener('popstate', draw);
  draw();`;
const MAIN = '<style>.t { height: 40px }</style><main style="margin: 100px"></main>';
const page = (options) => `${MAIN}<script>${router(options)}</script>`;
const step = (name, url, more) => ({ url, target: `#${name}`, title: name, wait: 1000, ...more });
const hashOf = ({ page }) => new URL(page.url()).hash;

describe('under a hash router', () => {
  test.for([
    ['#', 'no navigate', undefined],
    ['#!', "the router's own navigate", (path) => push(path)],
    ['#', 'a navigate for whole paths', (path) => location.assign(path)],
  ])('steps at %s/ show with %s, and follow the history', async ([mark, , navigate], { visit }) => {
    const visitor = await open(visit, page({ mark, rewrites: { '/people': '/people?sort=name' } }));
    const steps = [step('root'), step('people', `${mark}/people`), step('plans', `${mark}/plans?tab=2`)];
    await visitor.startTour({ navigate, steps });
    await visitor.press('Next');
    await visitor.sees('people');
    await expectSpotlight(visitor);
    await visitor.key('ArrowRight');
    await visitor.sees('plans');
    expect(hashOf(visitor)).toBe(`${mark}/plans?tab=2`);
    await visitor.page.goBack();
    await visitor.sees('people');
    await visitor.press('Back');
    await visitor.sees('root');
    expect(await visitor.events('missing')).toEqual([]);
  });
});

test("a link in the label to a hash route is not given to the router's navigate", async ({ visit }) => {
  const visitor = await open(visit, page());
  await visitor.startTour({
    navigate: (path) => push(path),
    steps: [
      {
        body: 'People',
        bodyFormat: (text) => Object.assign(document.createElement('a'), { href: '#/people', text }),
      },
    ],
  });
  await visitor.click('a');
  expect(hashOf(visitor)).toBe('#/people');
});

test.for([
  ['the root, which the router sends on to its first route', '#/', undefined],
  ["a bare path, which the router's navigate puts in the hash", '/home', '(path) => push(path)'],
])('a url may be %s', async ([, url, navigate], { visit }) => {
  const steps = JSON.stringify([step('plans', '#/plans'), step('home', url)]);
  const script = router({ rewrites: { '/': '/home' } }) + boot(`{ steps: ${steps}, navigate: ${navigate} }`);
  const visitor = await visit((await serveApp({ '/app': MAIN }, script)).url('/app'));
  await visitor.call('start');
  await visitor.sees('plans');
  await visitor.press('Next');
  await visitor.sees('home');
  await visitor.page.reload();
  await visitor.sees('home');
  expect(pathOf(visitor)).toBe('/app#/home');
});

test("a route of another app is loaded, though the router's navigate takes its path for a route", async ({
  visit,
}) => {
  const steps = JSON.stringify([step('root'), step('people', '/admin#/people')]);
  const app = await serveApp(
    { '/shop': MAIN, '/admin': MAIN },
    router() + boot(`{ steps: ${steps}, navigate: push }`),
  );
  const visitor = await visit(app.url('/shop'));
  await visitor.call('start');
  await visitor.sees('root');
  await leaveBy(visitor, NEXT);
  await visitor.sees('people');
  expect(pathOf(visitor)).toBe('/admin#/people');
});

describe('a router that boots after the tour has started', () => {
  test.for([
    ['restores the address that it began with', "history.replaceState(null, '', '#/')"],
    ['tidies the query', "history.replaceState(null, '', location.pathname + location.hash)"],
  ])('and %s', async ([, rewrite], { visit }) => {
    const visitor = await open(visit, MAIN);
    await visitor.page.evaluate("history.replaceState(null, '', '?from=mail')");
    await visitor.createTour({
      steps: [step('people', '#/people', { wait: 10_000 }), step('plans', '#/plans')],
    });
    await visitor.call('start');
    await visitor.page.waitForURL(/#\/people/);
    await visitor.page.evaluate(`${rewrite}; ${router()}`);
    await visitor.sees('people');
    await visitor.press('Next');
    await visitor.sees('plans');
    expect(await visitor.events('missing')).toEqual([]);
  });
});

describe('a wait runs out, and emits missing', () => {
  const never = () => new Promise(() => {});

  test.for([0, 1])('when the router turns the person away at step %i', async (index, { visit }) => {
    const visitor = await open(visit, page({ rewrites: { '/secret': '/login' } }));
    const refused = { url: '#/secret', title: 'Secret', wait: 300 };
    await visitor.startTour({
      steps: [...(index ? [{ title: 'Before' }] : []), refused, { title: 'After' }],
    });
    if (index) await visitor.press('Next');
    await visitor.sees('After');
    expect(await visitor.events('missing')).toMatchObject([{ step: index }]);
  });

  test.for([
    ['navigate never settles', { navigate: never }, { url: '/elsewhere' }],
    ['the address is no page', {}, { url: '/favicon.ico' }],
    ['prepare never settles', {}, { target: '#gone', prepare: never }],
  ])('when %s', async ([, options, stuck], { visit }) => {
    const visitor = await open(visit, page());
    await visitor.page.evaluate(() => {
      const now = performance.now.bind(performance);
      window.skipped = 0;
      performance.now = () => now() + skipped;
    });
    const skip = (time) => visitor.page.evaluate(`skipped += ${time}, new Promise(requestAnimationFrame)`);
    await visitor.startTour({
      ...options,
      steps: [{ title: 'Before' }, { ...stuck, wait: 0 }, { title: 'After' }],
    });
    await visitor.press('Next');
    // A locator, or Playwright's clock, would wait for the page load that never comes.
    const indexNow = async () => (await visitor.state()).index;
    await expect.poll(indexNow).toBe(1);
    await skip(5000);
    expect(await visitor.events('missing')).toEqual([]);
    await expect.poll(() => skip(30_000).then(indexNow)).toBe(2);
    expect(await visitor.events('missing')).toMatchObject([{ step: 1 }]);
  });
});
