import { isOnRoute } from '../../lib/tour/route-pattern.js';
import { leaveBy, NEXT } from '../onboarding/app.js';
import { describe, expect, test } from '../support/test.js';
import { fullScript, visitFull } from './support.js';

test.for([
  [
    '/orders/:id',
    ['/orders/7', '/orders/a%20b/', '/orders/7.html?tab=2#top'],
    ['/orders', '/orders/', '/orders/7/edit', '/old/orders/7'],
  ],
  ['/docs/*', ['/docs', '/docs/', '/docs/a/b'], ['/documents', '/']],
  ['/:team/board/*/edit', ['/a/board/1/2/edit'], ['/board/1/edit', '/a/board/1']],
  ['/', ['/', '/index.html'], ['/a']],
  ['/städte/a.b', ['/st%C3%A4dte/a.b'], ['/städte/axb']],
  ['#/orders/:id', ['/app#/orders/7?x=1'], ['/orders/7', '/app#/orders']],
  [`/${'*a'.repeat(40)}b`, [], [`/${'a'.repeat(200)}`]],
])('the route %s fits %j and not %j', ([pattern, fitting, others]) => {
  expect(
    [...fitting, ...others].filter((path) => isOnRoute(pattern, new URL(path, 'https://app.example'))),
  ).toEqual(fitting);
});

const TABS = `<button id="billing" onclick="notes.push('tab'); panel.hidden = !panel.hidden">Billing</button><div id="panel" hidden><p id="plan">Plan</p></div>`;
const OPEN_TAB = [{ do: 'click', target: '#billing' }];

async function startFile(visit, html, file) {
  const visitor = await visitFull(visit, html);
  await visitor.page.evaluate((file) => {
    window.tour = Footlight.createTour(Footlight.parseTour(file));
    for (const name of ['missing', 'error'])
      tour.on(name, ({ error, target }) => notes.push(error?.message ?? `missing ${target}`));
    return tour.start();
  }, file);
  return visitor;
}

describe('prepare', () => {
  test('opens a tab with no cursor, and does not run when the target shows', async ({ visit }) => {
    const step = { target: '#plan', prepare: OPEN_TAB };
    const visitor = await startFile(visit, TABS, {
      steps: [
        { ...step, title: 'One' },
        { ...step, title: 'Two' },
      ],
    });
    await visitor.sees('One');
    expect([
      await visitor.isLit('#plan'),
      await visitor.focused(),
      await visitor.part('cursor').count(),
    ]).toEqual([true, 'label', 0]);
    await visitor.press('Next');
    await visitor.sees('Two');
    await visitor.page.evaluate(
      'tour.back().then(() => tour.next()).then(() => { panel.hidden = true; return tour.back() })',
    );
    await visitor.sees('One');
    expect(await visitor.notes()).toEqual(['tab', 'tab']);
  });

  test("its keys and clicks are not the person's", async ({ visit }) => {
    const prepare = [{ do: 'press', key: 'Escape', target: '#billing' }, ...OPEN_TAB];
    const visitor = await startFile(visit, TABS, {
      steps: [
        { target: '#plan', title: 'One', prepare, advanceOn: { event: 'click', target: '#billing' } },
        { title: 'Two' },
      ],
    });
    await visitor.sees('One');
    expect(await visitor.state()).toMatchObject({ status: 'active', index: 0 });
  });

  test('that fails is reported, and the step goes the way of a missing one', async ({ visit }) => {
    const visitor = await startFile(visit, TABS, {
      steps: [
        { id: 'plan', target: '#plan', wait: 50, prepare: [{ do: 'click', target: '#no' }] },
        { title: 'Two' },
      ],
    });
    await visitor.sees('Two');
    expect(await visitor.notes()).toEqual([
      'Footlight: step "plan", prepare 0 ("click") failed: #no is not on the page, or is hidden.',
      'missing #plan',
    ]);
  });

  test('ends with the tour', async ({ visit }) => {
    const prepare = [{ do: 'wait', target: '#go' }, ...OPEN_TAB];
    const visitor = await startFile(visit, TABS, { steps: [{ target: '#plan', wait: 60_000, prepare }] });
    await visitor.key('Escape');
    await visitor.page.evaluate(
      "billing.insertAdjacentHTML('afterend', '<b id=go>Go</b>'), new Promise((resolve) => setTimeout(resolve, 200))",
    );
    expect([(await visitor.state()).status, ...(await visitor.notes())]).toEqual(['stopped']);
  });
});

test('a step with only a route waits for the app to get there, and is missing if it does not', async ({
  visit,
}) => {
  const steps = [
    { title: 'Order', route: '/orders/:id', wait: 60_000 },
    { title: 'Help', route: '/help/*', wait: 50 },
    { title: 'End' },
  ];
  const visitor = await startFile(visit, TABS, { steps });
  expect(await visitor.title()).toBeUndefined();
  await visitor.page.evaluate("history.pushState(null, '', '/orders/7')");
  await visitor.sees('Order');
  await visitor.press('Next');
  await visitor.sees('End');
  expect([await visitor.notes(), new URL(visitor.page.url()).pathname]).toEqual([
    ['missing /help/*'],
    '/orders/7',
  ]);
});

describe('one script tag', () => {
  /** An app whose pages hold nothing of the tour but the tag. `loads` lists the pages that were asked for. */
  function serve(server, fileFor) {
    const loads = [];
    const app = server.mount(async (path, _, response) => {
      const base = new URL(app).pathname;
      const tag = `<script src="${base}footlight.js" data-tour="${base}tour.json"></script>`;
      const send = (type, body, status = 200) =>
        response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
      if (path === 'footlight.js') return send('text/javascript', await fullScript());
      if (path === 'tour.json') return send('application/json', ...[fileFor(base)].flat());
      loads.push(path);
      const body = path.startsWith('orders/')
        ? TABS
        : `<a id="order" href="${base}orders/42">Order 42</a> <a id="again" href="#" data-footlight-start="welcome"><b>Tour</b></a>`;
      send('text/html', `<!doctype html><head>${tag}</head><body style="margin: 80px">${body}`);
    });
    return { app, loads };
  }

  const welcome = (base, more) =>
    JSON.stringify({
      id: 'welcome',
      steps: [
        { url: `${base}home`, target: '#order', title: 'Open an order' },
        {
          route: `${base}orders/:id`,
          url: `${base}orders/1`,
          target: '#plan',
          title: 'The plan',
          prepare: OPEN_TAB,
          ...more,
        },
      ],
    });

  test('tours two pages, opens a closed tab, shows once, and starts again at a click', async ({
    visit,
    server,
  }) => {
    const { app, loads } = serve(server, welcome);
    const visitor = await visit(`${app}home`);
    await visitor.sees('Open an order');
    await leaveBy(visitor, NEXT);
    await visitor.sees('The plan');
    expect(await visitor.isLit('#plan')).toBe(true);
    await visitor.page.reload();
    await visitor.sees('The plan');
    await visitor.press('Done');
    await visitor.page.goto(`${app}home`, { waitUntil: 'networkidle' });
    expect(await visitor.title()).toBeUndefined();
    await visitor.click('#again');
    await visitor.sees('Open an order');
    expect([loads, visitor.consoleErrors]).toEqual([['home', 'orders/1', 'orders/1', 'home'], []]);
  });

  test('goes on where the person has gone by themselves, if that fits the route', async ({
    visit,
    server,
  }) => {
    const { app, loads } = serve(server, welcome);
    const visitor = await visit(`${app}home`);
    await visitor.sees('Open an order');
    await visitor.page.goto(`${app}orders/42`);
    await visitor.sees('The plan');
    expect(loads).toEqual(['home', 'orders/42']);
  });

  test("waits on a page that is not its first step's, until the app routes there", async ({
    visit,
    server,
  }) => {
    const { app, loads } = serve(server, welcome);
    const visitor = await visit(`${app}about`);
    await visitor.page.waitForLoadState('networkidle');
    expect([await visitor.title(), ...loads]).toEqual([undefined, 'about']);
    await visitor.page.evaluate("history.pushState(null, '', 'home')");
    await visitor.sees('Open an order');
  });

  test('a prepare that loads a page, and never brings its target, runs once', async ({ visit, server }) => {
    const prepare = [{ do: 'click', target: '#order' }];
    const { app, loads } = serve(server, () =>
      JSON.stringify({ steps: [{ target: '#never', wait: 300, prepare }, { title: 'End' }] }),
    );
    const visitor = await visit(`${app}home`);
    await visitor.sees('End');
    expect([loads, visitor.consoleErrors]).toEqual([['home', 'orders/42'], []]);
  });

  test.for([
    ['is not there', ['Gone', 404], 'The server answered 404'],
    ['is no JSON', '<!doctype html>', 'line 1'],
    ['has a fault', '{ "steps": [{ "progress": "pie" }] }', 'steps[0].progress'],
  ])(
    'a file that %s gives one error, and leaves the page alone',
    async ([, file, words], { visit, server }) => {
      const visitor = await visit(`${serve(server, () => file).app}home`);
      const ours = () => visitor.consoleErrors.filter((message) => message.startsWith('Footlight'));
      await expect.poll(ours).toHaveLength(1);
      expect(ours()[0]).toContain('tour.json');
      expect(ours()[0]).toContain(words);
      expect(
        await visitor.page.evaluate("[localStorage.length, document.querySelector('footlight-tour')]"),
      ).toEqual([0, null]);
    },
  );
});

test('a run that has skipped every step does not count as seen', async ({ visit }) => {
  const visitor = await startFile(visit, TABS, {
    id: 'orders',
    steps: [{ title: 'Order', route: '/orders/:id', wait: 0 }],
  });
  await expect.poll(async () => (await visitor.state()).status).toBe('completed');
  await visitor.page.evaluate("history.pushState(null, '', '/orders/7')");
  await visitor.call('start', { once: true });
  await visitor.sees('Order');
});

test('of two tags, the tour that is under way goes on, and the other waits for a later page', async ({
  visit,
  server,
}) => {
  const files = {
    'orders.json': { id: 'orders', steps: [{ route: '*/two', title: 'Orders' }] },
    'welcome.json': {
      id: 'welcome',
      steps: [
        { url: 'one', title: 'One' },
        { url: 'two', title: 'Two' },
      ],
    },
  };
  const tags = Object.keys(files).map((name) => `<script src="footlight.js" data-tour="${name}"></script>`);
  const app = server.mount(async (path, _, response) => {
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    const body = files[path]
      ? JSON.stringify(files[path])
      : path.endsWith('.js')
        ? await fullScript()
        : `<!doctype html>${tags.join('')}`;
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  const visitor = await visit(`${app}one`);
  await visitor.sees('One');
  await leaveBy(visitor, NEXT);
  await visitor.sees('Two');
  await visitor.press('Done');
  await visitor.page.reload();
  await visitor.sees('Orders');
});
