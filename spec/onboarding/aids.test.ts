import { basename } from 'node:path';
import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { toSource } from '../support/to-source.js';
import { leaveBy, NEXT, SERVER_STORAGE, serveApp } from './app.js';
import { openTab } from './tabs.js';

// In chunks, as an app's bundler leaves it, so that a test sees what is fetched.
const { outputFiles, metafile } = await build({
  entryPoints: { entry: 'lib/onboarding/index.ts' },
  absWorkingDir: root,
  outdir: 'chunks',
  bundle: true,
  splitting: true,
  format: 'esm',
  write: false,
  metafile: true,
  plugins: [cssAsText],
});
const CHUNKS = Object.fromEntries(
  outputFiles.map(({ path, text }) => [
    `/chunks/${basename(path)}`,
    (response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(text),
  ]),
);

const BODY =
  '<button id="add">Add</button> <p><span id="sum">Sum</span> <p><button id="export">Export</button>';
const ANN = { id: 'ann', role: 'admin' };
const BOB = { id: 'bob', role: 'clerk' };
const tourOf = (id, steps, rest) => ({ id, auto: false, tour: { steps }, ...rest });
const STEPS = ['a', 'b'].map((id) => ({ id, title: id }));

/** Opens an app that begins as Ann. `nextLine` follows `createOnboarding`. */
async function open(visit, options, { nextLine = '', storage } = {}) {
  const app = await serveApp(
    { ...CHUNKS, '/': BODY, '/two': BODY },
    `import { createOnboarding } from '/chunks/entry.js';
    window.onboarding = createOnboarding({ user: ${toSource(ANN)}, storage: ${storage}, ...${toSource(options)} });
    onboarding.on('event', (event) => notes.push(event));
    ${nextLine}`,
  );
  return visit(app.url('/'));
}

const call = ({ page }, method, ...args) => page.evaluate(`onboarding.${method}(...${toSource(args)})`);
const beacon = ({ page }, name) => page.locator('footlight-hint').getByRole('button', { name });
const task = ({ page }, name) => page.locator('footlight-checklist').getByRole('button', { name });
const beacons = ({ page }) =>
  expect.poll(() =>
    page.locator('[part=beacon]').evaluateAll((all) => all.map((one) => one.ariaLabel).sort()),
  );
const progress = ({ page }) =>
  expect.poll(async () => (await page.locator('footlight-checklist [part=progress]').allTextContents())[0]);
const aidEvents = async (visitor) => (await visitor.notes()).filter(({ type }) => type.includes('-'));

/** The source files of all that the page has fetched, once it fetches no more. */
async function fetched({ page }) {
  await page.waitForLoadState('networkidle');
  const paths = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname.slice(1)),
  );
  return paths.flatMap((path) => Object.keys(metafile.outputs[path]?.inputs ?? {}));
}

test("hints follow their rules, are each user's own, and go with their user", async ({ visit }) => {
  const visitor = await open(visit, {
    hints: [
      { id: 'add', target: '#add', title: 'Add' },
      { id: 'export', target: 'aria/Export', title: 'Export', audience: { role: 'admin' } },
      { id: 'sum', target: '#sum', title: 'Sum', route: '/two', event: 'sold' },
      { id: 'old', target: '#sum', title: 'Old', until: '2020-01-01' },
    ],
  });
  await beacons(visitor).toEqual(['Hint: Add', 'Hint: Export']);
  await visitor.click(beacon(visitor, 'Add'));
  await visitor.press('Got it');
  await call(visitor, 'track', 'sold');
  await beacons(visitor).toEqual(['Hint: Export']);
  await visitor.page.evaluate(`history.pushState(null, '', '/two')`);
  await visitor.click(beacon(visitor, 'Sum'));
  await visitor.sees('Sum');
  await visitor.page.goBack();
  await visitor.seesNoTour();

  await visitor.click(beacon(visitor, 'Export'));
  await visitor.sees('Export');
  await call(visitor, 'identify', BOB);
  await beacons(visitor).toEqual(['Hint: Add']);
  await call(visitor, 'identify', null);
  expect(await visitor.page.locator('footlight-hint, footlight-tour').count()).toBe(0);
  await call(visitor, 'identify', ANN);
  await beacons(visitor).toEqual(['Hint: Export']);
  expect(await aidEvents(visitor)).toEqual([
    { type: 'hint-open', hint: 'add', user: 'ann' },
    { type: 'hint-dismiss', hint: 'add', user: 'ann' },
    { type: 'hint-open', hint: 'sum', user: 'ann' },
    { type: 'hint-open', hint: 'export', user: 'ann' },
  ]);
  await call(visitor, 'reset');
  await beacons(visitor).toEqual(['Hint: Add', 'Hint: Export']);
});

test('a hint plays a part of a tour by keys alone, and a wrong hint stops no other', async ({ visit }) => {
  const visitor = await open(visit, {
    tours: [tourOf('t', STEPS), tourOf('secret', STEPS, { audience: { role: 'owner' } })],
    hints: [
      { id: 'wrong', target: '#add', hitTest: 'typo' },
      { id: 'secret', target: '#export', tour: 'secret' },
      { id: 'sum', target: '#sum', tour: 't', only: ['b'] },
    ],
  });
  await beacons(visitor).toEqual(['Hint: sum']);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await visitor.key(key);
  await visitor.sees('b');
  await visitor.key('Escape');
  await expect.poll(() => visitor.page.evaluate('document.activeElement.id')).toBe('sum');
  await beacons(visitor).toEqual([]);
  expect((await visitor.notes()).filter(({ type }) => type === 'error')).toEqual([
    { type: 'error', user: 'ann', message: expect.stringContaining('hint "wrong": "hitTest" is "typo"') },
  ]);
});

test.for([
  ['localStorage', undefined],
  ['a server', SERVER_STORAGE],
])('in %s, tasks are ticked by a finished tour, an event and a link', async ([, storage], { visit }) => {
  const tasks = [
    { id: 'look', title: 'Look', tour: 't' },
    { id: 'sell', title: 'Sell', doneOn: 'sold' },
    { id: 'team', title: 'Team', url: '/two', audience: { role: 'admin' } },
  ];
  const visitor = await open(visit, { tours: [tourOf('t', STEPS)], checklist: { tasks } }, { storage });
  await progress(visitor).toBe('0 of 3');
  await leaveBy(visitor, 'footlight-checklist li:last-child');
  await visitor.page.waitForURL('**/two');
  await progress(visitor).toBe('1 of 3');
  await visitor.click(task(visitor, 'Look'));
  await visitor.sees('a');
  await visitor.key('Escape');
  await call(visitor, 'track', 'sold');
  await call(visitor, 'track', 'sold');
  await progress(visitor).toBe('2 of 3');
  await visitor.click(task(visitor, 'Look'));
  await visitor.press('Next');
  await visitor.press('Done');
  await progress(visitor).toBe('3 of 3');
  await expect
    .poll(async () => (await aidEvents(visitor)).map(({ type, task = '' }) => `${type} ${task}`))
    .toEqual([
      'task-start look',
      'task-done sell',
      'task-start look',
      'task-done look',
      'checklist-complete ',
    ]);

  await call(visitor, 'identify', BOB);
  await progress(visitor).toBe('0 of 2');
  await call(visitor, 'identify', { ...BOB, role: 'admin' });
  await progress(visitor).toBe('0 of 3');
  await call(visitor, 'identify', ANN);
  await call(visitor, 'reset');
  await progress(visitor).toBe('0 of 3');
});

test('a part of a tour ticks only its own task, also across pages, and missing steps tick none', async ({
  visit,
}) => {
  const steps = [...STEPS, { id: 'c', title: 'c', url: '/two' }];
  const visitor = await open(visit, {
    tours: [tourOf('t', steps), tourOf('lost', [{ target: '#none', wait: 0, ifMissing: 'skip' }])],
    checklist: {
      tasks: [
        { id: 'all', title: 'All', tour: 't' },
        { id: 'first', title: 'First', tour: 't', only: ['a'] },
        { id: 'rest', title: 'Rest', tour: 't', only: ['b', 'c'] },
        { id: 'lost', title: 'Lost', tour: 'lost' },
      ],
    },
  });
  await visitor.click(task(visitor, 'Lost'));
  await expect.poll(() => visitor.notes()).toContainEqual(expect.objectContaining({ type: 'complete' }));
  await visitor.click(task(visitor, 'Rest'));
  await visitor.sees('b');
  await leaveBy(visitor, NEXT);
  await visitor.sees('c');
  await visitor.press('Done');
  await task(visitor, 'done Rest').waitFor();
  await visitor.page.reload();
  await progress(visitor).toBe('1 of 4');
});

test.for(['All', 'Optional'])(
  'a step that is skipped in a run of "%s" does not tick its task',
  async (name, { visit }) => {
    const visitor = await open(visit, {
      tours: [tourOf('t', [{ ...STEPS[0], optional: true, buttons: ['skip'] }, STEPS[1]])],
      checklist: {
        tasks: [
          { id: 'all', title: 'All', tour: 't' },
          { id: 'optional', title: 'Optional', tour: 't', only: ['a', 'b'] },
          { id: 'last', title: 'Last', tour: 't', only: ['b'] },
        ],
      },
    });
    await visitor.click(task(visitor, name));
    for (const button of ['Skip', 'Done']) await visitor.press(button);
    await task(visitor, 'done Last').waitFor();
    await visitor.page.reload();
    await progress(visitor).toBe(name === 'All' ? '2 of 3' : '1 of 3');
  },
);

test('a skipped step ticks nothing when it is the last, is on an earlier page, or is named by index', async ({
  visit,
}) => {
  const skippable = { optional: true, buttons: ['skip', 'next'] };
  const steps = [
    { id: 'a', title: 'a', url: '/', ...skippable },
    { id: 'b', title: 'b', url: '/two' },
    { id: 'c', title: 'c', url: '/two', ...skippable },
  ];
  const parts = { Earlier: ['a'], Index: [0], Middle: ['b'], Last: ['c'] };
  const tasks = Object.entries(parts).map(([title, only]) => ({ id: title, title, tour: 't', only }));
  const visitor = await open(visit, {
    tours: [tourOf('t', steps)],
    checklist: { tasks: [{ id: 'all', title: 'All', tour: 't' }, ...tasks] },
  });
  await visitor.click(task(visitor, 'All'));
  await leaveBy(visitor, 'footlight-tour [part~=skip]');
  await visitor.page.waitForURL('**/two');
  for (const button of ['Next', 'Skip']) await visitor.press(button);
  await task(visitor, 'done Middle').waitFor();
  await visitor.page.reload();
  await progress(visitor).toBe('2 of 5');
});

test('an early event counts, a link uses the router, and another tab follows', async ({ visit }) => {
  const tasks = [
    { id: 'early', title: 'Early', doneOn: 'early' },
    { id: 'sell', title: 'Sell', url: '/two?new', doneOn: 'sold' },
  ];
  const visitor = await open(
    visit,
    { checklist: { tasks }, navigate: (path) => history.pushState('routed', '', path) },
    { nextLine: `if (location.pathname === '/') onboarding.track('early')` },
  );
  await visitor.click(task(visitor, 'Sell'));
  expect(await visitor.page.evaluate('history.state + location.pathname + location.search')).toBe(
    'routed/two?new',
  );
  const tab = await openTab(visitor);
  await progress(tab).toBe('1 of 2');
  await call(tab, 'track', 'sold');
  await progress(visitor).toBe('2 of 2');
});

test("the words are in the onboarding's language", async ({ visit }) => {
  const visitor = await open(visit, {
    locale: 'de-AT',
    hints: [
      {
        id: 'add',
        target: '#add',
        title: { en: 'Add', de: 'Neu' },
        body: '**Hier**',
        bodyFormat: 'markdown',
      },
    ],
    checklist: {
      labels: { dismiss: { en: 'Away', de: 'Weg damit' } },
      tasks: [{ id: 'sell', title: { en: 'Sell', de: 'Verkaufen' } }],
    },
  });
  await progress(visitor).toBe('0 von 1');
  expect([await task(visitor, 'Verkaufen').count(), await task(visitor, 'Weg damit').count()]).toEqual([
    1, 1,
  ]);
  await visitor.click(beacon(visitor, 'Tipp: Neu'));
  await visitor.sees('Neu');
  expect(await visitor.part('label').locator('strong').textContent()).toBe('Hier');
  await visitor.press('Verstanden');
});

test.for(['finished', 'dismissed'])(
  'with no hint left and a checklist that is %s, no drawing code is fetched',
  async (how, { visit }) => {
    const visitor = await open(visit, {
      hints: [
        { id: 'add', target: '#add', title: 'Add' },
        { id: 'elsewhere', target: '#add', route: '/two' },
      ],
      checklist: { tasks: [{ id: 'sell', title: 'Sell', doneOn: 'sold' }] },
    });
    const drawing = async () =>
      (await fetched(visitor)).filter((file) => /^lib\/(checklist|hints|overlay)\//.test(file));
    await visitor.click(beacon(visitor, 'Add'));
    await visitor.press('Got it');
    await (how === 'finished' ? call(visitor, 'track', 'sold') : visitor.click(task(visitor, 'Dismiss')));
    await progress(visitor).toBe(how === 'finished' ? '1 of 1' : undefined);
    expect(await drawing()).toContain('lib/checklist/view.ts');
    await visitor.page.reload();
    expect(await fetched(visitor)).toContain('lib/onboarding/aids/hints.ts');
    expect(await drawing()).toEqual([]);
  },
);

test('a tour that was finished before its task was added ticks it', async ({ visit }) => {
  const stored = '{"version":1,"tour":{"seen":1},"format":1}';
  const visitor = await open(visit, {
    user: null,
    tours: [tourOf('t', STEPS)],
    checklist: { tasks: ['t', undefined].map((tour, at) => ({ id: `${at}`, title: 'Task', tour })) },
  });
  await visitor.page.evaluate((stored) => localStorage.setItem('footlight:t', stored), stored);
  await call(visitor, 'identify', ANN);
  await progress(visitor).toBe('1 of 2');
  await call(visitor, 'destroy');
  expect(await visitor.page.locator('footlight-checklist').count()).toBe(0);
});
