import { dwellOf } from '../../lib/demo/dwell.js';
import { centre, contains, overlaps } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { watchTraces } from '../support/traces.js';
import { BUTTONS, clickSteps, createDemo, FOREVER, playThrough, reaches } from './support.js';

const held = { steps: clickSteps(), defaults: { dwell: FOREVER }, speed: 1 };

test('the bar works by mouse', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, held);
  await visitor.call('play');
  await visitor.press('Speed: 1×');
  expect(await visitor.page.evaluate(() => [tour.speed, tour.state.playing])).toEqual([1.5, true]);
  await visitor.press('Pause');
  await reaches(visitor, { id: 'a', playing: false });
  await visitor.click(visitor.part('following'), { clickCount: 2 });
  await visitor.sees('c');
  expect(await visitor.part('reached').count()).toBe(3);
  await visitor.press('Previous step');
  await visitor.sees('b');
  await visitor.click(visitor.part('mark').nth(3));
  await visitor.sees('d');
  await visitor.press('Play');
  await reaches(visitor, { id: 'd', playing: true });
  expect(await visitor.notes()).toEqual(['a', 'b', 'c']);
});

test('a press on Pause counts, though the demo acts and moves on under it', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, held);
  await visitor.call('play');
  const { x, y } = centre(await visitor.box(visitor.part('play')));
  await visitor.page.mouse.move(x, y);
  await visitor.page.mouse.down();
  await visitor.call('seek', 'b');
  await visitor.page.mouse.up();
  await reaches(visitor, { id: 'b', playing: false });
});

test('the bar works by keyboard, and keeps focus through a seek', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, held);
  await visitor.call('start');
  await visitor.sees('a');
  await visitor.key('Shift+Tab');
  expect(await visitor.focused(), 'the person may do the action').toBe('#a');
  await visitor.key('Shift+Tab');
  expect(await visitor.focused()).toBe('speed');
  await visitor.key('Shift+Tab');
  for (const [key, title] of [
    ['ArrowRight', 'b'],
    ['End', 'd'],
    ['ArrowLeft', 'c'],
  ]) {
    await visitor.key(key);
    await visitor.sees(title);
    expect(await visitor.focused()).toBe('input');
  }
  expect(await visitor.page.getByRole('slider').getAttribute('aria-valuetext')).toBe('3 of 4');
  await visitor.key('Shift+Tab');
  await visitor.key('Shift+Tab');
  await visitor.key('Space');
  await reaches(visitor, { playing: true });
  await visitor.key('Enter');
  await reaches(visitor, { id: 'c', playing: false });
  expect(await visitor.notes()).toEqual(['a', 'b', 'c']);
});

test.for(['light', 'dark'])(
  'on a phone in %s, over a page too wide for it, the bar fits and passes axe',
  async (colorScheme, { visit }) => {
    const viewport = { width: 320, height: 480 };
    const visitor = await visit(`${BUTTONS}<div style="width: 500px; height: 2000px"></div>`, {
      colorScheme,
      viewport,
      hasTouch: true,
      isMobile: true,
    });
    await visitor.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    await createDemo(visitor, { ...held, steps: [{ title: 'Long', body: 'Many words. '.repeat(200) }, {}] });
    await visitor.call('play');
    await visitor.sees('Long');
    const bar = await visitor.box(visitor.part('transport'));
    expect(contains({ x: 0, y: 0, ...viewport }, bar)).toBe(true);
    expect(overlaps(bar, await visitor.box(visitor.part('label')))).toBe(false);
    expect(await visitor.part('label').getAttribute('aria-modal')).toBeNull();
    const { violations } = await visitor.page.evaluate(() =>
      axe.run('footlight-tour', { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    await visitor.tap(visitor.part('play'));
    await reaches(visitor, { playing: false });
  },
);

test('the bar gets out of the way of a target under it', async ({ visit }) => {
  const visitor = await visit(
    `${BUTTONS}<button id="low" style="position: fixed; bottom: 20px; left: 50%">Low</button>`,
  );
  await createDemo(visitor, { steps: [{ target: '#low', title: 'Low' }, ...clickSteps()] });
  await visitor.call('start');
  await visitor.sees('Low');
  expect((await visitor.box(visitor.part('transport'))).y).toBeLessThan(50);
  await visitor.call('next');
  await visitor.sees('a');
  expect((await visitor.box(visitor.part('transport'))).y).toBeGreaterThan(600);
});

test('the cursor is on the target when it clicks, and nothing is left at the end', async ({ visit }) => {
  const visitor = await visit(BUTTONS, { reducedMotion: 'no-preference' });
  const traces = await watchTraces(visitor);
  await visitor.page.evaluate(() => {
    b.onclick = () => {
      const { shadowRoot } = document.querySelector('footlight-tour');
      const { x, y } = shadowRoot.querySelector('[part=cursor]').getBoundingClientRect();
      notes.push({ x, y }, shadowRoot.querySelector('[part=transport]').checkVisibility());
    };
  });
  const before = await traces();
  await playThrough(visitor, { steps: clickSteps(), controls: false, speed: 10 }, { only: ['b'] });
  const [cursor, hasBar] = await visitor.notes();
  expect(cursor).toBeNear(centre(await visitor.box('#b')));
  expect(hasBar).toBe(false);
  await expect.poll(traces).toEqual(before);
});

test('dwell follows the reading time, in any script, unless it is given', async ({ visit }) => {
  expect(dwellOf({ title: 'Two words', body: 'and three more.' })).toBe(2300);
  expect(dwellOf({ body: '注文を検索して、結果を確認します。' })).toBeGreaterThan(2300);
  const visitor = await visit(BUTTONS);
  const mark = () => void notes.push(performance.now());
  await playThrough(visitor, { speed: 4, steps: [{ dwell: 3000, onEnter: mark, onLeave: mark }] });
  const [entered, left] = await visitor.notes();
  expect(left - entered).toBeGreaterThan(740);
});
