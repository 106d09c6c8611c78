import { violations } from '../onboarding/app.js';
import { centre, contains, overlaps } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { openEditor } from './support.js';

const APP = `<button id="left" style="position: fixed; left: 20px; top: 60px">Left</button>
  <input id="right" aria-label="Right" style="position: fixed; right: 20px; top: 140px">
  <p id="wide" style="position: fixed; inset: 190px 0 auto; height: 40px; margin: 0">Wide</p>`;
const STEPS = ['left', 'right', 'wide'].map((title) => ({ target: `#${title}`, title }));

async function open(visit, steps = STEPS) {
  const visitor = await visit(APP);
  await visitor.page.setViewportSize({ width: 800, height: 600 });
  return [visitor, await openEditor(visitor, { steps })];
}

test('the panel stays while the pointer is on it or down, and gives way once it has left', async ({
  visit,
}) => {
  const [visitor, author] = await open(visit);
  const { mouse } = visitor.page;
  await visitor.sees('left');
  const before = await visitor.box(author.panel);
  const { x, y } = centre(await visitor.box(author.rows().nth(1)));
  await mouse.move(x, y);
  await mouse.down();
  await visitor.sees('right');
  await mouse.move(x - 300, y + 5);
  await visitor.settled();
  expect(await visitor.box(author.panel)).toEqual(before);
  await mouse.move(x, y);
  await mouse.up();
  await visitor.settled();
  expect([await visitor.box(author.panel), await author.names()]).toEqual([
    before,
    ['left', 'right', 'wide'],
  ]);
  await mouse.move(400, 590);
  await expect
    .poll(async () => overlaps(await visitor.box(author.panel), await visitor.box('#right')))
    .toBe(false);
});

test("the panel moves off the app's focused field", async ({ visit }) => {
  const [visitor, author] = await open(visit);
  const hidesField = async () => overlaps(await visitor.box(author.panel), await visitor.box('#right'));
  expect(await hidesField()).toBe(true);
  await visitor.click('#left');
  await visitor.key('Tab');
  await expect.poll(hidesField).toBe(false);
});

test('keys reach the controls of a panel that is cut short, and each is in sight', async ({ visit }) => {
  const [visitor, author] = await open(visit, [STEPS[2]]);
  const focused = author.panel.locator(':focus');
  const isInSight = async () =>
    contains(await author.panel.locator('.main').boundingBox(), await focused.boundingBox());
  await author.button('Add step').focus();
  await visitor.sees('wide');
  expect((await visitor.box(author.panel)).height).toBeLessThan(360);
  const reached = [];
  while (!reached.includes('Label') && reached.length < 40) {
    await visitor.page.keyboard.press('Tab');
    const name = await focused.evaluate((one) => (one.labels?.[0] ?? one).textContent.replace(/\d set/, ''));
    expect(await isInSight(), name).toBe(true);
    if (/^(More|Text and picture)$/.test(name)) await visitor.page.keyboard.press('Enter');
    reached.push(name);
  }
  expect(reached).toEqual(expect.arrayContaining(['Title', 'Page', 'Picture or video', 'Label']));
});

test('Save stays under the pointer when it brings a notice', async ({ visit }) => {
  const [visitor, author] = await open(visit, []);
  const before = await visitor.box(author.button('Save'));
  await author.press('Save');
  await author.panel.getByText('A tour needs at least one step.').waitFor();
  expect(await visitor.box(author.button('Save'))).toEqual(before);
});

test('what More opens comes into sight', async ({ visit }) => {
  const [, author] = await open(visit);
  await author.press('More');
  const view = await author.panel.locator('.main').boundingBox();
  expect(contains(view, await author.button('Buttons').boundingBox())).toBe(true);
});

test.for(['light', 'dark'])(
  'the empty, recording and folded panels pass axe in %s',
  async (colorScheme, { visit }) => {
    const visitor = await visit(APP, { colorScheme });
    const author = await openEditor(visitor);
    for (const next of ['Record', 'Stop recording', 'Fold', 'Fold']) {
      expect(await violations(visitor, 'footlight-editor')).toEqual([]);
      await author.press(next);
    }
  },
);

test('a double click on Add step adds no stray step', async ({ visit }) => {
  const [visitor, author] = await open(visit, [{ title: 'One' }]);
  await visitor.page.evaluate("wide.style.cssText = 'position: fixed; inset: 0 0 0 200px'");
  await author.button('Add step').dblclick({ delay: 40 });
  await visitor.click('#left');
  expect((await author.savedSteps()).map(({ target }) => target)).toEqual([
    undefined,
    expect.arrayContaining(['#left']),
  ]);
});

test('F8 on a folded panel leads to a title that can be typed', async ({ visit }) => {
  const [visitor, author] = await open(visit, [{ title: 'One' }]);
  await author.press('Fold');
  await visitor.key('F8');
  await visitor.click('#left');
  await visitor.type('Two');
  expect(await author.names()).toEqual(['One', 'Two']);
});
