import { centre } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';

const MOTION = { reducedMotion: 'no-preference' };
const DIM = { x: 500, y: 660 };
const steps = ['one', 'two', 'middle', 'field'].map((id) => ({ target: `#${id}`, title: id }));

test('rapid Next and Back each count, and the hole ends on the last', async ({ visit }) => {
  const visitor = await visit('boxes.html', MOTION);
  await visitor.startTour({ steps });
  for (const side of ['Right', 'Right', 'Left', 'Right', 'Right', 'Left']) {
    await visitor.page.keyboard.press(`Arrow${side}`);
  }
  await visitor.sees('middle');
  await expectOnlyLit(visitor, '#middle');
});

test('a press that began on one step does not count for the next', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.startTour({ steps });
  await visitor.page.mouse.move(DIM.x, DIM.y);
  await visitor.page.mouse.down();
  await visitor.call('next');
  await visitor.page.mouse.up();
  await visitor.settled();
  expect(await visitor.title()).toBe('two');
});

test('a double click on the dim is one, even when the next hole opens under it', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.page.evaluate(() => two.addEventListener('click', () => notes.push('clicked')));
  await visitor.startTour({ steps, defaults: { hitTest: 'translucent' } });
  await visitor.click('#two', { clickCount: 2 });
  expect([await visitor.title(), await visitor.notes()]).toEqual(['two', []]);
});

test.for(['pointerdown', 'mousedown', 'click'])(
  'the %s that starts it is not a move',
  async (type, { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.createTour({ steps, defaults: { hitTest: 'translucent' } });
    await visitor.page.evaluate((type) => one.addEventListener(type, () => tour.start()), type);
    await visitor.click('#one');
    expect(await visitor.title()).toBe('one');
  },
);

test('the Enter that starts it, held down, is not a move', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.createTour({ steps });
  await visitor.page.evaluate(() => one.addEventListener('click', () => tour.start()));
  await visitor.page.focus('#one');
  for (let repeats = 0; repeats < 3; repeats++) await visitor.page.keyboard.down('Enter');
  await visitor.settled();
  expect(await visitor.title()).toBe('one');
});

test('a double click on Next submits a slow step once', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  const onLeave = () => new Promise((resolve) => notes.push(resolve));
  await visitor.startTour({ steps: [{ ...steps[0], onLeave }, ...steps.slice(1)] });
  const { x, y } = centre(await visitor.box(visitor.part('next')));
  await visitor.page.mouse.dblclick(x, y);
  expect(await visitor.page.evaluate(() => notes.map((resolve) => resolve()).length)).toBe(1);
  await visitor.sees('two');
});

test('a restart while waiting forgets the awaited target', async ({ visit }) => {
  const visitor = await visit('boxes.html', MOTION);
  await visitor.startTour({ steps: [steps[0], { target: '#late', title: 'late', wait: 60_000 }] });
  await visitor.press('Next');
  await visitor.page.evaluate(() => {
    tour.stop();
    tour.start();
    two.id = 'late';
  });
  await visitor.sees('one');
  await expectOnlyLit(visitor, '#one');
});

test('a second tour takes over, even from one whose hook hangs', async ({ visit }) => {
  const visitor = await visit('boxes.html', MOTION);
  await visitor.page.focus('#elsewhere');
  await visitor.startTour({ steps: [{ ...steps[0], onLeave: () => new Promise(() => {}) }, steps[2]] });
  await visitor.press('Next');
  await visitor.page.evaluate(() =>
    Footlight.createTour({ steps: [{ target: '#two', title: 'other' }] }).start(),
  );
  expect(await visitor.page.locator('footlight-tour').count()).toBe(1);
  await expectOnlyLit(visitor, '#two');
  await visitor.key('Escape');
  expect([(await visitor.state()).status, await visitor.focused()]).toEqual(['stopped', '#elsewhere']);
});
