import { contains, overlaps } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { STEPS } from './steps.js';

const BUTTONS = ['back', 'skip', 'next', 'close'];
const PHONE = { width: 320, height: 640 };

test.for(['light', 'dark'])(
  '%s forced colours keep the hole, the label and its buttons in sight',
  async (colorScheme, { visit }) => {
    const visitor = await visit('boxes.html', { forcedColors: 'active', colorScheme });
    await visitor.startTour({ steps: STEPS }, { from: 1 });
    const picture = await visitor.look();
    const contrastAlong = ({ x, y, width, height }) => {
      const row = Array.from({ length: width }, (_, at) =>
        Math.max(...picture.colour({ x: x + at, y: y + height / 2 })),
      );
      return Math.max(...row) - Math.min(...row);
    };
    expect(contrastAlong({ x: 80, y: 130, width: 18, height: 0 }), "the hole's edge").toBeGreaterThan(100);
    for (const name of ['title', ...BUTTONS]) {
      expect(contrastAlong(await visitor.box(visitor.part(name))), name).toBeGreaterThan(100);
    }
  },
);

test.for([
  ['reduce', false],
  ['no-preference', true],
])('with reduced motion set to %s, something moves: %s', async ([reducedMotion, moves], { visit }) => {
  const visitor = await visit('boxes.html', { reducedMotion });
  await visitor.createTour({ steps: STEPS });
  await visitor.page.evaluate(() =>
    tour.on('show', () =>
      notes.push(document.querySelector('footlight-tour').shadowRoot.getAnimations().length > 0),
    ),
  );
  await visitor.call('start');
  for (const { title } of STEPS) {
    await visitor.sees(title);
    await visitor.call('next');
  }
  expect(await visitor.notes()).toEqual([moves, moves, moves]);
});

test('text at 200% doubles, and the label and its buttons stay on a phone screen', async ({ visit }) => {
  const visitor = await visit('boxes.html', { viewport: PHONE });
  await visitor.startTour({ steps: STEPS }, { from: 1 });
  const lineHeight = async () => (await visitor.box(visitor.part('title'))).height;
  const before = await lineHeight();
  await visitor.page.addStyleTag({ content: 'html { font-size: 200% }' });
  await expect.poll(lineHeight).toBeCloseTo(2 * before, 0);
  await visitor.settled();
  const label = await visitor.box(visitor.part('label'));
  expect(contains({ x: 0, y: 0, ...PHONE }, label)).toBe(true);
  expect(overlaps(label, await visitor.box('#one'))).toBe(false);
  for (const name of BUTTONS) expect(contains(label, await visitor.box(visitor.part(name))), name).toBe(true);
  await visitor.press('Next');
  await visitor.sees('The end');
});

test('on a touch screen each button is 44 px each way', async ({ visit }) => {
  const visitor = await visit('boxes.html', { hasTouch: true, viewport: PHONE });
  await visitor.startTour({ steps: STEPS }, { from: 1 });
  for (const name of BUTTONS) {
    const { width, height } = await visitor.box(visitor.part(name));
    expect(Math.min(width, height), name).toBeGreaterThanOrEqual(44);
  }
});
