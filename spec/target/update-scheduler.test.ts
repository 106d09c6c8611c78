import { expect, test } from 'vitest';
import { UpdateScheduler } from '../../lib/target/update-scheduler.js';

const FRAME = 16;

/** Runs frames until the scheduler sleeps. The page changes before each of the first `busyFrames`. */
function updatesFor(busyFrames, quickResult) {
  const log = [];
  const scheduler = new UpdateScheduler({
    full: () => !log.push('full'),
    quick: () => log.push('quick') && quickResult(frame),
  });
  let frame = 0;
  do {
    if (frame < busyFrames) scheduler.noteChange();
  } while (scheduler.runFrame(frame * FRAME) && ++frame < 1000);
  return { log, frames: frame + 1 };
}

test('one change costs one full update, and then it sleeps', () => {
  expect(updatesFor(1, () => 'still')).toEqual({ log: ['full', 'quick'], frames: 2 });
});

test('a second of change costs few full updates, and the last comes after it', () => {
  const { log, frames } = updatesFor(60, (frame) => (frame < 60 ? 'changed' : 'still'));
  expect(log.filter((update) => update === 'full')).toHaveLength(5);
  expect(log.slice(-3)).toEqual(['quick', 'full', 'quick']);
  expect(frames).toBe(62);
});

test('a quick update that is unsure is followed by a full one in the same frame', () => {
  expect(updatesFor(1, () => 'unsure')).toEqual({ log: ['full', 'quick', 'full'], frames: 2 });
});
