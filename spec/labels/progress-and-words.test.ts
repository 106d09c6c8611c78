import { parseTour } from '../../lib/format/index.js';
import * as locales from '../../lib/locales/index.js';
import { DEFAULT_LABELS as stepperWords } from '../../lib/stepper/context.js';
import { labelsOf } from '../../lib/tour/steps.js';
import { wordsShownBy } from '../format/support.js';
import { contains } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { PAGE, visitFull } from './support.js';

const ACCENT = [85, 72, 232];
const stepsOf = (length) => Array.from({ length }, (_, at) => ({ title: `Step ${at}` }));

test.for([
  [5, 1, 5, 1],
  [40, 0, 9, 0],
  [40, 20, 9, 4],
  [40, 39, 9, 8],
])(
  'of %i steps, step %i shows %i dots with dot %i lit, on one row with the buttons',
  async ([count, from, shown, lit], { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps: stepsOf(count), defaults: { progress: 'dots' } }, { from });
    const picture = await visitor.look();
    const dots = await Promise.all((await visitor.part('dot').all()).map((dot) => visitor.box(dot)));
    expect(dots.map((dot) => `${picture.colour(dot)}` === `${ACCENT}`)).toEqual(
      Array.from({ length: shown }, (_, at) => at === lit),
    );
    const next = await visitor.box(visitor.part('next'));
    expect(dots.every((dot) => contains({ ...next, x: 0, width: next.x }, dot))).toBe(true);
    await visitor.page.getByRole('progressbar', { name: `${from + 1} of ${count}` }).waitFor();
  },
);

test.for(['ltr', 'rtl'])('a bar fills from the start of the line, %s', async (direction, { visit }) => {
  const visitor = await visit(`<script>document.dir = '${direction}'</script>`);
  await visitor.startTour({ steps: stepsOf(40), defaults: { progress: 'bar' } }, { from: 9 });
  const [picture, bar] = [await visitor.look(), await visitor.box(visitor.part('bar'))];
  const isFilled = (share) =>
    `${picture.colour({ x: bar.x + bar.width * (direction === 'rtl' ? 1 - share : share), y: bar.y + 3 })}` ===
    `${ACCENT}`;
  expect([0.1, 0.2, 0.3, 0.9].map(isFilled)).toEqual([true, true, false, false]);
});

test("a step's words win over the defaults', and those over the tour's", async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({
    labels: { next: 'On', back: 'Return', done: 'End' },
    defaults: { labels: { progress: '{current}/{total}' } },
    steps: [{ title: 'One', labels: { next: '<Go>' } }, { title: 'Two' }, { title: 'Three' }],
  });
  expect(await visitor.part('footer').innerText()).toMatch(/^1\/3\s+<Go>$/);
  await visitor.press('<Go>');
  expect(await visitor.part('footer').innerText()).toMatch(/^2\/3\s+Return\s+On$/);
});

describe('locales', () => {
  const shapeOf = (locale) =>
    Object.entries(locale).map(([feature, words]) => [
      feature,
      Object.entries(words).map(([name, text]) => [name, !!text, text.match(/{\w+}/g)?.sort()]),
    ]);

  test.for(Object.entries(locales))('%s has every word, with the same placeholders', ([, locale]) => {
    expect(shapeOf(locale)).toEqual(shapeOf(locales.en));
  });

  test('the English one has the words that a tour and a stepper use by themselves', () => {
    expect(locales.en.tour).toEqual(labelsOf({}));
    expect(locales.en.stepper).toEqual(stepperWords);
  });

  test('words reach a tour, hints, a checklist and a stepper', async ({ visit }) => {
    const visitor = await visitFull(
      visit,
      `${PAGE}<footlight-stepper><footlight-step heading="A"></footlight-step><footlight-step heading="B"></footlight-step></footlight-stepper>`,
    );
    const { page } = visitor;
    await page.evaluate(() => {
      const { he } = Footlight.locales;
      window.tour = Footlight.createTour({ steps: [{ id: 'a', title: 'A' }], labels: he.tour });
      Footlight.createHints({ hints: [{ id: 'h', target: '#box', title: 'H' }], labels: he.hints });
      Footlight.createChecklist({
        tour,
        tasks: [{ id: 't', title: 'T', only: ['a'] }],
        labels: he.checklist,
      });
      document.querySelector('footlight-stepper').labels = he.stepper;
    });
    for (const name of ['טיפ: H', 'הבא']) await page.getByRole('button', { name }).waitFor();
    await page.getByText('צעדים ראשונים').waitFor();
    await visitor.call('start');
    await visitor.press('סיום');
    await visitor.seesNoTour();
  });

  test.for([
    [{ title: { en: 'Hi', de: 'Hallo' } }, 'de-AT', {}, 'Weiter'],
    [{ title: { en: 'Hi', fr: 'Salut' } }, 'de', {}, undefined],
    [{ title: { fr: 'Salut', en: 'Hi' } }, 'de', {}, 'Suivant'],
    [{ title: { 'zh-Hant': '嗨', 'zh-Hans': '嗨' } }, 'zh-TW', {}, '下一步'],
    [{ title: 'Olá' }, 'pt-BR', {}, 'Avançar'],
    [{ title: 'Hi' }, 'de', { fallbackLocale: 'en' }, undefined],
    [{ title: 'Sawubona' }, 'zu', {}, undefined],
    [{ title: 'Hallo' }, 'de', { labels: { next: 'Los' } }, 'Los'],
  ])('a file with %j, read in %s with %j, has the word %s', async ([step, locale, more, next]) => {
    expect((await wordsShownBy(parseTour({ steps: [step], ...more }, { locale }))).next).toBe(next ?? 'Next');
  });
});

test('dots stay inside a narrow label', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({ steps: stepsOf(12), defaults: { progress: 'dots', label: { width: 160 } } });
  const label = await visitor.box(visitor.part('label'));
  for (const dot of await visitor.part('dot').all())
    expect(contains(label, await visitor.box(dot))).toBe(true);
});
