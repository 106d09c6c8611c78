import { expect, test } from '../support/test.js';
import { toSource } from '../support/to-source.js';
import { violations } from './app.js';

const PAGE = `<main style="margin: 80px; display: flex; gap: 200px">
  <button id="export">Export</button><p id="total">Total</p><button id="share">Share</button></main>`;
const HINTS = [
  { id: 'export', target: '#export', title: '<img src=x> $&', body: '<b>CSV</b>' },
  { id: 'total', target: '#total', title: 'Total' },
  { id: 'share', target: '#share', title: 'Share', only: ['two'] },
];

async function showHints(visitor, hints = HINTS) {
  await visitor.createTour({ steps: [{ title: 'One' }, { id: 'two', title: 'Two' }] });
  await visitor.page.evaluate(
    `window.hints = Footlight.createHints({ id: 'tips', tour, hints: ${toSource(hints)} })`,
  );
  await visitor.settled();
}
const beacon = ({ page }, title) => page.getByRole('button', { name: `Hint: ${title}`, exact: true });
const count = ({ page }) => page.locator('footlight-hint button:visible').count();

async function expectOn(visitor, title, selector) {
  await beacon(visitor, title).waitFor();
  await visitor.settled();
  const [dot, target] = [await visitor.box(beacon(visitor, title)), await visitor.box(selector)];
  expect({ x: dot.x + dot.width / 2, y: dot.y + dot.height / 2 }).toBeNear({
    x: target.x + target.width,
    y: target.y,
  });
}

test('hints open a label or a subset, with no dim, and stay dismissed', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await showHints(visitor);
  await expectOn(visitor, HINTS[0].title, '#export');
  expect(await violations(visitor, 'footlight-hint')).toEqual([]);
  await visitor.click(beacon(visitor, HINTS[0].title));
  await visitor.sees(HINTS[0].title);
  expect(await visitor.part('body').textContent()).toBe('<b>CSV</b>');
  expect(await visitor.isLit({ x: 900, y: 600 })).toBe(true);
  await visitor.press('Got it');
  await visitor.click(beacon(visitor, 'Share'));
  await visitor.sees('Two');
  expect(await count(visitor), 'no beacon competes with a tour').toBe(0);
  await visitor.press('Done');
  await expect.poll(() => count(visitor)).toBe(1);

  await visitor.page.reload();
  await showHints(visitor);
  await expectOn(visitor, 'Total', '#total');
  expect(await count(visitor)).toBe(1);
  await visitor.page.evaluate('hints.reset()');
  await expect.poll(() => count(visitor)).toBe(3);
  await visitor.page.evaluate('hints.destroy()');
  expect(await visitor.page.locator('footlight-hint').count()).toBe(0);
});

test('hints stored in format 1 still open, and the keyboard works them', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.page.evaluate(`localStorage['footlight-hints:tips'] = '{"ticked":["export"],"format":1}'`);
  await showHints(visitor);
  expect(await count(visitor)).toBe(2);
  await visitor.page.focus('#share');
  await visitor.key('Tab');
  await visitor.key('Tab');
  await visitor.key('Shift+Tab');
  await visitor.key('Enter');
  await visitor.sees('Total');
  await visitor.key('Escape');
  await visitor.seesNoTour();
  expect(await visitor.focused()).toBe('#total');
  expect(await visitor.page.evaluate(`localStorage['footlight-hints:tips']`)).toBe(
    '{"ticked":["export","total"],"format":1}',
  );
});

test('a beacon follows its target in a scroller and a modal, and a broken one harms no other', async ({
  visit,
}) => {
  const visitor =
    await visit(`<div id="list" style="margin: 80px; height: 150px; width: 300px; overflow: auto">
      <button id="row" style="margin: 300px 20px">Row</button></div>
    <dialog id="modal" style="padding: 60px"><button id="inner">Inner</button></dialog>`);
  const { page } = visitor;
  await showHints(visitor, [
    { id: 'broken', target: () => undefined.element },
    { id: 'row', target: '#row', title: 'Row' },
    { id: 'inner', target: '#inner', title: 'Inner' },
  ]);
  expect(await count(visitor)).toBe(0);
  await page.evaluate('list.scrollTop = 250');
  await expectOn(visitor, 'Row', '#row');
  for (const _time of ['first', 'second']) {
    await page.evaluate('modal.close()');
    await beacon(visitor, 'Row').waitFor();
    await page.evaluate('modal.showModal()');
    await expectOn(visitor, 'Inner', '#inner');
    expect(await count(visitor)).toBe(1);
  }
  await visitor.click(beacon(visitor, 'Inner'));
  await visitor.sees('Inner');
  await visitor.press('Got it');
  expect(await page.evaluate('[modal.open, ...hints.dismissed]')).toEqual([true, 'inner']);
  expect(visitor.consoleErrors).toHaveLength(1);
});

test('a hint opened by keyboard leaves no tabindex on its target, and Tab goes on from there', async ({
  visit,
}) => {
  const visitor = await visit(PAGE);
  await showHints(visitor, [HINTS[1]]);
  await beacon(visitor, 'Total').focus();
  await visitor.key('Enter');
  await visitor.sees('Total');
  await visitor.key('Escape');
  await visitor.seesNoTour();
  await visitor.key('Tab');
  expect(await visitor.focused()).toBe('#share');
  await expect.poll(() => visitor.page.getAttribute('#total', 'tabindex')).toBeNull();
});

test('beacons keep their focus and their ripple while the page changes and others come and go', async ({
  visit,
}) => {
  const visitor = await visit(PAGE, { reducedMotion: 'no-preference' });
  await visitor.page.evaluate(
    `window.hints = Footlight.createHints({ hints: ${toSource(HINTS.slice(0, 2))} })`,
  );
  const total = beacon(visitor, 'Total');
  await total.focus();
  await total.evaluate((button) => {
    window.ripple = button.getAnimations({ subtree: true })[0];
  });
  for (const [isHidden, beacons] of [
    [true, 1],
    [false, 2],
  ]) {
    await visitor.page.evaluate(`document.getElementById('export').hidden = ${isHidden}`);
    await expect.poll(() => count(visitor)).toBe(beacons);
  }
  expect(await total.evaluate((button) => [button.matches(':focus'), ripple.playState])).toEqual([
    true,
    'running',
  ]);
  expect(await visitor.page.locator('footlight-hint').count(), 'they share one layer').toBe(1);
});

test("a beacon stands aside for a popover that covers its target's corner", async ({ visit }) => {
  const visitor = await visit(
    `${PAGE}<div popover style="margin: 0; inset: 30px auto auto 125px; width: 60px; height: 52px"></div>`,
  );
  await showHints(visitor);
  await expect.poll(() => count(visitor)).toBe(3);
  await visitor.page.evaluate('document.querySelector("body > [popover]").showPopover()');
  await expect.poll(() => count(visitor)).toBe(2);
  await visitor.key('Escape');
  await expectOn(visitor, HINTS[0].title, '#export');
});
