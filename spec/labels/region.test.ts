import { click, playThrough } from '../demo/support.js';
import { expect, test } from '../support/test.js';

const canvas = (
  style = '',
) => `<body style="margin: 0"><canvas id="map" width="800" height="400" onclick="notes.push([event.offsetX, event.offsetY])"
  style="position: absolute; left: 100px; top: 100px; width: 400px; height: 200px; transform-origin: 0 0; ${style}"></canvas>`;
const region = { x: 40, y: '50%', width: '25%', height: 60 };
const stepsWith = (options) => [
  { target: '#map', title: 'Here', region, hole: { padding: 0, shape: 'rect' }, ...options },
  { title: 'End' },
];
const expectLit = (visitor, box) => expect.poll(() => visitor.litBounds()).toBeNear(box, 2);

test('a region is lit by pixels and percentages, and follows its target as that is scaled and resized', async ({
  visit,
}) => {
  const visitor = await visit(canvas());
  await visitor.startTour({ steps: stepsWith() });
  await expectLit(visitor, { x: 140, y: 200, width: 100, height: 60 });
  await visitor.page.evaluate("map.style.transform = 'scale(1.5)'");
  await expectLit(visitor, { x: 160, y: 250, width: 150, height: 90 });
  await visitor.page.evaluate("map.style.transform = ''; map.style.width = '800px'");
  await expectLit(visitor, { x: 140, y: 200, width: 200, height: 60 });
});

test('a region of a target that scrolls is scrolled to, follows the scroll, and is cut off at its edge', async ({
  visit,
}) => {
  const visitor =
    await visit(`<body style="margin: 0"><div id="map" style="margin: 100px; width: 400px; height: 300px; overflow: auto; scrollbar-width: none">
    <div style="width: 400px; height: 2000px"></div></div>`);
  await visitor.startTour({ steps: stepsWith({ region: { x: 50, y: 1500, width: 100, height: 100 } }) });
  await expectLit(visitor, { x: 150, y: 200, width: 100, height: 100 });
  await visitor.page.evaluate('map.scrollTop += 140');
  await expectLit(visitor, { x: 150, y: 100, width: 100, height: 60 });
});

test('the page scrolls to a region far down a tall target', async ({ visit }) => {
  const visitor = await visit(canvas('height: 3000px'));
  await visitor.startTour({ steps: stepsWith() });
  expect(await visitor.page.evaluate('scrollY')).toBe(100 + 1500 - 320);
});

test.for([true, false])(
  'with overlay %s, only a click in the region counts as one in the hole',
  async (overlay, { visit }) => {
    const visitor = await visit(canvas());
    await visitor.startTour({ steps: stepsWith({ hitTest: 'translucent', overlayClick: 'none', overlay }) });
    await visitor.click({ x: 450, y: 120 });
    expect([await visitor.title(), (await visitor.notes()).length]).toEqual(['Here', overlay ? 0 : 1]);
    await visitor.click({ x: 150, y: 210 });
    await visitor.sees('End');
    expect((await visitor.notes()).at(-1)).toEqual([50, 110]);
  },
);

test('a demo clicks in the middle of the region', async ({ visit }) => {
  const visitor = await visit(canvas());
  await playThrough(visitor, { steps: stepsWith({ actions: [click] }) });
  expect(await visitor.notes()).toEqual([[90, 130]]);
});

test('on a map that hides its spare tiles, a percentage is a share of what shows', async ({ visit }) => {
  const visitor =
    await visit(`<body style="margin: 0"><div id="map" style="margin: 100px; width: 400px; height: 200px; overflow: hidden">
    <div style="width: 2000px; height: 2000px"></div></div>`);
  await visitor.startTour({ steps: stepsWith() });
  await expectLit(visitor, { x: 140, y: 200, width: 100, height: 60 });
});
