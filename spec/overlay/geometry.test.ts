import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { discAround, holeFor, overlapOf, roundedPath } from '../../lib/overlay/dim/holes.js';
import { positionLabel, sideOrder } from '../../lib/overlay/label/position.js';
import { createPositioner } from '../../lib/overlay/label/slide.js';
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
  const position = (anchor, more = {}, positioner = positionLabel) =>
    positioner({
      label: {},
      arrow: {},
      fit: (room) => ({ width: Math.min(room.width, 300), height: Math.min(room.height, 200) }),
      anchor,
      others: [],
      view: { x: 0, y: 0, width: 1000, height: 600 },
      natural: { width: 300, height: 200 },
      least: { width: 200, height: 100 },
      gap: 10,
      order: sideOrder('auto', false),
      ...more,
    });
  /** Nothing for a label that lies over its target. */
  const choose = (...given) => position(...given).then((place) => place.side && place);
  const middle = { x: 450, y: 280, width: 100, height: 40 };
  const tall = { x: 450, y: 0, width: 100, height: 600 };

  test('is the first with room', async () => {
    expect((await choose(middle)).side).toBe('bottom');
    expect((await choose({ ...middle, y: 500 })).side).toBe('top');
    expect((await choose(tall)).side).toBe('right');
    expect((await choose(tall, { order: sideOrder('auto', true) })).side).toBe('left');
  });

  test('keeps off other holes', async () => {
    expect((await choose(middle, { others: [{ ...middle, y: 400 }] })).side).toBe('top');
  });

  test('is squeezed before it covers the target', async () => {
    expect(await choose({ x: 0, y: 160, width: 1000, height: 400 })).toMatchObject({
      side: 'top',
      height: 150,
    });
    expect(await choose({ x: 0, y: 50, width: 1000, height: 500 })).toBeUndefined();
  });

  test('is the one that hides least when each hides a hole', async () => {
    const others = [
      { x: 0, y: 0, width: 1000, height: 250 },
      { x: 0, y: 340, width: 1000, height: 260 },
      { x: 0, y: 250, width: 400, height: 90 },
    ];
    expect((await choose(middle, { others })).side).toBe('right');
  });

  test('always leaves the label in view, and off its hole', async () => {
    const upTo = (max) => fc.integer({ min: 0, max });
    const hole = fc.tuple(upTo(1000), upTo(1000), upTo(600), upTo(600)).map(([a, b, c, d]) => ({
      x: Math.min(a, b),
      y: Math.min(c, d),
      width: Math.abs(a - b),
      height: Math.abs(c - d),
    }));
    const side = fc.constantFrom('auto', 'top', 'right', 'bottom', 'left');
    const property = fc.asyncProperty(
      hole,
      fc.array(hole, { maxLength: 2 }),
      side,
      async (anchor, others, side) => {
        const label = await position(anchor, { others, order: sideOrder(side, false) });
        expect(overlapOf(label, { x: 0, y: 0, width: 1000, height: 600 })).toBe(label.width * label.height);
        if (label.side) expect(overlapOf(label, anchor)).toBe(0);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('is the same when it slides with its hole as when it is worked out afresh', async () => {
    const corner = fc.record({ x: fc.integer({ min: 0, max: 900 }), y: fc.integer({ min: 0, max: 560 }) });
    const property = fc.asyncProperty(
      fc.array(corner, { minLength: 6 }),
      fc.constantFrom('auto', 'top', 'right', 'left'),
      fc.constantFrom('start', 'center', 'end'),
      async (corners, side, align) => {
        const sliding = createPositioner();
        const more = { order: sideOrder(side, false), align };
        for (const anchor of corners.map((corner) => ({ ...middle, ...corner })))
          expect(await position(anchor, more, sliding)).toEqual(await position(anchor, more));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
