import { contains } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { eventually, expectSpotlight, gap, open, partOnScreen, TARGET } from './green-target.js';

const phone = (width, height) => ({ isMobile: true, hasTouch: true, viewport: { width, height } });
const LARGE_TEXT = '<style>html { font-size: 200% }</style>';
const GERMAN = {
  labels: { next: 'Weiter zum nächsten Schritt', back: 'Zurück zum vorigen Schritt' },
  steps: [
    { title: 'Willkommen' },
    {
      target: '.t',
      title: 'Benachrichtigungseinstellungsverwaltungsoberfläche',
      body: 'Hier legen Sie fest, worüber wir Sie benachrichtigen dürfen. '.repeat(14),
    },
    { title: 'Ende' },
  ],
};

/** The label and its buttons are on screen, a line of its text shows, and a finger can go on. */
async function expectUsable(visitor) {
  await eventually(visitor, async ({ label, screen }) => {
    expect(contains(screen, label), 'the label is on screen').toBe(true);
    for (const name of ['back', 'next', 'close']) {
      expect(contains(label, await partOnScreen(visitor, name)), `${name} is in the label`).toBe(true);
    }
    const line = await visitor
      .part('title')
      .evaluate((title) => Number.parseFloat(getComputedStyle(title).lineHeight));
    expect((await partOnScreen(visitor, 'text')).height).toBeGreaterThan(line);
  });
  await visitor.tap(await partOnScreen(visitor, 'next'));
  await visitor.sees('Ende');
}

async function germanTour(visit, html, screen) {
  const visitor = await open(visit, html, screen);
  await visitor.startTour(GERMAN, { from: 1 });
  return visitor;
}

test.for([
  ['a small phone', gap(260) + TARGET, phone(320, 568)],
  ['a phone on its side', gap(140) + TARGET, phone(568, 320)],
  ['a phone at 200% text', LARGE_TEXT + gap(60) + TARGET, phone(390, 844)],
])('long text keeps off the target on %s', async ([, html, screen], { visit }) => {
  const visitor = await germanTour(visit, html, screen);
  await expectSpotlight(visitor);
  await expectUsable(visitor);
});

test.for([
  [
    'a target larger than the screen',
    `${gap(900)}<div class="t" style="margin: 0; width: auto; height: 2000px"></div>`,
    phone(320, 568),
  ],
  ['200% text on a small phone', LARGE_TEXT + gap(260) + TARGET, phone(320, 568)],
  ['200% text on a phone on its side', LARGE_TEXT + gap(140) + TARGET, phone(568, 320)],
  [
    'a page wider than the phone',
    `<div style="width: 900px; padding: 200px 0 900px 600px">${TARGET}</div>`,
    phone(320, 568),
  ],
])('the label stays usable with %s', async ([, html, screen], { visit }) => {
  await expectUsable(await germanTour(visit, html, screen));
});

test('a target half way down the screen is not hidden by a label that a scroll would make room for', async ({
  visit,
}) => {
  const visitor = await germanTour(
    visit,
    `${gap(900)}<div class="t" style="height: 300px"></div>${gap(900)}`,
    phone(320, 568),
  );
  await expectSpotlight(visitor, { width: 100, height: 300 });
});

test('long text scrolls to its end', async ({ visit }) => {
  const visitor = await germanTour(visit, gap(60) + TARGET, { viewport: { width: 320, height: 568 } });
  const hidden = () =>
    visitor.part('text').evaluate((text) => text.scrollHeight - text.scrollTop - text.clientHeight);
  expect(await hidden()).toBeGreaterThan(50);
  await visitor.part('text').hover();
  await visitor.page.mouse.wheel(0, 3000);
  await expect.poll(hidden).toBeLessThan(2);
});

test('turning the phone keeps the target in sight', async ({ visit }) => {
  const visitor = await germanTour(visit, gap(480) + TARGET + gap(900), phone(320, 568));
  await visitor.page.setViewportSize({ width: 568, height: 320 });
  await expectSpotlight(visitor);
  await expectUsable(visitor);
});
