import { expect, test } from '../support/test.js';
import { answerOn, BACK, boot, leaveBy, NEXT, pathOf, redirectTo, serveApp } from './app.js';

const FILE = `{ "version": 1, "id": "shop", "steps": [
  { "id": "home", "url": "/home", "target": "#home", "title": "Home" },
  { "id": "menu", "target": "#home", "title": "Menu" },
  { "id": "orders", "url": "/orders", "target": "#orders", "title": "Orders" },
  { "id": "billing", "url": "/billing?tab=plan", "target": "#billing", "title": "Billing" } ] }`;
const PARSED = `Footlight.parseTour(await (await fetch('/tour.json')).text())`;
const PAGES = {
  '/tour.json': (response) => response.end(FILE),
  '/home': '<h1 id="home">Home</h1>',
  '/orders': '<h1 id="orders">Orders</h1>',
  '/billing': '<h1 id="billing">Billing</h1>',
  '/help': '<h1>Help</h1>',
};
const ROUTER = `
  const render = () => {
    const name = location.pathname.slice(1);
    document.querySelector('h1').outerHTML = '<h1 id="' + name + '">' + name + '</h1>';
  };
  addEventListener('popstate', render);
  const navigate = async (path) => {
    notes.push(path);
    await new Promise(requestAnimationFrame);
    history.pushState(null, '', path);
    render();
  };`;

async function begin(visit, app, playback) {
  const visitor = await visit(app.url('/home'));
  await visitor.page.waitForFunction('window.began');
  expect(await visitor.page.evaluate('began'), 'resume() with nothing under way').toBe(false);
  await visitor.call('start', playback);
  return visitor;
}

async function go(visitor, button, title, path) {
  await leaveBy(visitor, button);
  await visitor.sees(title);
  expect(pathOf(visitor)).toBe(path);
}

test('a tour file crosses three page loads, a reload and both kinds of Back', async ({ visit }) => {
  const app = await serveApp(PAGES, boot(PARSED));
  const visitor = await begin(visit, app);
  const { page } = visitor;
  await visitor.sees('Home');
  await go(visitor, NEXT, 'Menu', '/home');
  await go(visitor, NEXT, 'Orders', '/orders');
  await page.goBack();
  await visitor.sees('Menu');
  await go(visitor, NEXT, 'Orders', '/orders');
  await go(visitor, BACK, 'Menu', '/home');
  await go(visitor, NEXT, 'Orders', '/orders');
  await go(visitor, NEXT, 'Billing', '/billing?tab=plan');

  expect(await answerOn(visitor, '/help', () => page.goto(app.url('/help'))), 'off its pages').toBe(false);
  await page.goBack();
  await visitor.sees('Billing');
  await page.reload();
  await visitor.sees('Billing');
  expect(await visitor.part('progress').textContent()).toBe('4 of 4');
  await visitor.press('Done');
  expect(await answerOn(visitor, '/billing', () => page.reload())).toBe(false);
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test('a subset keeps its order and its history across pages', async ({ visit }) => {
  const app = await serveApp(PAGES, boot(PARSED));
  const visitor = await begin(visit, app, { only: ['home', 'billing', 'orders'] });
  await visitor.sees('Home');
  await go(visitor, NEXT, 'Billing', '/billing?tab=plan');
  await go(visitor, NEXT, 'Orders', '/orders');
  expect(await visitor.part('progress').textContent()).toBe('3 of 3');
  await go(visitor, BACK, 'Billing', '/billing?tab=plan');
  await go(visitor, BACK, 'Home', '/home');
});

test('the same file follows the routes of a single-page app, and its history', async ({ visit }) => {
  const app = await serveApp(PAGES, ROUTER + boot(`{ ...${PARSED}, navigate }`));
  const visitor = await begin(visit, app);
  const { page } = visitor;
  await visitor.sees('Home');
  await go(visitor, NEXT, 'Menu', '/home');
  await go(visitor, NEXT, 'Orders', '/orders');
  await go(visitor, NEXT, 'Billing', '/billing?tab=plan');
  await page.goBack();
  await visitor.sees('Orders');
  await page.goForward();
  await visitor.sees('Billing');
  await go(visitor, BACK, 'Orders', '/orders');
  await go(visitor, BACK, 'Menu', '/home');
  expect(await visitor.notes()).toEqual(['/orders', '/billing?tab=plan', '/orders', '/home']);
  expect(app.loads).toEqual(['/home']);

  await go(visitor, NEXT, 'Orders', '/orders');
  await page.evaluate(`history.pushState(null, '', '/help'), history.pushState(null, '', '/orders')`);
  await page.goBack();
  await visitor.seesNoTour();
  expect(pathOf(visitor), 'Back out of the tour is not undone').toBe('/help');
});

test("the person's own link and slow form load the pages, once each", async ({ visit }) => {
  const held = [];
  const app = await serveApp(
    {
      '/home': '<a id="link" href="/new">New order</a>',
      '/new': '<form method="post" action="/save"><button>Save</button></form>',
      '/save': (response) => held.push(response),
      '/saved': '<h1>Saved</h1>',
    },
    // Logs when the next step has been current for longer than any page is given to start loading.
    `${boot({
      id: 'own',
      steps: [
        { target: '#link', title: 'Link', hitTest: 'translucent' },
        { url: '/new', target: 'form', title: 'Form', advanceOn: { event: 'submit' } },
        { url: '/saved', target: 'h1', title: 'Saved' },
      ],
    })}
    tour.on('change', ({ to }) => to === 2 && setTimeout(() => fetch('/store/late', { method: 'PUT' }), 1500));`,
  );
  const visitor = await begin(visit, app);
  await visitor.sees('Link');
  await go(visitor, '#link', 'Form', '/new');
  const submitting = leaveBy(visitor, 'form button');
  await expect.poll(() => app.stored.has('late')).toBe(true);
  expect(app.loads).toEqual(['/home', '/new', '/save']);
  redirectTo('/saved?order=7')(held[0]);
  await submitting;
  await visitor.sees('Saved');
  expect(pathOf(visitor)).toBe('/saved?order=7');
});

test("a page out of the browser's cache catches up, and never undoes a finished tour", async ({ visit }) => {
  const visitor = await visit('boxes.html');
  // Automation turns that cache off, so its event is sent by hand.
  const restore = () =>
    visitor.page.evaluate(`dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))`);
  await visitor.startTour({ steps: [{ title: 'Nameless' }] });
  await restore();
  await visitor.sees('Nameless');
  expect(await visitor.events('error')).toEqual([]);

  await visitor.startTour({ id: 'cached', steps: [{ title: 'Stale' }] });
  await visitor.page.evaluate(
    `localStorage['footlight:cached'] = '{"format":1,"version":1,"tour":{"seen":1}}'`,
  );
  await restore();
  await visitor.seesNoTour();
  expect(await visitor.call('start', { once: true })).toBe(false);
});

test('only http(s) is followed, also from storage', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  for (const url of ['javascript:notes.push(1)', ' JaVa\nScript:notes.push(1)', 'data:text/html,x']) {
    await expect(visitor.createTour({ steps: [{ url }] })).rejects.toThrow('an http(s) address');
  }
  const record = {
    format: 1,
    version: 1,
    active: true,
    progress: { step: 1, history: [0], done: [0], skipped: [] },
    tour: { revision: 1, pages: { 0: 'javascript:notes.push(1)' } },
  };
  await visitor.page.evaluate((text) => localStorage.setItem('footlight:t', text), JSON.stringify(record));
  await visitor.createTour({ id: 't', steps: [{ title: 'One' }, { title: 'Two', url: '/boxes.html' }] });
  await visitor.call('resume');
  await visitor.press('Back');
  await visitor.sees('One');
  expect(await visitor.notes()).toEqual([]);
});
