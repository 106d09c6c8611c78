import { expect, test } from '../support/test.js';
import {
  eventually,
  expectSpotlight,
  frame,
  gap,
  open,
  shadow,
  start,
  TARGET,
  tourOf,
} from './green-target.js';

const BAR = 'left: 0; right: 0; height: 80px; background: #f00; z-index: 1';
const header = (position) => `<header style="position: ${position}; top: 0; ${BAR}"></header>`;
const LONG = gap(600) + TARGET + gap(900);
const pane = (html) => `<div id="pane" style="height: 400px; overflow: auto">${html}</div>`;

// Each has a bar over the top 80 pixels; then what scrolls, and the target.
const HEADERS = [
  ['a fixed header', header('fixed') + LONG],
  ['a sticky header', header('sticky') + LONG],
  ['a header in a component', shadow(shadow(header('fixed'))) + LONG],
  ['the header of a layout component that slots the page', shadow(`${header('sticky')}<slot></slot>`, LONG)],
  [
    'a banner in a see-through layer',
    `<div style="position: fixed; inset: 0; pointer-events: none"><div style="${BAR}; pointer-events: auto"></div></div>${LONG}`,
  ],
  [
    'a header that hangs out of a flat sticky box',
    `<div style="position: sticky; top: 0; height: 0"><div style="${BAR}"></div></div>${LONG}`,
  ],
  ['a header laid over a scroller', header('absolute') + pane(LONG), 'pane'],
  [
    'the sticky head of a table in a scroller',
    pane(`<table style="border-spacing: 0; width: 100%"><thead><tr><th style="position: sticky; top: 0; padding: 0; ${BAR}"></th></tr></thead>
      <tbody><tr><td>${LONG}</td></tr></tbody></table>`),
    'pane',
  ],
  [
    'a header over a frame',
    header('fixed') + frame(LONG, 'border: 0; width: 500px; height: 1600px'),
    undefined,
    'iframe >>> .t',
  ],
];

test.for(HEADERS)(
  'a target comes clear of %s, which is never lit',
  async ([, html, scroller = 'document.scrollingElement', target], { visit }) => {
    const visitor = await open(visit, html);
    const scrollTargetTo = async (y) => {
      const box = await visitor.box(visitor.page.frames().at(-1).locator('.t'));
      await visitor.page.evaluate(`${scroller}.scrollBy(0, ${box.y - y})`);
    };
    await scrollTargetTo(20);
    await start(visitor, target);
    await expectSpotlight(visitor);
    await scrollTargetTo(65);
    await expectSpotlight(visitor, { width: 100, height: 25 }, { cut: 'top' });
    await scrollTargetTo(20);
    await eventually(visitor, ({ lit }) => expect(lit).toBeUndefined());
  },
);

test.for([
  [
    'a fixed footer',
    `${gap(420)}${TARGET}${gap(900)}<footer style="position: fixed; bottom: 0; ${BAR}"></footer>`,
  ],
  [
    'a banner over the lower half',
    `${gap(900)}${TARGET}${gap(900)}<footer style="position: fixed; bottom: 0; ${BAR}; height: 280px"></footer>`,
  ],
  [
    'two stacked headers',
    `${header('fixed')}<nav style="position: fixed; top: 80px; ${BAR}; height: 190px"></nav>${LONG}`,
  ],
  [
    'a frozen column',
    `${gap(60)}<div style="display: flex; width: 500px; padding: 20px 0; overflow: auto"><div style="position: sticky; ${BAR}; flex: 0 0 260px"></div>
    <div style="flex: 0 0 700px"></div>${TARGET}<div style="flex: 0 0 700px"></div></div>`,
  ],
])('a target comes clear of %s', async ([, html], { visit }) => {
  await expectSpotlight(await tourOf(visit, html));
});

test('a target in the header is not covered by it, and scrolls nothing', async ({ visit }) => {
  const visitor = await open(
    visit,
    `${gap(100)}<header style="position: sticky; top: 0; ${BAR}">${gap(20)}${TARGET}</header>${gap(2000)}`,
  );
  await visitor.page.evaluate('scrollTo(0, 700)');
  await start(visitor);
  await expectSpotlight(visitor);
  expect(await visitor.page.evaluate('scrollY')).toBe(700);
});

test('a floating button over the edge of a target takes nothing from its hole', async ({ visit }) => {
  const visitor = await tourOf(
    visit,
    `${gap(40)}<div class="t" style="width: 400px; height: 200px"></div>
    <div style="position: fixed; left: 240px; top: 205px; width: 40px; height: 40px; background: #f00"></div>`,
  );
  await expectSpotlight(visitor, { width: 400, height: 200 });
});

test.for([3, 10, 37])(
  'a sticky bar is never lit during an unbroken scroll of %i px a frame',
  async (speed, { visit }) => {
    const visitor = await visit(`<body style="margin: 0; height: 3000px">
    <header style="position: sticky; top: 0; height: 100px; background: #eee"></header>
    <p id="target" style="margin: 100px 300px; height: 300px">Target</p>`);
    await visitor.startTour({
      steps: [{ target: '#target', title: 'Target', hitTest: 'defer', label: { placement: 'right' } }],
    });
    // The layer that takes clicks has the dim's shape, so a hit test tells on each frame what is lit.
    const litAt = await visitor.page.evaluate(async (speed) => {
      const frames = [];
      for (let top = 0; top < 280; top += speed) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        if (document.elementFromPoint(400, 85).localName === 'header') frames.push(scrollY);
        scrollTo(0, top);
      }
      return frames;
    }, speed);
    expect(litAt).toEqual([]);
    expect(await visitor.isLit({ x: 400, y: 150 })).toBe(true);
  },
);
