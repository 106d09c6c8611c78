// What a person can see and do at a step, as assertions.
import { expect } from 'vitest';
import { centre, grow } from './boxes.js';

const HOLE_PADDING = 8;

/** The target and its padding are lit, and nothing else is. */
export async function expectOnlyLit(visitor, target) {
  await expect
    .poll(async () => {
      const lit = await visitor.litBounds();
      const hole = grow(await visitor.box(target), HOLE_PADDING);
      return Object.keys(hole).every((key) => Math.abs(lit?.[key] - hole[key]) <= 2) || { lit, hole };
    })
    .toBe(true);
}

/** Nothing lies over the label: its top edge has the light theme's white. */
export async function expectLabelOnTop(visitor) {
  const picture = await visitor.look();
  const label = await visitor.box(visitor.part('label'));
  expect(picture.colour({ x: centre(label).x, y: label.y + 10 })).toEqual([255, 255, 255]);
}

/** What has focus after each of some presses of a key. */
export async function focusAfterEach(visitor, key, presses) {
  const stops = [];
  while (stops.length < presses) {
    await visitor.key(key);
    stops.push(await visitor.focused());
  }
  return stops;
}
