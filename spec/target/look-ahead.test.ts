import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lookingAhead } from '../../lib/target/measure/look-ahead.js';

const boxAt = (top) => ({ left: 0, right: 100, top, bottom: top + 50 });

/** A page with one bar across it, which counts the probes of a box's top edge. */
function pageWith(bar) {
  const page = { probes: 0 };
  page.find = lookingAhead((seen, edges = ['top']) => {
    if (!edges.includes('top')) return;
    page.probes++;
    return seen.top + 1 >= bar.top && seen.top + 1 < bar.bottom ? bar : undefined;
  });
  return page;
}

test('a slow scroll is probed by the distance, and not by the frame', () => {
  const page = pageWith(boxAt(0));
  page.find(boxAt(400));
  for (let top = 398; top >= 80; top -= 2) page.find(boxAt(top), ['top']);
  expect(page.probes).toBe(1 + 320 / 16);
});

test('a bar is found in the first frame in which it is over the edge, at any speed', () => {
  const upTo = (min, max) => fc.integer({ min, max });
  const speeds = fc.array(upTo(1, 40), { minLength: 1 });
  const property = fc.property(upTo(0, 100), upTo(16, 80), speeds, (barTop, height, speeds) => {
    const bar = { ...boxAt(barTop), bottom: barTop + height };
    const { find } = pageWith(bar);
    find(boxAt(300));
    for (let top = 300, frame = 0; top + 1 >= bar.bottom; ) {
      top -= speeds[frame++ % speeds.length];
      const isOver = top + 1 >= bar.top && top + 1 < bar.bottom;
      expect(find(boxAt(top), ['top'])).toBe(isOver ? bar : undefined);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
