import { describe, expect, test } from '../support/test.js';
import { PAGE } from './support.js';

const steps = [
  { target: '#box', title: 'One', overlayClick: 'stop', buttons: ['later', 'next', 'close'] },
  { title: 'Two' },
];
const LEAVE = {
  close: (visitor) => visitor.press('Close tour'),
  escape: (visitor) => visitor.key('Escape'),
  overlay: (visitor) => visitor.click({ x: 30, y: 30 }),
  later: (visitor) => visitor.press('Later'),
};

describe('onBeforeStop', () => {
  test.for(Object.keys(LEAVE))('is asked at %s, and false keeps the tour', async (reason, { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps, onBeforeStop: ({ reason }) => notes.push(reason) > 1 });
    await LEAVE[reason](visitor);
    expect(await visitor.title()).toBe('One');
    await LEAVE[reason](visitor);
    await visitor.seesNoTour();
    expect([await visitor.notes(), await visitor.events('stop')]).toMatchObject([
      [reason, reason],
      [{ reason }],
    ]);
  });

  test('is not asked by code, by another tour, or at the end', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps, onBeforeStop: () => !notes.push('asked') });
    await visitor.page.evaluate(async () => {
      await tour.stop();
      await tour.start();
      await Footlight.createTour({ steps: [{ title: 'Other' }] }).start();
      await tour.start({ from: 1 });
    });
    await visitor.press('Done');
    await visitor.seesNoTour();
    expect(await visitor.notes()).toEqual([]);
  });

  test.for([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('No'))],
  ])('that %s is reported, and lets the person go', async ([, onBeforeStop], { visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ steps, onBeforeStop });
    await visitor.key('Escape');
    await visitor.seesNoTour();
    expect(await visitor.events('error')).toHaveLength(1);
  });

  test('that never answers is asked once, and lets go a person who tries again later', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.page.clock.install();
    await visitor.startTour({ steps, onBeforeStop: () => new Promise(() => notes.push('asked')) });
    await visitor.page.clock.pauseAt(Date.now() + 60_000);
    for (const _ of [1, 2]) await visitor.page.keyboard.press('Escape');
    expect([await visitor.title(), ...(await visitor.notes())]).toEqual(['One', 'asked']);
    await visitor.page.clock.fastForward(3500);
    await visitor.page.keyboard.press('Escape');
    await visitor.seesNoTour();
  });

  const BUTTONS =
    '<p>Leave?</p><button id="stay" onclick="answer(false)">Stay</button> <button id="go" onclick="answer(true)">Go</button>';

  test.for([
    ['a native modal', `<dialog id="ask">${BUTTONS}</dialog>`, 'ask.showModal()', 'ask.close()'],
    [
      'a plain box',
      `<div id="ask" hidden style="position: fixed; left: 40px; top: 40px; padding: 20px; background: white">${BUTTONS}</div>`,
      'ask.hidden = false',
      'ask.hidden = true',
    ],
  ])('may put its question in %s, which is lit and takes clicks', async ([, html, open, shut], { visit }) => {
    const visitor = await visit(`${PAGE}${html}<script>
      const question = () => new Promise((resolve) => { ${open}; window.answer = (mayGo) => { ${shut}; resolve(mayGo) } })</script>`);
    await visitor.startTour({
      steps: [{ target: '#box', title: 'One' }, steps[1]],
      onBeforeStop: () => question(),
    });
    for (const button of ['#stay', '#go']) {
      await visitor.press('Close tour');
      await expect.poll(() => visitor.isLit(button)).toBe(true);
      await visitor.click({ x: 900, y: 650 });
      await visitor.key('ArrowRight');
      await visitor.click(button);
    }
    await visitor.seesNoTour();
    expect(await visitor.events('change')).toHaveLength(1);
  });
});

describe('Later', () => {
  const HOUR = 3_600_000;

  test.for([
    [undefined, 24 * HOUR],
    [2 * HOUR, 2 * HOUR],
  ])('with snooze %s keeps `once` away for %i ms, through a reload', async ([snooze, time], { visit }) => {
    const visitor = await visit(PAGE);
    const offerAt = async (now, more) => {
      await visitor.page.clock.setFixedTime(now);
      await visitor.page.reload();
      await visitor.createTour({ id: 'news', steps, snooze, ...more });
      return visitor.call('start', { once: true });
    };
    expect(await offerAt(1e12)).toBe(true);
    await visitor.press('Later');
    await visitor.seesNoTour();
    // An earlier release reads this record as a run that was stopped, and not seen.
    expect(JSON.parse(await visitor.page.evaluate("localStorage['footlight:news']"))).toMatchObject({
      format: 1,
      active: false,
    });
    expect(await offerAt(1e12 + time - 1)).toBe(false);
    expect(await visitor.call('resume')).toBe(false);
    expect(await offerAt(1e12 + time)).toBe(true);
    await visitor.press('Close tour');
    expect(await offerAt(1e12 + 100 * time)).toBe(false);
  });

  test('on a replay leaves the tour seen', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ id: 'news', steps, snooze: 0 });
    await visitor.press('Close tour');
    await visitor.call('start');
    await visitor.press('Later');
    expect(await visitor.call('start', { once: true })).toBe(false);
  });

  test('gives way to a new revision, and to forget()', async ({ visit }) => {
    const visitor = await visit(PAGE);
    await visitor.startTour({ id: 'news', steps });
    await visitor.press('Later');
    await visitor.call('forget');
    expect(await visitor.call('start', { once: true })).toBe(true);
    await visitor.press('Later');
    await visitor.createTour({ id: 'news', revision: 2, steps });
    expect(await visitor.call('start', { once: true })).toBe(true);
  });
});
