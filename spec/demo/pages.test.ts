import { expect, test } from '../support/test.js';
import { click, demoSource, FOREVER, reaches } from './support.js';

/** Two pages, each with the same button and the same demo. Clicks are logged in a storage that outlives them. */
async function openSite(visit, options) {
  const visitor = await visit('<p>Before</p>');
  const body = `<!doctype html><script src="/footlight.js"></script>
    <script>const note = (text) => (sessionStorage.log = (sessionStorage.log ?? '') + text);</script>
    <button id="note" onclick="note(location.pathname.slice(1))">Note</button>
    <a href="/2" onclick="note('>')">On</a>
    <script>${demoSource({ id: 'site', ...options })} window.resumed = tour.resume();</script>`;
  await visitor.page.route(/\/[12]$/, async (route) => {
    // A slow server leaves the old page up, with a button that must not be clicked.
    if (route.request().url().endsWith('2')) await new Promise((resolve) => setTimeout(resolve, 600));
    await route.fulfill({ contentType: 'text/html', body });
  });
  await visitor.page.goto(new URL('/1', visitor.page.url()).href);
  await visitor.page.evaluate(() => resumed);
  return visitor;
}

const log = (visitor) => visitor.page.evaluate(() => sessionStorage.log).catch(() => '');
const steps = [
  { id: 'first', url: '/1', target: '#note', title: 'First', actions: [click] },
  { id: 'leave', target: 'a', title: 'Leave', actions: [click, { ...click, target: '#note' }] },
  { id: 'last', url: '/2', target: '#note', title: 'Last', actions: [click] },
];

test('it follows its own click to a slow page, and loops back to the first', async ({ visit }) => {
  const visitor = await openSite(visit, { steps, loop: true, onReset: () => note('|') });
  await visitor.call('play');
  await expect.poll(() => log(visitor), { timeout: 30_000 }).toMatch(/^1>22\|1>22\|/);
});

test('a seek crosses pages both ways, and a reload repeats nothing', async ({ visit }) => {
  const visitor = await openSite(visit, { steps, defaults: { dwell: FOREVER } });
  await visitor.page.evaluate(() => void tour.seek('last'));
  await visitor.sees('Last');
  await expect.poll(() => log(visitor)).toBe('1>2');
  await visitor.call('play');
  await visitor.page.reload();
  await reaches(visitor, { id: 'last', playing: true });
  await visitor.page.evaluate(() => void tour.seek('first'));
  await visitor.page.waitForURL('**/1');
  await visitor.sees('First');
  await visitor.page.evaluate(() => void tour.seek('last'));
  await visitor.page.waitForURL('**/2');
  await visitor.sees('Last');
  expect(await log(visitor)).toBe('1>2');
});

test('a step whose click loaded the page is not looked for there', async ({ visit }) => {
  const visitor = await openSite(visit, {
    steps: [
      { target: 'a.home', title: 'Leave', wait: FOREVER, actions: [click] },
      { target: '#note', title: 'There', actions: [click] },
    ],
  });
  await visitor.page.evaluate(() => document.links[0].classList.add('home'));
  await visitor.call('play');
  await reaches(visitor, { status: 'completed', failures: [] });
  expect(await log(visitor)).toBe('>2');
});

test('a slow storage still keeps a click that loads a page from running twice', async ({ visit }) => {
  const visitor = await openSite(visit, {
    steps,
    storage: {
      getItem: async (key) => sessionStorage.getItem(key),
      removeItem: async (key) => sessionStorage.removeItem(key),
      setItem: async (key, value) => {
        await new Promise((resolve) => setTimeout(resolve, 60));
        sessionStorage.setItem(key, value);
      },
    },
  });
  await visitor.call('play');
  await reaches(visitor, { status: 'completed', failures: [] });
  expect(await log(visitor)).toBe('1>22');
});

test('onReset may reload the page', async ({ visit }) => {
  const visitor = await openSite(visit, {
    steps: [steps[0], { title: 'End' }],
    loop: true,
    onReset: () => {
      note('|');
      addEventListener('pagehide', () => note('.'));
      location.reload();
    },
  });
  await visitor.call('play');
  await expect.poll(() => log(visitor), { timeout: 30_000 }).toMatch(/^1\|\.1\|\.1/);
});
