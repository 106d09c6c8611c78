import { expect, test } from 'vitest';
import { shotOf } from '../../lib/viewer/camera.js';

const PAGE = { width: 1280, height: 720 };
const PHONE = { width: 360, height: 640 };
const FIELD = { left: 240, top: 600, right: 1240, bottom: 650 };

const edgesIn = ({ x, scale }, box) => [box.left, box.right].map((edge) => Math.round(x + edge * scale));

test('a screen that has room shows the whole page, centred', () => {
  expect(shotOf(PAGE, { width: 960, height: 600 }, [FIELD], false)).toEqual({ scale: 0.75, x: 0, y: 30 });
});

test('a phone shows the start of a long field, in either direction', () => {
  expect(edgesIn(shotOf(PAGE, PHONE, [FIELD], false), FIELD)).toEqual([16, 766]);
  expect(edgesIn(shotOf(PAGE, PHONE, [FIELD], true), FIELD)).toEqual([-406, 344]);
});

test('a phone shows all of a table, and all of several targets', () => {
  for (const lit of [
    [{ ...FIELD, top: 200 }],
    [
      { ...FIELD, right: 300 },
      { ...FIELD, left: 1200 },
    ],
  ]) {
    const [left, right] = edgesIn(shotOf(PAGE, PHONE, lit, false), FIELD);
    expect([left >= 0, right <= PHONE.width]).toEqual([true, true]);
  }
});

test('a low frame has the target at its top, so that the label has room below', () => {
  const { y, scale } = shotOf(PAGE, { width: 360, height: 204 }, [FIELD], false);
  expect(y + FIELD.top * scale).toBe(16);
});
