import { expect, test } from '../support/test.js';
import { BUTTONS, click, clickSteps, createDemo, FOREVER, playThrough, reaches, type } from './support.js';

const TEXT = 'Hello there';
const typing = { steps: [{ target: '#name', title: 'Name', actions: [type(TEXT)] }] };
const DIM = { x: 900, y: 300 };

/** A field that runs some code as its third letter arrives. */
const field = (code) =>
  `<input id="name" onblur="notes.push('blur')" oninput="if (value.length === 3) { ${code} }">`;

/** Puts the page's clock forward, by far more than the demo would need to type the rest. */
const outwait = ({ page }) => page.clock.runFor(10_000);

test('pause holds in the middle of typing, focus and all, and play goes on from there', async ({ visit }) => {
  const visitor = await visit(field('notes.push(value); tour.pause()'));
  await visitor.page.clock.install();
  await createDemo(visitor, typing);
  await visitor.page.evaluate(() => {
    window.heard = [];
    tour.subscribe(({ playing }) => heard.at(-1) === playing || heard.push(playing));
  });
  await visitor.call('play');
  await reaches(visitor, { playing: false });
  await visitor.page.setViewportSize({ width: 900, height: 600 });
  await outwait(visitor);
  expect(await visitor.page.inputValue('#name')).toBe('Hel');
  expect(await visitor.notes()).toEqual(['Hel']);
  await visitor.press('Play');
  await reaches(visitor, { status: 'completed' });
  expect(await visitor.page.inputValue('#name')).toBe(TEXT);
  expect((await visitor.notes()).filter((note) => note === 'Hel')).toHaveLength(1);
  expect((await visitor.page.evaluate(() => heard)).slice(-4)).toEqual([true, false, true, false]);
});

test('it holds while the tab is hidden, and goes on by itself', async ({ visit }) => {
  const visitor = await visit(`${field('setHidden(true)')}<script>
    function setHidden(value) {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }</script>`);
  await visitor.page.clock.install();
  await createDemo(visitor, typing);
  await visitor.call('play');
  await reaches(visitor, { playing: false });
  await outwait(visitor);
  expect(await visitor.page.inputValue('#name')).toBe('Hel');
  await visitor.page.evaluate(() => setHidden(false));
  await reaches(visitor, { status: 'completed' });
  expect(await visitor.page.inputValue('#name')).toBe(TEXT);
});

test('a key pauses it, and stays out of the field being typed in', async ({ visit }) => {
  const visitor = await visit(field('tour.speed = 1e-4'));
  await createDemo(visitor, typing);
  await visitor.call('play');
  await expect.poll(() => visitor.page.inputValue('#name')).toBe('Hel');
  await visitor.key('Space');
  await reaches(visitor, { playing: false });
  await visitor.page.evaluate(() => Object.assign(tour, { speed: 50 }).play());
  await reaches(visitor, { status: 'completed' });
  expect(await visitor.page.inputValue('#name')).toBe(TEXT);
});

test('a touch only pauses; the person goes on as in a tour, and their clicks are not repeated', async ({
  visit,
}) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, {
    steps: clickSteps({
      a: { dwell: FOREVER },
      b: { advanceOn: { event: 'click' } },
      c: { hitTest: 'defer', actions: [click, { ...click, target: '#a' }] },
    }),
  });
  await visitor.call('play');
  await visitor.click(DIM);
  await reaches(visitor, { id: 'a', playing: false });
  await visitor.press('Next');
  await visitor.sees('b');
  expect(await visitor.focused()).toBe('label');
  await visitor.click('#b');
  await visitor.sees('c');
  await visitor.click('#c');
  await playThrough(visitor);
  expect(await visitor.notes()).toEqual(['b', 'c', 'a', 'd']);
});

test('the wheel pauses it, and so does a touch inside a frame', async ({ visit }) => {
  const visitor = await visit('<iframe srcdoc="<p>Inside</p>"></iframe>');
  await createDemo(visitor, {
    steps: [{ target: 'iframe', title: 'Frame', hitTest: 'defer', dwell: FOREVER }],
  });
  await visitor.call('play');
  await visitor.click('iframe');
  await reaches(visitor, { playing: false });
  expect(await visitor.call('play')).toBe(true);
  await visitor.page.mouse.move(DIM.x, DIM.y);
  await visitor.page.mouse.wheel(0, 50);
  await reaches(visitor, { status: 'active', playing: false });
});
