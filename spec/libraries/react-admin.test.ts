import { fileURLToPath } from 'node:url';
import { sendPage, serveApp } from '../cli/apps.js';
import { expect, test } from '../cli/command.js';
import { toSource } from '../support/to-source.js';
import { bundleApp } from './bundle.js';

/** Serves the admin, with `html` before its script. It counts its loads, and the presses of Save. */
async function serveAdmin(server, html = '') {
  const { script } = await bundleApp(fileURLToPath(new URL('apps/react-admin.jsx', import.meta.url)));
  const admin = { html, loads: 0, saves: 0 };
  const url = serveApp(server, {
    ''(_request, response) {
      admin.loads++;
      sendPage(response, `<div id="app"></div>${admin.html}<script src="js"></script>`);
    },
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
    saved(_request, response) {
      admin.saves++;
      response.end();
    },
  });
  return Object.assign(admin, { url });
}

const STEPS = [
  { url: '#/', target: '[role=menu]', title: 'Menu' },
  { url: '#/suppliers', target: 'text/Kestrel Metalworks', title: 'Suppliers' },
  { url: '#/orders', target: '.RaCreateButton-root', title: 'Add an order' },
  { url: '#/orders/create', target: '[name=customer]', title: 'Customer', hitTest: 'defer' },
];

/** The tour starts before the app has booted, as a script tag's does. */
const touring = (options) => `<script src="/footlight.js"></script><script>
  window.tour = Footlight.createTour(${toSource({ id: 'admin', defaults: { wait: 15_000 }, ...options })});
  tour.on('missing', ({ step }) => notes.push(step));
  tour.start({ once: true })</script>`;

async function expectStep(visitor, { title, target }, hash) {
  await visitor.sees(title);
  const place = visitor.page.locator(target.replace('text/', 'text='));
  await expect.poll(() => visitor.isLit(place), { message: `${target} is lit` }).toBe(true);
  expect(await visitor.isDim({ x: 20, y: 650, width: 40, height: 40 }), 'the sidebar is dim').toBe(true);
  expect(new URL(visitor.page.url()).hash).toMatch(hash);
  expect(await visitor.notes()).toEqual([]);
}

test.for([
  ['no navigate', undefined],
  ["the router's navigate", (path) => routerNavigate(path)],
])(
  'a tour with %s crosses routes, a reload and both kinds of Back',
  async ([, navigate], { visit, server }) => {
    const admin = await serveAdmin(server, touring({ steps: STEPS, navigate }));
    const visitor = await visit(admin.url);
    await expectStep(visitor, STEPS[0], /^#\/orders$/);
    await visitor.press('Next');
    await expectStep(visitor, STEPS[1], /^#\/suppliers$/);
    await visitor.press('Next');
    await expectStep(visitor, STEPS[2], /^#\/orders$/);
    await visitor.press('Next');
    await expectStep(visitor, STEPS[3], /^#\/orders\/create$/);
    await visitor.page.reload();
    await expectStep(visitor, STEPS[3], /^#\/orders\/create$/);
    await visitor.page.goBack();
    await expectStep(visitor, STEPS[2], /^#\/orders$/);
    await visitor.press('Back');
    await expectStep(visitor, STEPS[1], /^#\/suppliers$/);
    await visitor.press('Back');
    await expectStep(visitor, STEPS[0], /^#\/orders$/);
    expect(admin.loads).toBe(2);
  },
);

test('by keys alone, a person sorts the list, which adds a query to the hash, and opens an order', async ({
  visit,
  server,
}) => {
  const steps = [
    { url: '#/orders', target: 'th [data-field=item]', title: 'Sort', hitTest: 'defer' },
    {
      url: '#/orders',
      target: '.RaEditButton-root',
      title: 'Open one',
      advanceOn: { event: 'click' },
      buttons: ['close'],
    },
    { route: '#/orders/:id', target: '[name=item]', title: 'Item' },
  ];
  const visitor = await visit((await serveAdmin(server, touring({ steps }))).url);
  const { page } = visitor;
  async function use(control) {
    const hasFocus = () => control.evaluate((element) => element.matches(':focus'));
    await expect.poll(() => visitor.key('Tab').then(hasFocus)).toBe(true);
    await visitor.key('Enter');
  }
  await visitor.sees('Sort');
  await use(page.locator(steps[0].target));
  await page.waitForURL(/#\/orders\?.*sort=item/);
  await use(visitor.part('next'));
  await visitor.sees('Open one');
  await page.reload();
  await visitor.sees('Open one');
  expect(page.url()).toMatch(/sort=item/);
  await page.locator('tbody tr:first-child', { hasText: 'Copper kettle' }).waitFor();
  await visitor.key('ArrowRight');
  expect(await visitor.title()).toBe('Open one');
  await use(page.locator(steps[1].target).first());
  await expectStep(visitor, steps[2], /^#\/orders\/2$/);
  await visitor.key('Enter');
  await visitor.seesNoTour();
  expect(await visitor.state()).toMatchObject({ status: 'completed' });
});

test('check remembers no name from a list, and presses a renamed Save only once that is accepted', {
  timeout: 180_000,
}, async ({ shell, server }) => {
  const admin = await serveAdmin(server);
  const check = (...flags) => shell.run(['check', 'tour.json', '--url', admin.url, ...flags]);
  await shell.write('tour.json', {
    steps: [
      STEPS[0],
      {
        url: '#/orders',
        target: 'tbody tr',
        also: ['.RaEditButton-root', 'td.column-customer'],
        title: 'An order',
      },
      { url: '#/orders?sort=item&order=DESC', target: 'th .Mui-active[data-field=item]', title: 'Sorted' },
      STEPS[2],
      { url: '#/orders/1', target: '[name=item]', title: 'Item', actions: [{ do: 'type', text: 'A test' }] },
      { id: 'save', target: '#save', title: 'Save it', wait: 500, actions: [{ do: 'click' }] },
    ],
  });
  const remembered = await check('--remember');
  expect(remembered).toMatchObject({ status: 0 });
  expect(await shell.read('tour.targets.json')).not.toMatch(
    /Marisol|Quintero|Tobias|Ekwueme|Ingrid|Halvorsen|Walnut|kettle|curtains/i,
  );
  expect(admin.saves).toBe(1);

  admin.html = '<script>isRedesigned = true</script>';
  const doubted = await check('--fix');
  const [, number] = /(\d)\. candidate: .*Place order/i.exec(doubted.stdout) ?? [];
  expect({ status: doubted.status, saves: admin.saves, number }).toEqual({
    status: 1,
    saves: 1,
    number: '1',
  });

  const accepted = await check('--fix', '--accept', 'save=1');
  expect({ status: accepted.status, saves: admin.saves }).toEqual({ status: 0, saves: 2 });
  expect(await shell.read('tour.json')).toContain('#place-order');
});
