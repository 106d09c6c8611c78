import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test.js';
import { dialog, fileOf, moment, NAME, sample } from './sample.js';

const SIZE = { viewport: { width: 1280, height: 720 } };
const BUTTON = { x: 1080, y: 100, width: 160, height: 40 };

const copyIn = (page) => page.frameLocator('iframe:not([inert])');
const seesCopy = (page, heading) => expect.poll(() => copyIn(page).locator('h1').textContent()).toBe(heading);
const typed = (page) => page.frameLocator('iframe.patch').locator('input').inputValue();

async function open(visit, demo = sample(), options = {}) {
  const visitor = await visit(await fileOf(demo), { ...SIZE, ...options });
  await visitor.sees(demo.steps[0].look.title);
  return visitor;
}

/** A long page with a field, and the demo below it in a frame of another origin. */
async function embed(visit, server, demo, { query = '', top = 0 } = {}) {
  const src = server
    .host(await fileOf(demo))
    .replace(/localhost|127\.0\.0\.1/, (host) => (host === 'localhost' ? '127.0.0.1' : 'localhost'));
  const visitor = await visit(`<!doctype html><input id="before"><div style="height:${top}px"></div>
    <script>before.focus(); addEventListener('message', ({ data }) => notes.push(data))</script>
    <iframe src="${src}${query}" width="800" height="500"></iframe><input id="after">`);
  const hears = (type) =>
    visitor.page.waitForFunction((type) => notes.some((note) => note.type === type), type);
  await hears('show');
  return { visitor, hears, frame: visitor.page.frameLocator('iframe') };
}

test('a visitor clicks through to the end, and starts again', async ({ visit }) => {
  const visitor = await open(visit);
  const { page } = visitor;
  expect(await visitor.isLit(BUTTON)).toBe(true);
  await visitor.click(BUTTON);
  await visitor.sees('Name');
  await seesCopy(page, 'Form');
  await visitor.press('Next');
  await expect.poll(() => typed(page), { interval: 20 }).toMatch(/^Har.{0,15}$/);
  await visitor.part('key').getByText('Enter').waitFor();
  expect(await copyIn(page).locator('input').inputValue()).toBe(NAME);
  await visitor.sees('List');
  await visitor.press('Done');
  await page.getByRole('button', { name: 'Start again' }).click();
  await visitor.sees('Begin');
  await seesCopy(page, 'Orders');
  expect(visitor.consoleErrors).toEqual([]);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test('Back and the track go anywhere, in the middle of typing too, and leave the copies as they were', async ({
  visit,
}) => {
  const visitor = await open(visit);
  const { page } = visitor;
  const track = await visitor.box(visitor.part('track'));
  await page.mouse.click(track.x + track.width - 5, track.y + track.height / 2);
  await visitor.sees('List');
  await visitor.press('Back');
  await visitor.sees('Name');
  await visitor.press('Next');
  await expect.poll(() => typed(page), { interval: 20 }).toMatch(/^H/);
  await visitor.press('Back');
  await visitor.sees('Begin');
  await seesCopy(page, 'Orders');
  const values = await Promise.all(
    page
      .frames()
      .slice(1)
      .map((frame) => frame.locator('input').inputValue()),
  );
  expect(values.filter(Boolean)).toEqual([NAME]);
  expect(await page.locator('.patch').count()).toBe(0);
});

test('keys work it, and Escape does not end it', async ({ visit }) => {
  const visitor = await open(visit);
  for (const [key, title] of [
    ['Enter', 'Name'],
    ['Escape', 'Name'],
    ['End', 'List'],
    ['ArrowLeft', 'Name'],
    ['Home', 'Begin'],
    ['End', 'List'],
  ]) {
    await visitor.key(key);
    await visitor.sees(title);
  }
  await visitor.key('ArrowRight');
  await visitor.seesNoTour();
  await visitor.key('Enter');
  await visitor.sees('Begin');
  await visitor.key('k');
  await visitor.sees('Name');
});

test('after keys in quick succession, the label and the copy are of one step', async ({ visit }) => {
  const steps = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => ({
    look: { title: `Step ${at}` },
    moment: moment(`Page ${at}`, at % 2 ? 'field' : 'button'),
    actions: [],
  }));
  const visitor = await open(visit, sample({ steps }));
  const { keyboard } = visitor.page;
  const [on, back] = ['ArrowRight', 'ArrowLeft'];
  for (const [keys, at] of [
    [[on, on, on, on], 4],
    [[back, back, on, back], 2],
    [['End', 'Home', on, 'End', back], 6],
    [['Home', on, on, on], 3],
  ]) {
    await Promise.all(keys.map((key) => keyboard.press(key)));
    await visitor.sees(`Step ${at}`);
    await seesCopy(visitor.page, `Page ${at}`);
  }
});

test('a demo that its page hides and shows has its target lit', async ({ visit, server }) => {
  const visitor = await visit(
    `<!doctype html><body style="margin:0"><iframe hidden src="${server.host(await fileOf(sample()))}"
    width="1280" height="720" style="border:0"></iframe>`,
    { viewport: { width: 1300, height: 740 } },
  );
  for (const isHidden of [false, true, false]) {
    await visitor.page
      .locator('iframe')
      .evaluate((frame, isHidden) => frame.toggleAttribute('hidden', isHidden), isHidden);
    await visitor.settled();
    if (isHidden) continue;
    await visitor.page.frameLocator('iframe').locator('[part=label]').waitFor();
    await expect.poll(() => visitor.isDim({ x: 40, y: 100, width: 300, height: 40 })).toBe(true);
    await expect.poll(() => visitor.isLit(BUTTON)).toBe(true);
  }
  expect(visitor.warnings).toEqual([]);
});

test.for([
  ['reduce', false],
  ['no-preference', true],
])('with motion set to %s, whether the camera glides is %s', async ([reducedMotion, glides], { visit }) => {
  const visitor = await open(visit, sample(), { viewport: { width: 360, height: 640 }, reducedMotion });
  await visitor.page.evaluate(() => document.addEventListener('transitionrun', () => notes.push('glide')));
  await visitor.key('End');
  await visitor.sees('List');
  expect((await visitor.notes()).includes('glide')).toBe(glides);
});

test('a demo that loops begins again by itself', async ({ visit, server }) => {
  const { visitor, hears } = await embed(visit, server, sample({ speed: 20, loop: true }), {
    query: '?autoplay',
  });
  await hears('complete');
  await expect
    .poll(async () => (await visitor.notes()).filter(({ type }) => type === 'complete').length)
    .toBeGreaterThan(1);
});

test('the copy takes no click, key or wheel', async ({ visit }) => {
  const steps = [
    { look: { title: 'Open', overlay: false }, moment: moment('Orders', 'button'), actions: [] },
  ];
  const visitor = await open(visit, sample({ steps }));
  const { page } = visitor;
  await page.mouse.click(100, 120);
  await visitor.type('abc');
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 200);
  for (let count = 0; count < 10; count++) {
    await visitor.key('Tab');
    expect(await page.evaluate(() => document.activeElement.localName)).not.toBe('iframe');
  }
  expect(await copyIn(page).locator('input').inputValue()).toBe('');
  expect(
    await copyIn(page)
      .locator('ul')
      .evaluate((list) => list.scrollTop),
  ).toBe(0);
  expect(await visitor.title()).toBe('Open');
});

test('on a phone the label keeps its size, and the camera moves in on the target', async ({ visit }) => {
  const visitor = await open(visit, sample(), {
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  const target = await visitor.box(copyIn(visitor.page).locator('button'));
  const label = await visitor.box(visitor.part('label'));
  expect(target.width).toBeCloseTo(120);
  for (const { x, width } of [target, label]) expect([x >= 0, x + width <= 360]).toEqual([true, true]);
  expect(label.width).toBeGreaterThan(230);
  expect(await visitor.isLit(target)).toBe(true);
  await visitor.tap(target);
  await visitor.sees('Name');
  await visitor.page.setViewportSize(SIZE.viewport);
  await expect.poll(() => visitor.isLit({ x: 40, y: 100, width: 300, height: 40 })).toBe(true);
});

test("users' text stays text, and the file runs no other script and asks for nothing", async ({
  visit,
  server,
}) => {
  const title = '</script></title><!--<script>notes.push(1)</script>';
  const steps = [{ look: { title }, moment: moment(title), actions: [] }];
  const { page } = await open(visit, sample({ title, steps, language: 'en"><b>' }));
  expect(await page.title()).toBe(title);
  await seesCopy(page, title);
  const outcome = await page.evaluate((url) => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'notes.push(2)' }));
    return fetch(url).then(
      () => 'fetched',
      () => notes,
    );
  }, `${server.origin}/boxes.html`);
  expect(outcome).toEqual([]);
});

test('it speaks the language of the tour, from right to left', async ({ visit }) => {
  const visitor = await open(visit, sample({ language: 'ar' }));
  await visitor.page.getByRole('button', { name: 'تشغيل' }).waitFor();
  expect(await visitor.page.evaluate(() => [document.documentElement.lang, document.dir])).toEqual([
    'ar',
    'rtl',
  ]);
  expect(await visitor.isLit(BUTTON)).toBe(true);
  await visitor.key('ArrowLeft');
  await visitor.sees('Name');
});

test('embedded, it plays itself once seen, tells of each event, and leaves focus and scroll alone', async ({
  visit,
  server,
}) => {
  const demo = sample({ speed: 4 });
  demo.steps[0].moment = moment('Orders', 'button', { extra: [dialog] });
  demo.steps[2].moment = moment('Saved', 'list', { extra: [dialog] });
  const { visitor, hears } = await embed(visit, server, demo, { query: '?autoplay', top: 900 });
  const place = () => visitor.page.evaluate(() => [document.activeElement.id, scrollY]);
  expect(await place()).toEqual(['before', 0]);
  await visitor.page.evaluate(() => scrollTo(0, 400));
  await hears('complete');
  expect(await place()).toEqual(['before', 400]);
  const notes = await visitor.notes();
  expect(notes.filter(({ type }) => /show|action/.test(type)).map((note) => note.do ?? note.step)).toEqual([
    'new',
    'click',
    'name',
    'type',
    'press',
    'list',
  ]);
  expect(notes.find(({ type }) => type === 'show')).toMatchObject({
    source: 'footlight',
    tour: 'orders',
    position: 0,
    count: 3,
  });
});

test('Tab goes through an embedded demo and out of it', async ({ visit, server }) => {
  const { visitor } = await embed(visit, server, sample());
  const stops = new Set();
  for (let count = 0; count < 9 && !stops.has('after'); count++) {
    await visitor.key('Tab');
    stops.add(await visitor.page.evaluate(() => document.activeElement.id || 'demo'));
  }
  expect([...stops]).toEqual(['demo', 'after']);
});

test('a link in a label opens a new tab', async ({ visit }) => {
  const visitor = await open(visit);
  const context = visitor.page.context();
  await context.route('https://example.com/', (route) => route.fulfill({ body: 'The guide' }));
  await visitor.key('End');
  const [tab] = await Promise.all([context.waitForEvent('page'), visitor.page.getByRole('link').click()]);
  await tab.getByText('The guide').waitFor();
  expect(await visitor.title()).toBe('List');
});

test.for(['light', 'dark'])('axe finds nothing in the %s theme', async (colorScheme, { visit }) => {
  const visitor = await open(visit, sample(), { colorScheme });
  const { page } = visitor;
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const faults = async () =>
    (await page.evaluate(() => axe.run({ iframes: false }))).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    );
  expect(await faults()).toEqual([]);
  await visitor.key('End');
  await visitor.sees('List');
  await visitor.press('Done');
  await visitor.seesNoTour();
  expect(await faults()).toEqual([]);
});
