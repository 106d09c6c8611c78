import { openTab } from '../onboarding/tabs.js';
import { appPage, render, textOf, unmount } from '../react/support.js';
import { expect, test } from '../support/test.js';
import { explain, says, serveApp, statuses } from './app.js';

const TWO = `open({ user: { id: 'ann' }, tours: [
  { id: 'a', tour: tourOf('A1', 'A2') }, { id: 'b', tour: tourOf('B1') }] })`;

test('tours follow one another, go on after a reload, and do not come again', async ({ visit, server }) => {
  const visitor = await visit((await serveApp(server, TWO)).url);
  await visitor.sees('A1');
  await visitor.press('Next');
  await visitor.sees('A2');
  await visitor.page.reload();
  await visitor.sees('A2');
  expect(await statuses(visitor)).toEqual(['a active', 'b new']);
  await visitor.press('Done');
  await visitor.sees('B1');
  await visitor.key('Escape');
  const events = await visitor.page.evaluate('events');
  const facts = { position: 0, count: 1, duration: expect.any(Number) };
  expect(events.at(-1)).toEqual({
    type: 'stop',
    user: 'ann',
    tour: 'b',
    step: 'b1',
    reason: 'escape',
    ...facts,
  });
  expect(events[0]).toMatchObject({ type: 'start', tour: 'a', step: 'a2', resumed: true });
  await visitor.page.reload();
  await expect.poll(() => statuses(visitor)).toEqual(['a completed', 'b dismissed']);
  expect(await visitor.title()).toBeUndefined();
});

test('a change of user mid-step leaves nothing on screen, and each goes on from their own place', async ({
  visit,
  server,
}) => {
  const visitor = await visit((await serveApp(server, TWO)).url);
  await visitor.sees('A1');
  await visitor.press('Next');
  await visitor.sees('A2');
  const left = await visitor.page.evaluate(() => {
    onboarding.identify({ id: 'bob' });
    return onboarding.state.tours;
  });
  expect(left).toEqual([]);
  await visitor.sees('A1');
  await visitor.page.evaluate('onboarding.identify(null)');
  await visitor.seesNoTour();
  await visitor.page.evaluate(`onboarding.identify({ id: 'ann' })`);
  await visitor.sees('A2');
});

test.for([
  ['the Navigation API', '', '*/orders', 'orders'],
  ['no Navigation API', 'window.navigation = undefined', '*/orders', 'orders'],
  ['a hash router', 'window.navigation = undefined', '#/orders', '#/orders'],
])(
  'with %s, a file is fetched when its page comes, and no engine before',
  async ([, before, route, path], { visit, server }) => {
    const files = { 'orders.json': { id: 'own', steps: [{ title: { en: 'Orders', de: 'Bestellungen' } }] } };
    const script = `open({ locale: 'de', tours: [{ id: 'orders', tour: 'orders.json', route: '${route}' }] })`;
    const { url, fetched } = await serveApp(server, script, { before, files });
    const visitor = await visit(url);
    expect(await explain(visitor, 'orders')).toMatchObject({ due: false, reason: 'route' });
    expect(fetched).toContain('lib/onboarding/rules.ts');
    expect(fetched.filter((file) => /json$|lib\/(overlay|wizard|target)|aids\//.test(file))).toEqual([]);
    await visitor.page.evaluate(`go('${path}')`);
    await visitor.sees('Bestellungen');
    await visitor.press('Fertig');
    expect(await visitor.page.evaluate('Object.keys(localStorage)')).toEqual(['footlight:orders']);
  },
);

test('a target starts its tour when it is scrolled into sight, and a still page costs nothing', async ({
  visit,
  server,
}) => {
  const script = `window.looks = 0;
    const target = () => (looks++, document.querySelector('#far'));
    open({ tours: [{ id: 'far', target, tour: tourOf('Far') }] })`;
  const visitor = await visit(
    (await serveApp(server, script, { body: '<div style="height: 2000px"></div>' })).url,
  );
  expect((await explain(visitor, 'far')).reason).toBe('target');
  await visitor.page.evaluate(
    `document.body.insertAdjacentHTML('beforeend', '<button id="far">Far</button>')`,
  );
  const looksInAWhile = () =>
    visitor.page.evaluate(async () => {
      const before = looks;
      await new Promise((resolve) => setTimeout(resolve, 400));
      return looks - before;
    });
  await expect.poll(looksInAWhile).toBe(0);
  expect((await explain(visitor, 'far')).reason).toBe('target');
  await visitor.page.mouse.wheel(0, 3000);
  await visitor.sees('Far');
});

test('a tour that does not load gives one error, and the next goes on', async ({ visit, server }) => {
  const script = `open({ tours: [{ id: 'lost', tour: 'lost.json' }, { id: 'b', tour: tourOf('B1') }] })`;
  const { url, fetched } = await serveApp(server, script);
  const visitor = await visit(url);
  await visitor.sees('B1');
  await visitor.press('Done');
  await says(visitor, 'lost', 'could not be shown');
  expect(fetched.filter((file) => file === 'lost.json')).toHaveLength(1);
  await visitor.page.evaluate(`go('other')`);
  await expect.poll(() => fetched.filter((file) => file === 'lost.json')).toHaveLength(2);
  await says(visitor, 'lost', 'could not be shown');
  expect(await visitor.page.evaluate(`events.filter(({ type }) => type === 'error')`)).toEqual([
    { type: 'error', tour: 'lost', message: expect.stringMatching(/"lost" did not load.*404/) },
  ]);
});

test('a tour gives way to one of the app’s own, and then goes on', async ({ visit, server }) => {
  const visitor = await visit((await serveApp(server, TWO)).url);
  await visitor.sees('A1');
  await visitor.press('Next');
  await visitor.page.evaluate(
    `import('./lib/tour.js').then(({ createTour }) => createTour(tourOf('Own')).start())`,
  );
  await visitor.sees('Own');
  await says(visitor, 'a', 'Another tour is on screen');
  expect(await visitor.page.evaluate('events.at(-1)')).toMatchObject({ type: 'stop', reason: 'takeover' });
  await visitor.press('Done');
  await visitor.sees('A2');
});

test('a second tab waits, takes a tour that is asked for there, and repeats none', async ({
  visit,
  server,
}) => {
  const body = '<button data-footlight-start="b">Help</button>';
  const first = await visit((await serveApp(server, TWO, { body })).url);
  await first.sees('A1');
  const second = await openTab(first);
  await says(second, 'a', 'Another tab');
  await second.page.getByText('Help').click();
  await second.sees('B1');
  await first.seesNoTour();
  await second.press('Done');
  // Both are in view, so either may go on with the first tour.
  await expect
    .poll(async () => [await first.title(), await second.title()].sort())
    .toEqual(['A1', undefined]);
  const [shows, waits] = (await first.title()) ? [first, second] : [second, first];
  await shows.key('Escape');
  await expect.poll(() => statuses(waits)).toEqual(['a dismissed', 'b completed']);
  expect(await waits.title()).toBeUndefined();
});

test('a tour goes on across a page load, and one left on its route does not follow the person', async ({
  visit,
  server,
}) => {
  const script = `open({ tours: [
    { id: 'trip', route: '*/home', tour: { steps: [{ title: 'Home' }, { title: 'Away', url: 'away' }] } },
    { id: 'away', route: '*/away', tour: tourOf('One', 'Two') }] })`;
  const { url } = await serveApp(server, script);
  const visitor = await visit(`${url}home`);
  await visitor.sees('Home');
  await visitor.part('next').click();
  await visitor.sees('Away');
  await visitor.press('Done');
  await visitor.sees('One');
  await visitor.press('Next');
  await visitor.page.goto(`${url}home`);
  await says(visitor, 'away', 'could not be shown');
  await visitor.page.goto(`${url}away`);
  await visitor.sees('Two');
});

test('useOnboarding waits for its options and its user, follows both, and ends with the component', async ({
  visit,
}) => {
  const visitor = await visit(
    await appPage(`
      import { useOnboarding } from './lib/react/onboarding.ts';
      function Child({ track }) {
        useEffect(() => track('ready'), [track]);
      }
      function App({ isLoaded, user, locale }) {
        const tours = [{ id: 'a', title: { en: 'Hello', de: 'Hallo' }, event: 'ready', tour: { steps: [{ title: 'A1' }] } }];
        const onboarding = useOnboarding(isLoaded ? { tours, user, locale } : undefined);
        window.onboarding = onboarding;
        return <p id="menu">{onboarding.state.tours.map((tour) => tour.title + ' ' + tour.status)}<Child track={onboarding.track} /></p>;
      }`),
  );
  const menu = () => textOf(visitor, '#menu');
  await render(visitor, { isLoaded: true });
  expect((await explain(visitor, 'a')).reason).toBe('user');
  await render(visitor, { isLoaded: true, user: { id: 1 } });
  await visitor.sees('A1');
  await expect.poll(menu).toBe('Hello active');
  await render(visitor, { isLoaded: true, user: { id: 2 } });
  await visitor.seesNoTour();
  await expect.poll(menu).toBe('Hello new');
  await render(visitor, { isLoaded: true, user: { id: 1 }, locale: 'de' });
  await expect.poll(menu).toBe('Hallo active');
  await unmount(visitor);
  await visitor.seesNoTour();
  expect(visitor.consoleErrors).toEqual([]);
});
