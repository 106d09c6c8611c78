import { expect, test } from '../support/test.js';
import { open, PHONE, step, stepper } from './support.js';

const MOVING = { reducedMotion: 'no-preference' };
const TALL =
  step('a', '<div style="height: 100px">A</div>') +
  step('b', '<div style="height: 300px">B</div>') +
  step('c');

/** The keyframes and timing of what plays on a step. */
const playing = (page, name) =>
  page
    .locator(`#${name}`)
    .evaluate((element) =>
      element.getAnimations().map(({ effect }) => ({ frames: effect.getKeyframes(), ...effect.getTiming() })),
    );

test('steps slide, fade, or play their own frames, and the height follows', async ({ visit }) => {
  const { page, press, run, host, part, isOn } = await open(
    visit,
    stepper('duration="60000" easing="linear"', TALL),
    undefined,
    MOVING,
  );
  const set = (name, value) => host.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  const firstFrame = async (name) => (await playing(page, name))[0].frames[0];
  await press('next');
  expect(await playing(page, 'b')).toMatchObject([
    { duration: 60000, easing: 'linear', frames: [{ transform: 'translateX(40px)' }, {}] },
  ]);
  expect(await run(() => [a.inert, a.checkVisibility()])).toEqual([true, true]);
  const halfway = await part('content').evaluate((content) => {
    content.getAnimations()[0].currentTime = 30000;
    return content.offsetHeight;
  });
  expect(Math.abs(halfway - 212)).toBeLessThan(3);

  // No move waits for the one before to finish playing.
  await press('back');
  expect(await firstFrame('a')).toMatchObject({ transform: 'translateX(-40px)' });
  expect(await run(() => a.inert)).toBe(false);
  await set('dir', 'rtl');
  await press('next');
  expect(await firstFrame('b')).toMatchObject({ transform: 'translateX(-40px)' });
  await set('direction', 'vertical');
  await press('back');
  expect(await firstFrame('a')).toMatchObject({ transform: 'translateY(-40px)' });
  await set('transition', 'fade');
  await press('next');
  expect(await firstFrame('b')).toMatchObject({ opacity: '0' });
  expect(await firstFrame('b')).not.toHaveProperty('transform');
  await run(() => {
    a.parentNode.frames = { enter: [{ scale: 0.5 }, { scale: 1 }], exit: [{ scale: 1 }, { scale: 2 }] };
  });
  await press('back');
  expect(await firstFrame('a')).toMatchObject({ scale: '2' });
  await set('duration', '30');
  await press('next');
  await isOn('b');
  await set('duration', '60000');
  await set('transition', 'none');
  await press('next');
  expect(await playing(page, 'c')).toEqual([]);
  await set('transition', 'slide');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await press('back');
  expect(await playing(page, 'b')).toEqual([]);
});

test('a swipe moves, obeys the guards, and never completes', async ({ visit }) => {
  const steps =
    step('a', '<div style="height: 200px">A</div>') +
    step('b', '<div style="height: 200px"><input required></div>') +
    step('c');
  const { swipe, isOn, page, part, host } = await open(visit, stepper('', steps), undefined, PHONE);
  await swipe(-30);
  await swipe(-60, 90);
  await isOn('a');
  await swipe(-120);
  await isOn('b');
  await swipe(-120);
  await part('error').waitFor();
  await page.fill('input', 'x');
  await swipe(-70, 0, page.locator('input'));
  await isOn('b');
  await swipe(-120);
  await isOn('c');
  await swipe(-120);
  await swipe(120);
  await isOn('b');
  await host.evaluate((element) => element.setAttribute('dir', 'rtl'));
  await swipe(-120);
  await isOn('a');
  await host.evaluate((element) => element.setAttribute('no-swipe', ''));
  await swipe(120);
  await isOn('a');
});

test('a sideways scroller keeps its drags, and a tap straight after a swipe counts', async ({ visit }) => {
  const table = '<div id="wide" style="overflow: auto"><div style="width: 2000px; height: 80px"></div></div>';
  const { swipe, isOn, page, part, run } = await open(
    visit,
    stepper('', step('a') + step('b') + step('c', table)),
    undefined,
    PHONE,
  );
  await swipe(-120);
  await part('next').tap();
  await isOn('c');
  await run(() => wide.scrollTo(500, 0));
  await swipe(120, 0, page.locator('#wide'));
  await expect.poll(() => run(() => wide.scrollLeft)).toBeLessThan(500);
  await isOn('c');
});

test('timing is read as CSS writes it, and what is wrong is named while the default plays', async ({
  visit,
}) => {
  const { page, run, visitor } = await open(visit, stepper('style="--ease: steps(3)"'), undefined, MOVING);
  const DEFAULT = { easing: 'cubic-bezier(0.3, 0, 0.1, 1)', frames: [{ opacity: '0' }, {}] };
  for (const [settings, played, error] of [
    [{ easing: 'var(--ease)' }, { easing: 'steps(3)' }],
    [{ easing: 'var(--none, ease-in)' }, { easing: 'ease-in' }],
    [
      { easing: ' EASE-OUT ', duration: '60s' },
      { easing: 'ease-out', duration: 60000 },
    ],
    ...['var(--none)', 'easeInOut', 'inherit', 'ease, linear'].map((easing) => [
      { easing },
      DEFAULT,
      `"easing" is "${easing}"`,
    ]),
    [{ duration: 'slow' }, undefined, '"duration" is "slow"'],
    [{ frames: [{ scale: 0 }, { scale: 1 }] }, DEFAULT, '"frames" must be { enter, exit }'],
    [{ frames: { enter: [] } }, DEFAULT, 'its "exit"'],
    [{ frames: { enter: [{ offset: 2 }], exit: [] } }, DEFAULT, '"frames.enter" cannot be played'],
  ]) {
    await run(async ({ easing = '', duration = 60000, frames }) => {
      await a.parentNode.wizard.start();
      a.parentNode.setAttribute('easing', easing);
      a.parentNode.setAttribute('duration', duration);
      a.parentNode.frames = frames;
      await a.parentNode.wizard.next();
    }, settings);
    if (played) expect(await playing(page, 'b')).toMatchObject([played]);
    expect(visitor.consoleErrors.splice(0)).toEqual(error ? [expect.stringContaining(error)] : []);
  }
  await run(() => a.parentNode.wizard.start());
  expect(await run(() => [a.inert, b.checkVisibility()])).toEqual([false, false]);
});
