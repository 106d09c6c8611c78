import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { discAround, holeFor, roundedPath } from '../../lib/overlay/dim/holes.js';
import { chooseSide, sideOrder } from '../../lib/overlay/label/sides.js';
import { EVERYWHERE } from '../../lib/target/measure/box.js';

const spot = (limit = {}) => ({
  box: { left: 100, top: 100, right: 180, bottom: 160 },
  limit: { ...EVERYWHERE, ...limit },
});

describe('a hole', () => {
  test.each([
    ['rounded', { x: 92, y: 92, width: 96, height: 76, radius: 8 }],
    ['rect', { x: 92, y: 92, width: 96, height: 76, radius: 0 }],
    ['pill', { x: 92, y: 92, width: 96, height: 76, radius: 38 }],
    ['circle', { x: 90, y: 80, width: 100, height: 100, radius: 50 }],
  ])('that is %s', (shape, hole) => expect(holeFor(spot(), { shape })).toEqual(hole));

  test('has no padding on a side that is cut', () => {
    expect(holeFor(spot({ top: 120 }))).toMatchObject({ y: 120, height: 48 });
  });

  test('closes when its target is wholly cut off', () => {
    expect(holeFor(spot({ top: 200 })).height).toBe(0);
  });

  test('never passes its limit, and always has the same path commands', () => {
    const edge = fc.integer({ min: 0, max: 300 });
    const shape = fc.constantFrom('rounded', 'rect', 'pill', 'circle');
    const property = fc.property(shape, edge, edge, edge, (shape, padding, top, right) => {
      const hole = holeFor(spot({ top, right }), { shape, padding });
      expect(hole.y).toBeGreaterThanOrEqual(top);
      expect(hole.x + hole.width).toBeLessThanOrEqual(right + 1e-9);
      expect(roundedPath(hole).replace(/[^A-Z]/g, '')).toBe('MHAVAHAVAZ');
    });
    fc.assert(property, { seed: 1 });
  });
});

test('a disc reaches the far corners', () => {
  expect(discAround([{ x: 0, y: 0, width: 60, height: 80 }], 10)).toEqual({
    x: -30,
    y: -20,
    width: 120,
    height: 120,
  });
});

describe('the side of a label', () => {
  const choose = (anchor, more = {}) =>
    chooseSide({
      anchor,
      others: [],
      view: { x: 0, y: 0, width: 1000, height: 600 },
      natural: { width: 300, height: 200 },
      least: { width: 200, height: 100 },
      gap: 10,
      order: sideOrder('auto', false),
      ...more,
    });
  const middle = { x: 450, y: 280, width: 100, height: 40 };
  const tall = { x: 450, y: 0, width: 100, height: 600 };

  test('is the first with room', () => {
    expect(choose(middle).side).toBe('bottom');
    expect(choose({ ...middle, y: 500 }).side).toBe('top');
    expect(choose(tall).side).toBe('right');
    expect(choose(tall, { order: sideOrder('auto', true) }).side).toBe('left');
  });

  test('keeps off other holes', () => {
    expect(choose(middle, { others: [{ ...middle, y: 400 }] }).side).toBe('top');
  });

  test('is squeezed before it covers the target', () => {
    expect(choose({ x: 0, y: 160, width: 1000, height: 400 })).toMatchObject({ side: 'top', height: 150 });
    expect(choose({ x: 0, y: 50, width: 1000, height: 500 })).toBeUndefined();
  });
});
