import { expect, test } from '../support/test.js';
import { eventually, expectSpotlight, gap, open, TARGET, tourOf, wheel } from './green-target.js';

const scroller = (html, style = '', id = 'pane') =>
  `<div id="${id}" style="margin: 30px; width: 400px; height: 200px; overflow: auto; ${style}">${html}</div>`;
const LONG = gap(900) + TARGET + gap(900);
const WIDE = '<div style="width: 900px; flex: none"></div>';

test.for([
  [
    'nested scrollers',
    gap(800) +
      scroller(gap(600) + scroller(LONG, 'width: 300px; height: 120px', 'inner') + gap(600)) +
      gap(800),
  ],
  ['a smooth scroller', scroller(LONG, 'scroll-behavior: smooth')],
  [
    'a body that scrolls',
    `<style>html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }</style>${LONG}`,
  ],
  ['a chat that runs upwards', scroller(LONG, 'display: flex; flex-direction: column-reverse')],
  [
    'a strip that runs backwards',
    scroller(WIDE + TARGET + WIDE, 'display: flex; flex-direction: row-reverse; padding-top: 30px'),
  ],
  [
    'a carousel that snaps',
    scroller(
      `<style>#pane > div { flex: 0 0 100%; scroll-snap-align: start }</style><div></div><div></div><div>${gap(40)}${TARGET}</div><div></div>`,
      'display: flex; scroll-snap-type: x mandatory',
    ),
  ],
  [
    'a list whose items are transformed',
    scroller(
      `<div style="height: 9000px; position: relative; contain: strict"><div style="position: absolute; transform: translateY(5000px)">${TARGET}</div></div>`,
    ),
  ],
  ['a scroller taller than the window', scroller(LONG, 'height: 1200px') + gap(500)],
  ['a page with no doctype to speak of', `<!doctype quirks>${LONG}`],
  ['a page that is locked against scrolling', `<style>body { overflow: hidden }</style>${LONG}`],
  ['a wrapper that hides it', scroller(LONG, 'overflow: hidden')],
  [
    'sections that render on approach',
    `<style>section { content-visibility: auto; contain-intrinsic-size: 100px }</style>${`<section>${gap(700)}</section>`.repeat(20)}<section>${LONG}</section>`,
  ],
  [
    'a scroller that it is positioned out of',
    scroller(`<div style="position: absolute; top: 300px">${TARGET}</div>`),
  ],
])('a target is shown in %s', async ([, html], { visit }) => {
  await expectSpotlight(await tourOf(visit, html));
});

test('a target larger than its scroller is lit where it shows', async ({ visit }) => {
  const visitor = await tourOf(visit, scroller(`${gap(600)}<div class="t" style="height: 900px"></div>`));
  await expectSpotlight(visitor, { width: 100, height: 200 }, { cut: 'bottom' });
  await visitor.page.evaluate('pane.scrollBy(0, 300)');
  await expectSpotlight(visitor, { width: 100, height: 200 }, { cut: 'top bottom' });
});

test('paint containment cuts the hole as it cuts the target', async ({ visit }) => {
  const visitor = await tourOf(visit, scroller(gap(175) + TARGET, 'overflow: visible; contain: paint'));
  await expectSpotlight(visitor, { width: 100, height: 25 }, { cut: 'bottom' });
});

test('a wrapper that need not move stays where it is', async ({ visit }) => {
  const visitor = await tourOf(
    visit,
    scroller(gap(20) + scroller(LONG, 'width: 300px', 'inner') + gap(500), 'overflow: hidden'),
  );
  await expectSpotlight(visitor);
  expect(await visitor.page.evaluate('[pane.scrollTop, pane.scrollLeft, scrollY]')).toEqual([0, 0, 0]);
});

test('the hole follows the wheel, shrinks at the edge, and closes beyond it', async ({ visit }) => {
  const visitor = await tourOf(visit, scroller(gap(60) + TARGET + gap(900)));
  await wheel(visitor, { x: 390, y: 40 }, 75, 'pane.scrollTop');
  await expectSpotlight(visitor, { width: 100, height: 25 }, { cut: 'top' });
  await wheel(visitor, { x: 390, y: 40 }, 200, 'pane.scrollTop');
  await eventually(visitor, ({ lit }) => expect(lit).toBeUndefined());
  expect(await visitor.title()).toBe('Here');
});

test("AG Grid's virtual row is shown, lost when scrolled far away, and found again", async ({ visit }) => {
  const visitor = await open(
    visit,
    `<script src="/node_modules/ag-grid-community/dist/ag-grid-community.min.js"></script>
    <div id="grid" style="margin: 20px; height: 300px"></div>
    <script>
      window.api = agGrid.createGrid(grid, {
        columnDefs: [{ field: 'id', pinned: 'left' }, { width: 260, cellRenderer: ({ data }) => data.id === 12 ? '<div class="t" style="height: 20px; margin: 10px"></div>' : '' }],
        rowData: Array.from({ length: 2000 }, (_, id) => ({ id })),
      });
    </script>`,
  );
  await visitor.page.locator('.t').waitFor();
  await visitor.startTour({ steps: [{ target: '.t', title: 'Row', wait: 60_000 }] });
  await expectSpotlight(visitor, { width: 100, height: 20 });
  await visitor.page.evaluate(() => api.ensureIndexVisible(1500));
  await visitor.page.locator('.t').waitFor({ state: 'detached' });
  await eventually(visitor, ({ lit }) => expect(lit).toBeUndefined());
  await visitor.page.evaluate(() => api.ensureIndexVisible(12, 'middle'));
  await expectSpotlight(visitor, { width: 100, height: 20 });
});
