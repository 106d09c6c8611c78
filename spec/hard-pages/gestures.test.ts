import { centre } from '../support/boxes.js';
import { expect, test } from '../support/test.js';

const noting = (...types) =>
  `<script>for (const type of ${JSON.stringify(types)}) document.addEventListener(type, () => notes.push(type))</script>`;
const TRACK =
  '<div id="track" tabindex="0" style="margin: 150px 200px; width: 400px; height: 16px; background: #ccc"></div>';
const steps = [{ target: '#track', title: 'Drag', hitTest: 'defer' }, { title: 'End' }];

test.for(['the dim', 'the label', 'Next'])(
  'a drag that ends on %s is heard to end, and moves no step',
  async (end, { visit }) => {
    const visitor = await visit(TRACK + noting('pointerup', 'mouseup'));
    const { mouse } = visitor.page;
    await visitor.startTour({ steps });
    const places = {
      'the dim': { x: 500, y: 60 },
      'the label': visitor.part('title'),
      Next: visitor.part('next'),
    };
    const [from, to] = [centre(await visitor.box('#track')), centre(await visitor.box(places[end]))];
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
    await mouse.up();
    await visitor.settled();
    expect(await visitor.title()).toBe('Drag');
    // The page hears nothing of a press that began in the overlay.
    await visitor.press('Next');
    expect(await visitor.notes()).toEqual(['pointerup', 'mouseup']);
  },
);

test('a key that goes down in the target is heard to come up in the label', async ({ visit }) => {
  const visitor = await visit(TRACK + noting('keyup'));
  await visitor.startTour({ steps });
  await visitor.click('#track');
  await visitor.page.keyboard.down('Shift');
  await visitor.call('next');
  await visitor.page.keyboard.up('Shift');
  await visitor.key('Shift');
  expect(await visitor.notes()).toEqual(['keyup']);
});

test('no key pressed in the label reaches the page', async ({ visit }) => {
  const visitor = await visit(TRACK + noting('keydown', 'keypress', 'keyup', 'copy', 'paste'));
  await visitor.startTour({ steps: [{ title: 'Keys', content: () => document.createElement('input') }] });
  for (const key of ['e', 'Control+c', 'Control+v', 'Tab', 'e', 'Control+v']) await visitor.key(key);
  expect(await visitor.notes()).toEqual([]);
});

async function swipe({ page }, { x, y }, [across, down]) {
  const devtools = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', { x, y });
  for (let at = 1; at <= 10; at++)
    await send('touchMove', { x: x + (across * at) / 10, y: y + (down * at) / 10 });
  await send('touchEnd');
}

const PHONE = { viewport: { width: 400, height: 700 }, hasTouch: true, isMobile: true };
const LIST = '<div id="list" style="margin: 60px; height: 3000px; background: gold"></div>';

test.for([
  ['in the hole', 200],
  ['on the dim', 20],
])('a swipe %s scrolls the panel under it, and moves no step', async ([, x], { visit }) => {
  const visitor = await visit(
    `<style>body { margin: 0; overflow: hidden }</style><div id="panel" style="height: 100vh; overflow: auto">${LIST}</div>`,
    PHONE,
  );
  await visitor.startTour({ steps: [{ target: '#list', title: 'Orders' }, { title: 'End' }] });
  const before = await visitor.page.evaluate('panel.scrollTop');
  await swipe(visitor, { x, y: 450 }, [0, -300]);
  await expect.poll(() => visitor.page.evaluate('panel.scrollTop')).toBeGreaterThanOrEqual(before + 290);
  expect(await visitor.title()).toBe('Orders');
});

test('a swipe down over a strip that scrolls only across is left to the page', async ({ visit }) => {
  const visitor = await visit(
    `<div id="strip" style="overflow: auto"><div style="width: 2000px">${LIST}</div></div>`,
    PHONE,
  );
  await visitor.startTour({ steps: [{ title: 'Orders' }] });
  await swipe(visitor, { x: 200, y: 650 }, [-20, -150]);
  await expect.poll(() => visitor.page.evaluate('scrollY')).toBeGreaterThan(100);
  expect(await visitor.page.evaluate('strip.scrollLeft')).toBe(0);
});
