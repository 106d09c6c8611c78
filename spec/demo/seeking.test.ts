import { expect, test } from '../support/test.js';
import { BUTTONS, clickSteps, createDemo, FOREVER, failures, playThrough, reaches } from './support.js';

const onReset = async () => {
  notes.push('|');
  await new Promise((resolve) => setTimeout(resolve, 30));
};
const log = async (visitor) => (await visitor.notes()).join('');

test('seeking performs what it passes, at once; going back resets and replays', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, { steps: clickSteps(), defaults: { dwell: FOREVER }, onReset });
  for (const [step, expected] of [
    ['b', 'a'],
    ['b', 'a'],
    ['d', 'abc'],
    ['c', 'abc|ab'],
    [0, 'abc|ab|'],
  ]) {
    expect(await visitor.call('seek', step)).toBe(true);
    expect(await log(visitor)).toBe(expected);
  }
  await reaches(visitor, { id: 'a', playing: false });
  await expect(visitor.call('seek', 'z')).rejects.toThrow('"z"');
});

test('with no onReset, steps that are gone back to show and do not act', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, { steps: clickSteps() });
  await visitor.call('seek', 'c');
  expect(await visitor.call('seek', 'a')).toBe(true);
  await visitor.sees('a');
  await playThrough(visitor);
  await playThrough(visitor);
  expect(await log(visitor)).toBe('abcd');
  await visitor.call('reset');
  await playThrough(visitor);
  expect(await log(visitor)).toBe('abcdabcd');
});

test.for([
  ['with', onReset],
  ['without', undefined],
])('rapid seeks %s onReset end at the last, and repeat nothing', async ([, onReset], { visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, { steps: clickSteps(), onReset });
  expect(await visitor.page.evaluate(() => Promise.all([3, 1, 2].map(tour.seek)))).toEqual([
    false,
    false,
    true,
  ]);
  expect(await log(visitor)).toBe('ab');
  const hasArrived = await visitor.page.evaluate(async () => {
    for (let turn = 0; turn < 24; turn++) {
      tour.seek((turn * 7 + (turn >> 2)) % 4);
      await new Promise((resolve) => setTimeout(resolve, (turn * 37) % 130));
    }
    return tour.seek('d');
  });
  expect(hasArrived).toBe(true);
  await playThrough(visitor);
  expect(await log(visitor)).toMatch(onReset ? /^((a(bc?)?)?\|)+abcd$/ : /^abcd$/);
});

test('a subset and a starting place hold for playing, seeking and looping', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, { steps: clickSteps(), onReset });
  await playThrough(visitor, undefined, { from: 2 });
  expect(await log(visitor)).toBe('cd');
  await expect(visitor.call('play', { from: 'z' })).rejects.toThrow('"z"');

  await visitor.call('start', { only: ['d', 'c', 'b'], from: 'c' });
  expect(await visitor.call('seek', 'a')).toBe(false);
  await visitor.call('seek', 'b');
  await visitor.call('seek', 'c');
  expect(await log(visitor)).toBe('cd|c|');
  await visitor.page.evaluate(() => Object.assign(tour, { loop: true }).play());
  await expect.poll(() => log(visitor)).toMatch(/^cd\|c\|cb\|cb\|/);
});

test('a loop with no onReset acts once, and goes round past a missing last step', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  const [a, b] = clickSteps({ a: { onEntered: () => notes.push('>') } });
  await createDemo(visitor, { steps: [a, b], loop: true, defaults: { dwell: 0 } });
  await visitor.call('play');
  await expect.poll(() => log(visitor)).toMatch(/^>ab>>>+$/);
  await visitor.page.evaluate(() => tour.destroy() ?? notes.splice(0));
  await createDemo(visitor, { steps: [a, { target: '#gone', wait: 0 }], loop: true });
  await visitor.call('play');
  await expect.poll(() => log(visitor)).toMatch(/^>a>>+$/);
});

test('a reset that fails, or is outlived by the demo, plays nothing', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, {
    steps: clickSteps(),
    onReset: () => (window.failures.length ? tour.stop() : Promise.reject(new Error('No way back'))),
  });
  await visitor.call('seek', 'c');
  expect(await visitor.call('seek', 'b')).toBe(false);
  expect(await failures(visitor)).toEqual(['No way back']);
  expect(await visitor.call('seek', 'b')).toBe(false);
  await visitor.seesNoTour();
  expect(await log(visitor)).toBe('ab');
});

test('a stop right after play is obeyed, and a play right after that as well', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, { steps: clickSteps() });
  expect(await visitor.page.evaluate(() => Promise.all([tour.play(), tour.stop()]))).toEqual([false, true]);
  await reaches(visitor, { status: 'idle' });
  await visitor.page.evaluate(() => Promise.all([tour.play(), tour.stop(), tour.play(), tour.play()]));
  await reaches(visitor, { status: 'completed' });
  expect(await log(visitor)).toBe('abcd');
});

test('a guard that refuses pauses the demo, and playing asks it again', async ({ visit }) => {
  const visitor = await visit(BUTTONS);
  await createDemo(visitor, {
    steps: clickSteps({ b: { validate: ({ data }) => (data.ok ? undefined : 'No') } }),
  });
  await visitor.call('play');
  await reaches(visitor, { id: 'b', playing: false });
  await visitor.call('update', { ok: true });
  await playThrough(visitor);
  expect(await log(visitor)).toBe('abcd');
});
