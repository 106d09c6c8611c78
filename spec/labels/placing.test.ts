import { edges, grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { PAGE, TARGET } from './support.js';

const HOLE = edges(grow(TARGET, 8));

async function labelOf(visit, label, html = PAGE) {
  const visitor = await visit(html);
  await visitor.startTour({ steps: [{ target: '#box', title: 'Title', body: 'A body.', label }] });
  const box = await visitor.box(visitor.part('label'));
  // The box is where the label is drawn: it is white just inside its edge.
  const picture = await visitor.look();
  expect(picture.colour({ x: box.x + 6, y: box.y + box.height - 20 })).toEqual([255, 255, 255]);
  return { ...box, ...edges(box) };
}

test.for([
  ['bottom', 'start', 'left'],
  ['bottom', 'end', 'right'],
  ['top', 'end', 'right'],
  ['right', 'start', 'top'],
  ['left', 'end', 'bottom'],
])(
  'a label at the %s, aligned to the %s, shares the %s edge of the hole',
  async ([placement, align, edge], { visit }) => {
    expect((await labelOf(visit, { placement, align }))[edge]).toBeCloseTo(HOLE[edge], 0);
  },
);

test('right to left, the start is on the right', async ({ visit }) => {
  const label = await labelOf(visit, { align: 'start' }, `<script>document.dir = 'rtl'</script>${PAGE}`);
  expect(label.right).toBeCloseTo(HOLE.right, 0);
});

test('an aligned label that has no room changes side, and keeps its alignment', async ({ visit }) => {
  const label = await labelOf(
    visit,
    { placement: 'top', align: 'start' },
    PAGE.replace('top: 300px', 'top: 10px'),
  );
  expect([label.left, label.top]).toEqual([HOLE.left, 10 + 60 + 8 + 14]);
});

test.for([0, 40])('offset %i is the gap to the hole', async (offset, { visit }) => {
  expect((await labelOf(visit, { offset })).top).toBe(HOLE.bottom + offset);
});

test.for([
  [180, 180],
  [520, 520],
  [4000, 984],
])('width %i gives a label of %i pixels', async ([width, drawn], { visit }) => {
  expect((await labelOf(visit, { width })).width).toBe(drawn);
});

test('padding goes by side, and a side that is left out has the default', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({
    steps: [{ target: '#box', hole: { padding: { top: 30, left: 0, right: 50 } } }],
  });
  expect(await visitor.litBounds()).toBeNear({ x: 400, y: 270, width: 250, height: 98 }, 2);
});

describe('scroll', () => {
  const LONG =
    '<body style="margin: 0; height: 4000px"><div id="box" style="position: absolute; left: 400px; top: 2000px; width: 200px; height: 60px"></div>';
  const start = async (visit, scroll, context, html = LONG) => {
    const visitor = await visit(html, context);
    await visitor.page.evaluate("addEventListener('scroll', () => notes.push(scrollY))");
    await visitor.startTour({ steps: [{ target: '#box', title: 'Far', scroll }] });
    return visitor;
  };

  test.for([
    [true, 320],
    [{ block: 'start' }, 0],
    [{ block: 'start', margin: 90 }, 90],
    [{ block: 'center' }, 320],
    [{ block: 'end', margin: 40 }, 600],
    [{ block: 'nearest' }, 640],
  ])('%j puts the target at %i', async ([scroll, y], { visit }) => {
    const visitor = await start(visit, scroll);
    expect((await visitor.box('#box')).y).toBe(y);
    expect(await visitor.isLit('#box')).toBe(true);
  });

  test('a margin alone moves a target that is in view, and too near the edge', async ({ visit }) => {
    const visitor = await start(visit, { margin: 100 }, {}, LONG.replace('2000px', '620px'));
    expect((await visitor.box('#box')).y).toBe(320);
  });

  test('false leaves the page where it is, with the label on screen', async ({ visit }) => {
    const visitor = await start(visit, false);
    expect(await visitor.notes()).toEqual([]);
    expect((await visitor.box(visitor.part('label'))).y).toBeLessThan(600);
  });

  test.for([
    ['no-preference', true],
    ['reduce', false],
  ])(
    'smooth, with the motion preference %s, passes places on the way: %s',
    async ([reducedMotion, glides], { visit }) => {
      const visitor = await start(visit, { behavior: 'smooth' }, { reducedMotion });
      await expect.poll(async () => (await visitor.box('#box')).y).toBe(320);
      expect((await visitor.notes()).some((y) => y > 0 && y < 1680)).toBe(glides);
      await expect.poll(() => visitor.isLit('#box')).toBe(true);
    },
  );
});
