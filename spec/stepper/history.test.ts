import { expect, test } from '../support/test.js';
import { open, step, stepper } from './support.js';

const GUARDED = step('a') + step('b', '<input name="x" required>', 'optional') + step('c') + step('d');

async function openWithHistory(visit, attributes = '', steps = GUARDED) {
  const driver = await open(visit, stepper(attributes, steps), () => {
    a.parentNode.plugins = [Footlight.browserHistory()];
  });
  return {
    ...driver,
    async isAt(name) {
      await driver.isOn(name);
      await expect.poll(() => new URL(driver.page.url()).search).toBe(`?step=${name}`);
    },
    follow: (name) => driver.page.goto(new URL(`?step=${name}`, driver.page.url()).href),
  };
}

test('Back and Forward retrace steps, skips and jumps, and then leave the page', async ({ visit }) => {
  const { page, press, isAt, tab, states } = await openWithHistory(visit);
  await press('next');
  await press('skip');
  await isAt('c');
  await page.goBack();
  await isAt('b');
  await page.goForward();
  await isAt('c');
  expect(await states()).toEqual(['done', 'skipped', 'current', 'upcoming']);
  await press('back');
  await isAt('b');
  await press('back');
  await isAt('a');
  await tab('d').click();
  await page.goBack();
  await isAt('a');
  await page.goForward();
  await isAt('d');
  await page.goBack();
  await isAt('a');
  await page.goBack();
  expect(page.url()).toBe('about:blank');
});

test('a guard holds against Back and Forward, and the address is put right', async ({ visit }) => {
  const { page, press, isAt, part, host } = await openWithHistory(visit);
  await press('next');
  await page.fill('input', 'x');
  await press('next');
  await page.goBack();
  await isAt('b');
  await page.fill('input', '');
  await page.goForward();
  await part('error').waitFor();
  await isAt('b');
  await host.evaluate(({ wizard }) => wizard.enable('b', { back: false }));
  await page.goBack();
  await isAt('b');
  await host.evaluate(({ wizard }) => wizard.enable('b', { back: true }));
  await page.goBack();
  await isAt('a');
});

test('a deep link ends at the first guard', async ({ visit }) => {
  const free = await openWithHistory(visit);
  await free.follow('d');
  await free.isAt('b');
  await free.follow('nowhere');
  await free.isAt('a');
  const linear = await openWithHistory(visit, 'linear');
  await linear.follow('d');
  await linear.isAt('a');
});

test('after a reload, Back still goes one step back', async ({ visit }) => {
  const { page, press, isAt } = await openWithHistory(visit, 'persist="steps"');
  await press('next');
  await press('skip');
  await page.reload();
  await isAt('c');
  await page.goBack();
  await isAt('b');
});

const LINKS = '<a slot="bar" href="#terms">Terms</a><a slot="bar" href="#help">Help</a>';
const BUTTONS =
  '<button slot="bar" data-wizard="back">Back</button><button slot="bar" data-wizard="next">Next</button>';

/** Four free steps, with links to fragments. `go` clicks a link or a button, and `travel` uses the browser's own. */
async function openWithLinks(visit) {
  const driver = await openWithHistory(
    visit,
    '',
    ['a', 'b', 'c', 'd'].map((name) => step(name)).join('') + LINKS + BUTTONS,
  );
  const { page, isAt } = driver;
  return {
    ...driver,
    async go(...clicks) {
      for (const [text, name] of clicks.map((click) => click.split(' '))) {
        await page.locator('[slot=bar]', { hasText: text }).click();
        await isAt(name);
      }
    },
    async travel(way, ...names) {
      for (const name of names) {
        await page[way]();
        await isAt(name);
      }
    },
    async leavesByBack() {
      await page.goBack();
      expect(page.url()).toBe('about:blank');
    },
  };
}

test("the browser's buttons pass through the entries of fragment links", async ({ visit }) => {
  const { go, travel, leavesByBack } = await openWithLinks(visit);
  await go('Next b', 'Terms b', 'Terms b', 'Help b', 'Next c', 'Help c', 'Next d');
  await travel('goBack', 'c', 'b', 'b', 'b', 'a');
  await travel('goForward', 'b', 'b', 'b', 'c', 'd');
  await travel('goBack', 'c', 'b', 'b', 'b', 'a');
  await leavesByBack();
});

test("the stepper's Back finds its entry among those of fragments and of the app", async ({ visit }) => {
  const { go, travel, run, leavesByBack } = await openWithLinks(visit);
  await go('Next b', 'Terms b', 'Next c', 'Back b');
  await run(() => history.pushState(null, '', '#routed'));
  await go('Next c', 'Help c', 'Terms c', 'Back b', 'Back a');
  await travel('goForward', 'b');
  await travel('goBack', 'a');
  await leavesByBack();
});

test('a return to a lock takes back every entry since that step', async ({ visit }) => {
  const { go, travel, host, isAt, leavesByBack } = await openWithLinks(visit);
  await go('Next b', 'Next c', 'Terms c', 'Next d');
  await host.evaluate(({ wizard }) => wizard.enable('b', { next: false }));
  await isAt('b');
  await travel('goForward', 'b');
  await host.evaluate(({ wizard }) => wizard.enable('b', { next: true }));
  await travel('goForward', 'c');
  await travel('goBack', 'b', 'a');
  await leavesByBack();
});

test.for([
  ['a lock on a step that a jump passed', () => b.parentNode.wizard.enable('b', { next: false })],
  ['a step that fails at the end', () => Object.assign(b, { validate: () => 'No' }).parentNode.wizard.next()],
])('a return to %s leaves no entry behind', async ([, force], { visit }) => {
  const { tab, isAt, run, travel, leavesByBack } = await openWithLinks(visit);
  for (const name of ['c', 'd']) {
    await tab(name).click();
    await isAt(name);
  }
  await run(force);
  await isAt('b');
  await travel('goBack', 'a');
  await leavesByBack();
});

test("the browser's Back aborts a hook that its Forward began", async ({ visit }) => {
  const { go, travel, run, page, says } = await openWithLinks(visit);
  await go('Next b', 'Back a');
  await run(() => {
    a.validate = () => new Promise(() => {});
  });
  await page.goForward();
  await says('message', 'One moment…');
  await travel('goBack', 'a');
});

test.for([
  ['?q=a%20b&flag&ids=1,2', '?q=a%20b&flag&ids=1,2&step=b', '?q=a%20b&flag&ids=1,2'],
  ['?a=%7e+%E9&step=a&b[]=/x:y&&c=', '?a=%7e+%E9&step=b&b[]=/x:y&&c=', '?a=%7e+%E9&b[]=/x:y&&c='],
])('only its own parameter changes in %s', async ([query, onB, atEnd], { visit }) => {
  const { page, press, isOn, run } = await openWithHistory(visit, '', step('a') + step('b'));
  await page.goto(new URL(`${query}#top`, page.url()).href);
  await press('next');
  await isOn('b');
  expect(await run(() => location.search + location.hash)).toBe(`${onB}#top`);
  await press('next');
  await expect.poll(() => run(() => location.search)).toBe(atEnd);
});

test.for(["'list'", '0', '[1, 2]', 'new Date(5)'])(
  "the app's state %s stays as it is, and Back finds its entry",
  async (source, { visit }) => {
    const script = `() => {
    if (history.state === null) history.replaceState(${source}, '');
    a.parentNode.plugins = [Footlight.browserHistory()];
  }`;
    const { page, press, isOn, run } = await open(visit, stepper('persist="place"'), script);
    const state = await run(source);
    expect(await run(() => history.state)).toEqual(state);
    await press('next');
    await isOn('b');
    await page.reload();
    await isOn('b');
    await page.goBack();
    await isOn('a');
    expect(await run(() => history.state)).toEqual(state);
    await page.goForward();
    await isOn('b');
  },
);
