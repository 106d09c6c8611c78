import { contains, overlaps } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import {
  eventually,
  expectSpotlight,
  frame,
  gap,
  open,
  start,
  survey,
  TARGET,
  tourOf,
  wheel,
} from './green-target.js';

const LONG = gap(900) + TARGET + gap(900);
const scaled = (style, html) => `<div style="transform-origin: 0 0; width: 300px; ${style}">${html}</div>`;
const pane = `<div style="height: 140px; overflow: auto; border: 6px solid #ccc">${LONG}</div>`;
const framed = frame(LONG, 'border: 6px solid #ccc; padding: 4px');

test.for([
  ['a transformed ancestor', scaled('transform: translate(30px, 70px) scale(1.5)', TARGET), 1.5],
  ['a transformed body', `<style>body { transform: scale(0.5); transform-origin: 0 0 }</style>${LONG}`, 0.5],
  ['a transformed root', `<style>html { transform: scale(0.8); transform-origin: 0 0 }</style>${LONG}`, 0.8],
  ['a zoomed root that scrolls', `<style>html { zoom: 1.5 }</style>${LONG}`, 1.5],
  ['a shrunken root that scrolls', `<style>html { zoom: 0.7 }</style>${LONG}`, 0.7],
  ['zoom within zoom', `<style>body { zoom: 1.25 }</style>${scaled('zoom: 1.2', pane)}`, 1.5],
  ['a scroller in a scaled parent', scaled('scale: 1.5', pane), 1.5],
  [
    'a frame in a scaled parent',
    scaled('transform: translate(40px, 40px) scale(0.6)', framed),
    0.6,
    'iframe >>> .t',
  ],
  ['a frame in a zoomed root', `<style>html { zoom: 1.5 }</style>${framed}`, 1.5, 'iframe >>> .t'],
  ['a zoomed root in a frame', frame(`<style>html { zoom: 1.5 }</style>${LONG}`), 1.5, 'iframe >>> .t'],
  [
    'a scrollbar gutter on both sides',
    `<style>html { scrollbar-gutter: stable both-edges }</style>${LONG}`,
    1,
  ],
  [
    'a scaled strip that is scrolled past the target',
    scaled(
      'scale: 2',
      `<div id="strip" style="display: flex; padding: 20px 0; overflow: auto">${TARGET}<div style="flex: 0 0 2000px"></div></div><script>strip.scrollLeft = 1500</script>`,
    ),
    2,
  ],
])('hole, label and arrow are exact in %s', async ([, html, scale, target], { visit }) => {
  await expectSpotlight(await tourOf(visit, html, target), { width: 100 * scale, height: 40 * scale });
});

test('under a zoomed root the hole follows the wheel, and takes a click', async ({ visit }) => {
  const visitor = await tourOf(visit, `<style>html { zoom: 1.5 }</style>${LONG}`);
  await wheel(visitor, { x: 600, y: 20 }, 100);
  await expectSpotlight(visitor, { width: 150, height: 60 });
  await visitor.click((await survey(visitor)).green);
  await visitor.sees('After');
});

test('a turned target is lit to its corners', async ({ visit }) => {
  const visitor = await tourOf(visit, `${gap(100)}<div class="t" style="rotate: 90deg"></div>`);
  await expectSpotlight(visitor, { width: 40, height: 100 });
});

async function pinch(visitor, pageScaleFactor) {
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  await devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor });
  await expect.poll(() => visitor.page.evaluate('visualViewport.scale')).toBe(pageScaleFactor);
}

const PHONE = { isMobile: true, hasTouch: true, viewport: { width: 600, height: 800 } };

test('a pinch during a step keeps the label on screen', async ({ visit }) => {
  const visitor = await tourOf(visit, gap(60) + TARGET, '.t', PHONE);
  await pinch(visitor, 2);
  await expectSpotlight(visitor, { width: 200, height: 80 }, { pinch: 2 });
});

test.for([
  ['further down', LONG],
  ['to the side', `${gap(60)}<div style="margin-left: 360px">${TARGET}</div>`],
  ['fixed in a corner', `<div style="position: fixed; right: 0; bottom: 60px">${TARGET}</div>`],
])('after a pinch, a target %s is brought onto the screen', async ([, html], { visit }) => {
  const visitor = await open(visit, html, PHONE);
  await pinch(visitor, 2);
  await start(visitor);
  await eventually(visitor, ({ green, dimGreen, label, screen }) => {
    expect(green).toBeNear({ width: 200, height: 80 });
    expect(dimGreen).toBeUndefined();
    expect(contains(screen, label)).toBe(true);
    expect(overlaps(green, label)).toBe(false);
  });
});
