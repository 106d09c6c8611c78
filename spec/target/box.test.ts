import { expect, test } from 'vitest';
import { partsOf } from '../../lib/target/find/selector-syntax.js';
import { clearOf, cuttingEdges, EVERYWHERE, scrollNeeded } from '../../lib/target/measure/box.js';

test.each([
  ['in view', 10, 50, 0],
  ['below', 300, 340, 270],
  ['above', -60, -20, -90],
  ['too long, and filling the view', -100, 400, 0],
  ['too long, and out of sight', 200, 700, 200],
])('a span that is %s', (_, start, end, scroll) => expect(scrollNeeded(start, end, 0, 100)).toBe(scroll));

test('only the edges that cut a box limit it', () => {
  const box = { left: 0, top: -20, right: 100, bottom: 50 };
  expect(cuttingEdges({ left: 0, top: 0, right: 100, bottom: 100 }, box)).toEqual({ ...EVERYWHERE, top: 0 });
});

test('a footer leaves what is above it', () => {
  const footer = { left: 0, top: 80, right: 100, bottom: 100 };
  expect(clearOf(footer, { left: 10, top: 60, right: 40, bottom: 90 })).toEqual({
    ...EVERYWHERE,
    bottom: 80,
  });
});

test('a selector is not split inside an attribute value', () => {
  expect(partsOf('x-a >>> [title=">>>"] >>> text/Save')).toEqual(['x-a', '[title=">>>"]', 'text/Save']);
});
