import { expect, test } from '../support/test.js';
import { expectSpotlight, gap, TARGET, tourOf } from './green-target.js';

const LOUD = 'right: 40px; top: 40px; width: 120px; height: 90px; background: #f00; z-index: 2147483647';

test.for([
  ['a widget at the highest z-index', `${gap(100)}${TARGET}<div style="position: fixed; ${LOUD}"></div>`],
  [
    'nested stacking contexts',
    `${gap(100)}<div style="position: relative; z-index: -1; isolation: isolate">
      <div style="filter: blur(0); will-change: transform"><div style="contain: layout">${TARGET}</div></div>
    </div><div style="position: absolute; ${LOUD}"></div>`,
  ],
  [
    'a body that is a stacking context, under a widget outside it',
    `<style>body { position: relative; z-index: 0; transform: translateZ(0) }
      html::after { content: ""; position: fixed; ${LOUD} }</style>${gap(100)}${TARGET}`,
  ],
  [
    'a toast in the top layer',
    `${gap(100)}${TARGET}<div id="toast" popover="manual" style="inset: auto; ${LOUD}"></div>
    <script>toast.showPopover()</script>`,
  ],
  [
    'a fixed panel behind a target that takes no clicks',
    `<div style="position: fixed; inset: 0 auto 0 0; width: 300px; background: #fee"></div>${gap(100)}
    <div style="position: relative"><div class="t" style="pointer-events: none"></div></div>`,
  ],
])('all but the hole is dim with %s', async ([, html], { visit }) => {
  await expectSpotlight(await tourOf(visit, html));
});

test('the highest widget takes no click, and the page keeps its own stacking', async ({ visit }) => {
  const visitor = await tourOf(
    visit,
    `${gap(100)}${TARGET}<button id="loud" onclick="notes.push('loud')" style="position: fixed; ${LOUD}"></button>
    <div id="badge" style="position: absolute; left: 70px; top: 110px; width: 20px; height: 20px; background: #00f"></div>`,
  );
  expect((await visitor.look()).colour(await visitor.box('#badge'))).toEqual([0, 0, 255]);
  await visitor.click('#loud');
  await visitor.sees('After');
  expect(await visitor.notes()).toEqual([]);
});
