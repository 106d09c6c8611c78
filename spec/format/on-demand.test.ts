import { expect, test } from '../support/test.js';
import { loadFormat } from './support.js';

const PAGE = '<button id="open" onclick="panel.hidden = false">Open</button><p id="panel" hidden>Panel</p>';

/** Each kind of code, by words that only it has, and a step that needs it. */
const CODE = { Markdown: 'TokenizerWithNoHtml', words: 'Weiter', prepare: 'keeps moving' };
const STEPS = {
  Markdown: { title: 'First', body: '**Bold**', bodyFormat: 'markdown' },
  words: { title: { de: 'First' } },
  prepare: {
    title: 'First',
    target: '#panel',
    wait: 200,
    ifMissing: 'center',
    prepare: [{ do: 'click', target: '#open' }],
  },
};
const KINDS = Object.keys(CODE);

const start = ({ page }, step, before = []) =>
  page.evaluate(
    ([first, earlier]) => {
      const options = Format.parseTour({ steps: [...earlier, first, { ...first, title: 'Second' }] });
      // As an app does that changes one word.
      window.tour = Footlight.createTour({ ...options, labels: { ...options.labels, back: 'Return' } });
      window.failures = [];
      tour.on('error', ({ error }) => failures.push(error.message));
      tour.start();
    },
    [step, before],
  );

const failures = ({ page }) => page.evaluate(() => failures);

const isComplete = {
  Markdown: async (visitor) => (await visitor.part('body').locator('strong').count()) === 1,
  words: async (visitor) => (await visitor.part('next').textContent()) === 'Weiter',
  prepare: (visitor) => visitor.page.isVisible('#panel'),
};

async function visitHolding(visit, kind) {
  const visitor = await visit(PAGE);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const fetched = await loadFormat(visitor, (script) => script.includes(CODE[kind]) && released);
  return { visitor, release, kinds: () => KINDS.filter((one) => fetched.join().includes(CODE[one])) };
}

test('a plain file fetches nothing', async ({ visit }) => {
  const { visitor, kinds } = await visitHolding(visit, 'words');
  await start(visitor, { title: { 'en-GB': 'First' }, actions: [{ do: 'press', key: 'Enter' }] });
  await visitor.sees('First');
  expect(kinds()).toEqual([]);
});

test.for(KINDS)('a file fetches %s alone, and its step waits for that', async (kind, { visit }) => {
  const { visitor, release, kinds } = await visitHolding(visit, kind);
  await start(visitor, STEPS[kind]);
  await expect.poll(() => visitor.state()).toMatchObject({ status: 'active' });
  await visitor.settled();
  expect(await visitor.part('title').count()).toBe(0);
  release();
  await visitor.sees('First');
  expect([await isComplete[kind](visitor), kinds(), await failures(visitor)]).toEqual([true, [kind], []]);
});

test.for(KINDS)(
  'when %s cannot be fetched, that is an error and the tour goes on',
  async (kind, { visit }) => {
    const visitor = await visit(PAGE);
    await loadFormat(visitor);
    await visitor.page.route('**/format/*.js', (route) => route.abort());
    await start(visitor, STEPS[kind]);
    await visitor.sees('First');
    expect(await failures(visitor)).toEqual([expect.stringMatching(`${kind}.* did not load`)]);
    if (kind === 'Markdown') expect(await visitor.part('body').textContent()).toBe('**Bold**');
    await visitor.press('Next');
    await visitor.sees('Second');
    await visitor.key('Escape');
    await visitor.seesNoTour();
  },
);

test.for(['Markdown', 'prepare'])('a person can leave while %s is awaited', async (kind, { visit }) => {
  const { visitor, release } = await visitHolding(visit, kind);
  await start(visitor, STEPS[kind], [{ title: 'Plain' }]);
  await visitor.sees('Plain');
  await visitor.press('Next');
  await visitor.click(visitor.part('waiting'));
  await visitor.seesNoTour();
  release();
  await visitor.settled();
  expect([await visitor.page.isVisible('#panel'), await failures(visitor)]).toEqual([false, []]);
});

test('a step shows without what does not come in time, and gains it when it comes', async ({ visit }) => {
  const { visitor, release } = await visitHolding(visit, 'words');
  await start(visitor, STEPS.words);
  await visitor.sees('First');
  expect(await failures(visitor)).toEqual([expect.stringContaining('took too long')]);
  release();
  await expect.poll(() => isComplete.words(visitor)).toBe(true);
});
