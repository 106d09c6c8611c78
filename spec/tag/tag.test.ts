import { readFileSync } from 'node:fs';
import { COMMAND_SIGN } from '../../lib/shared/command.js';
import { describe, expect, test } from '../support/test.js';
import { filesFetched, reasonFor, serveSite, tag, tourOf } from './support.js';

const FILES = {
  'onboarding.json': {
    tours: [
      { id: 'welcome', tour: 'welcome.json', audience: { role: 'admin' } },
      { id: 'sold', tour: 'sold.json', event: 'sold' },
    ],
  },
  'welcome.json': { id: 'welcome', ...tourOf('One', 'Two') },
  'sold.json': tourOf('Sold'),
};
const ONBOARDING = 'data-onboarding="onboarding.json"';
const ADMIN = `data-user='{"id":"ann","role":"admin"}'`;

const ours = (visitor) => visitor.consoleErrors.filter((message) => message.includes('Footlight:'));

describe('data-onboarding', () => {
  test('shows a tour once to each user, and again at a click', async ({ visit, server }) => {
    const site = await serveSite(server, tag(`${ONBOARDING} ${ADMIN}`), FILES);
    const visitor = await visit(site.app);
    await visitor.sees('One');
    await visitor.key('Escape');
    await visitor.page.reload();
    expect(await reasonFor(visitor, 'welcome')).toBe('seen');
    await visitor.click('#help');
    await visitor.sees('One');
    await visitor.press('Next');
    await visitor.sees('Two');
    await visitor.page.evaluate("footlight.identify({ id: 'bob', role: 'admin' })");
    await visitor.sees('One');
    expect(visitor.consoleErrors).toEqual([]);
  });

  test('window.footlight is usable before its file has arrived', async ({ visit, server }) => {
    let release;
    const held = new Promise((resolve) => (release = () => resolve(FILES['onboarding.json'])));
    const use = `<script type="module">
      footlight.on('event', ({ type, user, tour }) => type === 'start' && notes.push(user + ' ' + tour));
      footlight.on('event', () => notes.push('taken off'))();
      footlight.subscribe(({ tours }) => (window.menu = tours.map(({ id }) => id)));
      footlight.identify({ id: 'bob' });
      footlight.track('sold');
      window.verdict = footlight.explain('welcome');
    </script>`;
    const files = { ...FILES, 'onboarding.json': () => held };
    const visitor = await visit((await serveSite(server, tag(`${ONBOARDING} ${ADMIN}`) + use, files)).app);
    expect(await visitor.page.evaluate('footlight.state.tours')).toEqual([]);
    release();
    await visitor.sees('Sold');
    expect(await visitor.page.evaluate('verdict.then(({ reason }) => [reason, menu, notes])')).toEqual([
      'audience',
      ['sold'],
      ['bob sold'],
    ]);
  });

  test.for(['{id:1}', '{"role":"admin"}', ''])(
    'data-user=%j is one error, and nobody',
    async (user, { visit, server }) => {
      const visitor = await visit(
        (await serveSite(server, tag(`${ONBOARDING} data-user='${user}'`), FILES)).app,
      );
      expect(await reasonFor(visitor, 'welcome')).toBe('user');
      expect(ours(visitor)).toEqual([expect.stringContaining('data-user')]);
    },
  );

  test('runs from a CDN that redirects, under a strict policy, with all that is fetched late', async ({
    visit,
    server,
  }) => {
    const policy =
      "default-src 'none'; script-src 'nonce-abc'; connect-src 'self'; require-trusted-types-for 'script'";
    const step = { target: 'aria/Help', title: 'Eins', body: '**Fett**', bodyFormat: 'markdown' };
    const files = { ...FILES, 'welcome.json': { fallbackLocale: 'de', steps: [step, { title: 'Zwei' }] } };
    const site = await serveSite(server, '', files, { 'content-security-policy': policy });
    site.head = tag(`nonce="abc" ${ONBOARDING} ${ADMIN}`).replace(
      'CDN',
      `${site.cdn.replace('/1.0/', '/latest/')}?v=2`,
    );
    const visitor = await visit(site.app);
    await visitor.sees('Eins');
    expect([await visitor.isLit('#help'), await visitor.isDim('h1')]).toEqual([true, true]);
    expect(await visitor.part('body').locator('strong').textContent()).toBe('Fett');
    await visitor.press('Weiter');
    await visitor.sees('Zwei');
    expect(visitor.consoleErrors).toEqual([]);
  });

  test('shows nothing by itself in a page that the command has opened', async ({ visit, server }) => {
    const sign = `<script>window[Symbol.for('${COMMAND_SIGN}')] = true</script>`;
    const visitor = await visit((await serveSite(server, sign + tag(`${ONBOARDING} ${ADMIN}`), FILES)).app);
    await visitor.page.waitForLoadState('networkidle');
    expect(await visitor.title()).toBeUndefined();
  });
});

describe('data-tour', () => {
  const WELCOME = tag('data-tour="welcome.json"');

  test("waits for its first step's page, and takes nobody there", async ({ visit, server }) => {
    const file = { id: 'welcome', steps: [{ url: 'home?tab=2', title: 'One' }] };
    const site = await serveSite(server, WELCOME, { 'welcome.json': file });
    const visitor = await visit(`${site.app}home`);
    expect(await reasonFor(visitor, 'welcome')).toBe('route');
    await visitor.page.evaluate("history.pushState(null, '', '?tab=2')");
    await visitor.sees('One');
  });

  test('plays a file that was saved as UTF-16', async ({ visit, server }) => {
    const file = Buffer.from(`\ufeff${JSON.stringify({ id: 'welcome', ...tourOf('Größe') })}`, 'utf16le');
    const visitor = await visit((await serveSite(server, WELCOME, { 'welcome.json': file })).app);
    await visitor.sees('Größe');
    expect(await visitor.page.evaluate('footlight.state.tours[0].id')).toBe('welcome');
  });

  test.for([
    ['is not there', undefined, 'The server answered 404'],
    ['is no JSON', '<!doctype html>', 'line 1'],
    ['has a fault', '{ "steps": [{ "progress": "pie" }] }', 'steps[0].progress'],
    ['has a wrong revision', '{ "revision": [], "steps": [{}] }', 'revision'],
  ])(
    "a file that %s gives one error, and another tag's goes on",
    async ([, file, words], { visit, server }) => {
      const files = { ...FILES, 'bad.json': file };
      const visitor = await visit(
        (await serveSite(server, tag('data-tour="bad.json"') + WELCOME, files)).app,
      );
      await visitor.sees('One');
      expect(ours(visitor)).toEqual([expect.stringMatching(/bad\.json/)]);
      expect(ours(visitor)[0]).toContain(words);
    },
  );

  test('a second file with the same id gives one error, and the first goes on', async ({ visit, server }) => {
    const files = { ...FILES, 'copy.json': { id: 'welcome', ...tourOf('Copy') } };
    const visitor = await visit((await serveSite(server, WELCOME + tag('data-tour="copy.json"'), files)).app);
    await visitor.sees('One');
    expect(ours(visitor)).toEqual([expect.stringContaining('The id "welcome" is used twice')]);
  });

  test('a tag that is added later joins in, and a file is read once', async ({ visit, server }) => {
    const site = await serveSite(server, WELCOME, FILES);
    const visitor = await visit(site.app);
    await visitor.sees('One');
    await visitor.press('Next');
    await visitor.page.evaluate((src) => {
      for (const tour of ['welcome.json', 'sold.json']) {
        const script = Object.assign(document.createElement('script'), { type: 'module', src });
        script.dataset.tour = tour;
        document.head.append(script);
      }
    }, site.cdn);
    await visitor.page.waitForFunction('footlight.state.tours.length === 2');
    await visitor.sees('Two');
    await visitor.press('Done');
    await visitor.sees('Sold');
    expect(filesFetched(site)).toEqual(['welcome.json', 'sold.json']);
  });
});

describe('what the classic script tag has stored', () => {
  test.for([
    ['an id and a revision', { id: 'welcome', revision: 'b' }],
    ['no id', {}],
  ])('counts, for a file with %s', async ([, fields], { visit, server }) => {
    const classic = '<script src="classic.js" data-tour="welcome.json"></script>';
    const site = await serveSite(server, classic, { 'welcome.json': { ...fields, ...tourOf('One', 'Two') } });
    const visitor = await visit(site.app);
    const reloadWith = (head) => {
      site.head = head;
      return visitor.page.reload();
    };
    await visitor.sees('One');
    await visitor.press('Next');
    await visitor.sees('Two');
    await reloadWith(tag('data-tour="welcome.json"'));
    await visitor.sees('Two');
    await reloadWith(classic);
    await visitor.sees('Two');
    await visitor.press('Done');
    await reloadWith(tag(`data-tour="welcome.json" ${ADMIN}`));
    expect(await reasonFor(visitor, fields.id ?? `${new URL(site.app).pathname}welcome.json`)).toBe('seen');
  });

  test('counts as a release wrote it', async ({ visit, server }) => {
    const samples = new URL('../released/work-and-progress/local-storage.json', import.meta.url);
    const items = JSON.parse(readFileSync(samples, 'utf8'))['tour put off'];
    const { until } = JSON.parse(items['footlight:intro']).tour.snoozed;
    const before = `<script>Object.assign(localStorage, ${JSON.stringify(items)}); Date.now = () => ${until - 1000}</script>`;
    const files = { 'intro.json': { id: 'intro', ...tourOf('One') } };
    const visitor = await visit((await serveSite(server, before + tag('data-tour="intro.json"'), files)).app);
    expect(await reasonFor(visitor, 'intro')).toBe('snoozed');
  });
});
