import { centre, grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

// #middle in boxes.html, and its hole with the default padding.
const MIDDLE = { x: 440, y: 320, width: 120, height: 60 };
const HOLE = grow(MIDDLE, 8);
const fromCorner = (pixels) => ({ x: HOLE.x + pixels, y: HOLE.y + pixels });

async function showing(visit, step) {
  const visitor = await visit('boxes.html');
  await visitor.startTour({ steps: [{ target: '#middle', title: 'Hole', ...step }] });
  return visitor;
}
const pictureOf = async (visit, step) => (await showing(visit, step)).look();

describe('shapes', () => {
  test('the default is rounded, with 8px of padding, and nothing else is lit', async ({ visit }) => {
    const picture = await pictureOf(visit, {});
    expect(picture.litBounds()).toBeNear(HOLE);
    expect(picture.isDim(fromCorner(0))).toBe(true);
    expect(picture.isLit(fromCorner(4))).toBe(true);
  });

  test('rect is lit into its corners', async ({ visit }) => {
    const picture = await pictureOf(visit, { hole: { shape: 'rect' } });
    expect(picture.litBounds()).toBeNear(HOLE);
    expect(picture.litShare(HOLE)).toBe(1);
  });

  test('radius rounds it further', async ({ visit }) => {
    const picture = await pictureOf(visit, { hole: { radius: 24 } });
    expect(picture.isDim(fromCorner(5))).toBe(true);
    expect(picture.isLit(fromCorner(9))).toBe(true);
  });

  test('pill has half circles for ends', async ({ visit }) => {
    const picture = await pictureOf(visit, { hole: { shape: 'pill' } });
    const corners = (1 - Math.PI / 4) * HOLE.height ** 2;
    expect(picture.litBounds()).toBeNear(HOLE);
    expect(picture.litShare(HOLE)).toBeCloseTo(1 - corners / (HOLE.width * HOLE.height), 1.5);
  });

  test('circle is a disc around the whole target', async ({ visit }) => {
    const picture = await pictureOf(visit, { hole: { shape: 'circle' } });
    const lit = picture.litBounds();
    expect(lit).toBeNear({ height: lit.width });
    expect(centre(lit)).toBeNear(centre(MIDDLE));
    expect(picture.litShare(lit)).toBeCloseTo(Math.PI / 4, 1.5);
    expect(picture.litShare(MIDDLE)).toBe(1);
  });

  test('a function cuts its own path in the padded rectangle', async ({ visit }) => {
    const shape = ({ x, y, width, height }) => `M${x} ${y}h${width}L${x} ${y + height}Z`;
    const picture = await pictureOf(visit, { hole: { shape } });
    expect(picture.litBounds()).toBeNear(HOLE, 3);
    expect(picture.isLit(fromCorner(2))).toBe(true);
    expect(picture.litShare(HOLE)).toBeCloseTo(0.5, 1.5);
  });

  test.for([0, 30])('padding %i', async (padding, { visit }) => {
    expect((await pictureOf(visit, { hole: { padding } })).litBounds()).toBeNear(grow(MIDDLE, padding));
  });

  test("a step's hole merges with the defaults field by field", async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({
      defaults: { hole: { shape: 'rect', padding: 2 } },
      steps: [{ target: '#middle', title: 'Hole', hole: { padding: 20 } }],
    });
    expect((await visitor.look()).litShare(grow(MIDDLE, 20))).toBe(1);
  });
});

describe('several holes', () => {
  test('each target has its own, with dim between', async ({ visit }) => {
    const visitor = await showing(visit, { target: '#one', also: ['#two', '#field'] });
    for (const target of ['#one', '#two', '#field']) expect(await visitor.isLit(target), target).toBe(true);
    expect(await visitor.isDim({ x: 600, y: 130 })).toBe(true);
  });

  test('ones that overlap merge, and the dim stays one shade', async ({ visit }) => {
    const picture = await pictureOf(visit, { also: ['#neighbour'] });
    expect(picture.litBounds()).toBeNear({ ...HOLE, width: HOLE.width + 60, height: HOLE.height + 30 });
    expect(picture.colour({ x: 530, y: 365 })).toEqual([255, 255, 255]);
    expect(picture.isDim({ x: 610, y: 320 })).toBe(true);
    expect(picture.colour({ x: 5, y: 5 })).toBeNear([59, 59, 59]);
  });
});

describe('the dim', () => {
  test('is black at 77%, or the colour of the step', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({
      steps: [{ title: 'Plain' }, { title: 'Blue', overlay: { color: 'rgb(0 0 100)' } }, { title: 'Again' }],
    });
    for (const colour of [
      [59, 59, 59],
      [0, 0, 100],
      [59, 59, 59],
    ]) {
      expect((await visitor.look()).colour({ x: 5, y: 5 })).toBeNear(colour);
      await visitor.call('next');
    }
  });

  test('fullscreen: false dims only a disc around the hole and its label', async ({ visit }) => {
    const visitor = await showing(visit, { target: '#one', overlay: { fullscreen: false } });
    const picture = await visitor.look();
    expect(picture.isLit(await visitor.box('#one'))).toBe(true);
    expect(picture.isDim({ x: 88, y: 130 })).toBe(true);
    expect(picture.litShare(grow(await visitor.box(visitor.part('label')), 4))).toBeLessThan(0.02);
    expect(picture.colour({ x: 995, y: 695 })).toEqual([255, 255, 255]);
  });

  test('overlay: false leaves the page undimmed', async ({ visit }) => {
    expect((await pictureOf(visit, { overlay: false })).colour({ x: 5, y: 5 })).toEqual([255, 255, 255]);
  });

  test('is gone when the tour is', async ({ visit }) => {
    const visitor = await showing(visit, {});
    await visitor.press('Done');
    await visitor.seesNoTour();
    expect((await visitor.look()).colour({ x: 5, y: 5 })).toEqual([255, 255, 255]);
  });
});

describe('paint and debug', () => {
  test('paint draws over the dim, is told the layout, and is cleaned up', async ({ visit }) => {
    const paint = (svg, layout) => {
      window.layout = layout;
      notes.push('painted');
      svg.innerHTML = '<rect x="10" y="10" width="20" height="20" fill="red"/>';
      return () => notes.push('cleaned');
    };
    const visitor = await visit('boxes.html');
    await visitor.startTour({
      steps: [
        { target: '#middle', title: 'Painted', label: { placement: 'top' }, paint },
        { title: 'Plain' },
      ],
    });
    const layout = await visitor.page.evaluate('layout');
    expect(layout.holes[0]).toBeNear(HOLE);
    expect(layout.label).toBeNear(await visitor.box(visitor.part('label')));
    expect(layout.side).toBe('top');
    expect((await visitor.look()).colour({ x: 20, y: 20 })).toEqual([255, 0, 0]);

    await visitor.press('Next');
    await visitor.sees('Plain');
    expect(await visitor.isDim({ x: 20, y: 20 })).toBe(true);
    expect((await visitor.notes()).join(' ')).toMatch(/^(painted cleaned ?)+$/);
  });

  test('debug outlines the bounds of the hole and the label', async ({ visit }) => {
    const steps = [{ target: '#middle', title: 'Hole', hole: { radius: 30 } }];
    const [plain, debugged] = [await visit('boxes.html'), await visit('boxes.html')];
    await plain.startTour({ steps });
    await debugged.startTour({ steps, debug: true });
    const [before, after] = [await plain.look(), await debugged.look()];
    // The lines may be dashed, so look along each top edge.
    const topEdge = (picture, { x, y }) =>
      Array.from({ length: 20 }, (_, along) => picture.colour({ x: x + along, y }));
    for (const box of [HOLE, await plain.box(plain.part('label'))]) {
      expect(topEdge(after, box)).not.toEqual(topEdge(before, box));
    }
    expect(after.colour(MIDDLE)).toEqual(before.colour(MIDDLE));
  });
});
