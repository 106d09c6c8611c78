import { loadFormat } from '../format/support.js';
import { expect, test } from '../support/test.js';

const pageOf = (body) => `<!doctype html><script src="/footlight.js"></script>
  <style>
    body { margin: 0; background: #fff }
    main { display: flex; flex-wrap: wrap; gap: 30px; padding: 300px 20px 20px }
    button { width: 60px; height: 30px; border: 0; background: #fff; color: #fff }
    #first { position: absolute; top: 20px }
  </style><main>${body}</main>`;

const PAGE = pageOf(`<button id="first" class="late">Pay</button><button id="second" class="late">Pay</button>
  <button id="other">Edit</button><button id="clear" class="late" style="opacity: 0">Pay</button>
  <button class="late" hidden>Pay</button>
  <button id="tag" class="tag">Tag</button><button id="last" class="tag">Tag</button>`);

async function litOf(visitor) {
  const picture = await visitor.look();
  const ids = await visitor.page.locator('main [id]').evaluateAll((all) => all.map(({ id }) => id));
  const boxes = await Promise.all(ids.map((id) => visitor.box(`#${id}`)));
  return ids.filter((_, at) => picture.isLit(boxes[at]));
}

test('hole.all lights every visible match, and follows those that come and go', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.startTour({ steps: [{ target: ['#none', '.late', '#other'], also: '.tag', title: 'Late' }] });
  expect(await litOf(visitor)).toEqual(['first', 'tag']);
  await visitor.call('updateStep', 0, { hole: { all: true } });
  expect(await litOf(visitor)).toEqual(['first', 'second', 'tag', 'last']);
  await visitor.page.evaluate(`second.className = ''; last.remove(); other.className = 'late'`);
  await expect.poll(() => litOf(visitor)).toEqual(['first', 'other', 'tag']);
});

test.for(['text/Pay', 'aria/Pay', 'xpath///button[.="Pay"]', 'pierce/.late'])(
  'a tour file lights every match of %s',
  async (target, { visit }) => {
    const visitor = await visit(PAGE);
    await loadFormat(visitor);
    const file = { defaults: { hole: { all: true } }, steps: [{ target, title: 'Late' }] };
    await visitor.page.evaluate((file) => Footlight.createTour(Format.parseTour(file)).start(), file);
    await visitor.sees('Late');
    expect(await litOf(visitor)).toEqual(['first', 'second']);
  },
);

test('among thousands of matches whose holes overlap, those in view are lit and take clicks', async ({
  visit,
}) => {
  const visitor = await visit(pageOf('<button onclick="notes.push(1)"></button>'.repeat(3000)));
  await visitor.startTour({
    steps: [{ target: 'button', hole: { all: true, padding: 18 }, hitTest: 'defer', title: 'All' }],
  });
  const far = visitor.page.locator('main button').nth(2504);
  await far.evaluate((button) => button.scrollIntoView({ block: 'center' }));
  await expect.poll(() => visitor.isLit(far)).toBe(true);
  const { x, y } = await visitor.box(far);
  expect(await visitor.isLit({ x: x - 17, y: y + 10, width: 4, height: 4 })).toBe(true);
  await visitor.click(far);
  expect(await visitor.notes()).toEqual([1]);
  expect(await visitor.page.locator('footlight-tour .fill').count()).toBeLessThan(60);
});

const GRID =
  pageOf(`<div style="display: grid; grid-template-columns: 1fr 1fr; gap: 30px; margin-top: -280px">
  ${['a', 'b', 'c', 'd'].map((id) => `<p id="${id}" style="width: 140px; height: 60px; margin: 0"></p>`).join('')}</div>`);

test('a label that would hide other matches goes beside them all', async ({ visit }) => {
  const visitor = await visit(GRID, { viewport: { width: 360, height: 640 } });
  await visitor.startTour({ steps: [{ target: 'main p', hole: { all: true }, title: 'Four' }] });
  const last = await visitor.box('#d');
  expect((await visitor.box(visitor.part('label'))).y).toBeGreaterThan(last.y + last.height);
});

test('a rendered label that lies over a match is not taken for a bar', async ({ visit }) => {
  const visitor = await visit(GRID, { viewport: { width: 360, height: 260 } });
  const paint = (_, { holes }) => void notes.push(holes.map(({ height }) => height));
  const render = () =>
    Object.assign(document.createElement('div'), { style: 'width: 340px; height: 150px', textContent: 'x' });
  await visitor.createTour({ steps: [{ target: 'main p', hole: { all: true }, label: { render }, paint }] });
  await visitor.call('start');
  await visitor.settled();
  await visitor.page.evaluate('document.body.className = "changed"');
  await visitor.settled();
  expect((await visitor.notes()).at(-1)).toEqual([76, 76, 76, 76]);
});
