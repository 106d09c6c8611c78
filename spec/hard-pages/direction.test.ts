import { centre } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { expectSpotlight, frame, gap, open, partOnScreen, SCREEN, TARGET, tourOf } from './green-target.js';

const RTL = '<script>document.documentElement.dir = "rtl"</script>';
const WIDE = '<div style="flex: 0 0 900px"></div>';
const strip = (html) =>
  `<div style="display: flex; margin: 40px; padding: 30px 0; overflow: auto">${html}</div>`;
const STEPS = ['واحد', 'اثنان', 'ثلاثة'].map((title) => ({ target: '.t', title }));

test.for([
  ['the root', RTL + gap(60) + TARGET],
  ['the body, by CSS', `<style>body { direction: rtl }</style>${gap(60)}${TARGET}`],
  ["the app's own element", `<main dir="rtl">${gap(60)}${TARGET}</main>`],
])('layout and arrow keys mirror when %s is right-to-left', async ([, html], { visit }) => {
  const visitor = await open(visit, html);
  await visitor.startTour({ steps: STEPS }, { from: 1 });
  await expectSpotlight(visitor);
  const [label, back, next, close] = await Promise.all(
    ['label', 'back', 'next', 'close'].map((name) => partOnScreen(visitor, name)),
  );
  expect(next.x).toBeLessThan(back.x);
  expect(close.x).toBeLessThan(centre(label).x);
  await visitor.key('ArrowLeft');
  await visitor.sees('ثلاثة');
  await visitor.key('ArrowRight');
  await visitor.sees('اثنان');
});

test.for([
  ['a strip', RTL + strip(WIDE + TARGET + WIDE)],
  [
    'a page that scrolls sideways',
    `${RTL}${gap(60)}<div style="display: flex">${WIDE}${TARGET}${WIDE}</div>`,
  ],
  [
    'a scroller with its scrollbar on the left',
    `${RTL}<div style="margin: 40px; height: 200px; overflow: auto">${gap(900)}${TARGET}${gap(900)}</div>`,
  ],
  [
    'a frame with its scrollbar on the left',
    frame(RTL + gap(900) + TARGET + gap(900), 'margin: 40px'),
    'iframe >>> .t',
  ],
  [
    'a page with a twin far to the right',
    `${RTL}<div class="t" style="position: absolute; right: -9999px"></div>${gap(60)}${TARGET}`,
  ],
  [
    'a page of vertical text',
    `<style>html { writing-mode: vertical-rl }</style><div style="width: 1500px"></div><div style="padding: 60px">${TARGET}</div><div style="width: 900px"></div>`,
  ],
])('the hole is on a target in %s', async ([, html, target], { visit }) => {
  await expectSpotlight(await tourOf(visit, html, target));
});

test('a target wider than its strip is shown from its right end', async ({ visit }) => {
  const visitor = await tourOf(
    visit,
    RTL + strip(`${WIDE}<div class="t" style="width: 2000px"></div>${WIDE}`),
  );
  const { x, width } = await visitor.box('.t');
  expect({ right: x + width }).toBeNear({ right: SCREEN.width - 40 });
});
