import { centre, contains, edges, grow, overlaps } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

const SCREEN = { x: 0, y: 0, width: 1000, height: 700 };
const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };
const SIDES = Object.keys(OPPOSITE);

async function showing(visit, step, { page = 'boxes.html', ...browser } = {}) {
  const visitor = await visit(page, browser);
  await visitor.startTour({ steps: [{ target: '#middle', title: 'Title', body: 'Some words.', ...step }] });
  return visitor;
}

const targetAt = (style) => ({
  page: `<div id="middle" style="position: fixed; width: 40px; height: 40px; ${style}"></div>`,
});

async function expectOnSide(visitor, side) {
  const [label, target] = [await visitor.box(visitor.part('label')), await visitor.box('#middle')];
  const outwards = side === 'top' || side === 'left' ? -1 : 1;
  const gap = outwards * (edges(label)[OPPOSITE[side]] - edges(grow(target, 8))[side]);
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(40);
  expect(contains(SCREEN, label)).toBe(true);

  const [across, along] = side === 'top' || side === 'bottom' ? ['y', 'x'] : ['x', 'y'];
  const arrow = centre(await visitor.box(visitor.part('arrow')));
  expect(arrow).toBeNear({ [across]: edges(label)[OPPOSITE[side]] }, 8);
  expect(arrow).toBeNear({ [along]: centre(target)[along] });
}

describe('placement', () => {
  test.for(SIDES)('%s, with the arrow at the target', async (placement, { visit }) => {
    await expectOnSide(await showing(visit, { label: { placement } }), placement);
  });

  test.for(SIDES)('%s flips, arrow and all, when it has no room', async (placement, { visit }) => {
    const inLine = placement === 'top' || placement === 'bottom' ? 'left: 480px' : 'top: 330px';
    const visitor = await showing(visit, { label: { placement } }, targetAt(`${placement}: 10px; ${inLine}`));
    await expectOnSide(visitor, OPPOSITE[placement]);
  });

  test.for([
    ['top', 'inset: auto 0 0; width: auto; height: 400px'],
    ['bottom', 'inset: 0 0 auto; width: auto; height: 400px'],
    ['left', 'inset: 0 0 0 auto; width: 500px; height: auto'],
    ['right', 'inset: 0 auto 0 0; width: 500px; height: auto'],
  ])('auto picks %s when only that has room', async ([side, style], { visit }) => {
    await expectOnSide(await showing(visit, {}, targetAt(style)), side);
  });

  test('with no target it is centred, with no arrow and no hole', async ({ visit }) => {
    const visitor = await showing(visit, { target: undefined });
    expect(centre(await visitor.box(visitor.part('label')))).toBeNear(centre(SCREEN));
    expect(await visitor.part('arrow').count()).toBe(0);
    expect(await visitor.litBounds()).toBeUndefined();
  });
});

describe('the arrow', () => {
  const nearTheEdge = targetAt('left: 40px; top: 40px');

  test('stays on the target when the label is pushed aside', async ({ visit }) => {
    await expectOnSide(await showing(visit, { label: { placement: 'bottom' } }, nearTheEdge), 'bottom');
  });

  test('center sits mid-edge', async ({ visit }) => {
    const visitor = await showing(visit, { label: { placement: 'bottom', arrow: 'center' } }, nearTheEdge);
    const { x } = centre(await visitor.box(visitor.part('label')));
    expect(centre(await visitor.box(visitor.part('arrow')))).toBeNear({ x });
  });

  test('false hides it', async ({ visit }) => {
    expect(await (await showing(visit, { label: { arrow: false } })).part('arrow').count()).toBe(0);
  });
});

describe('the look', () => {
  // The median along the top edge, since one point may fall on a letter or the arrow.
  async function background(visitor) {
    const { x, y, width } = await visitor.box(visitor.part('label'));
    const picture = await visitor.look();
    const row = Array.from({ length: width }, (_, along) => picture.colour({ x: x + along, y: y + 3 }));
    return row.sort((a, b) => a[1] - b[1])[row.length >> 1];
  }

  test('the box is light or dark with the colour scheme', async ({ visit }) => {
    const page = '<style>:root { color-scheme: light dark }</style><p id="middle">Target</p>';
    const light = await background(await showing(visit, {}, { page }));
    const dark = await background(await showing(visit, {}, { page, colorScheme: 'dark' }));
    expect(Math.min(...light)).toBeGreaterThan(230);
    expect(Math.max(...dark)).toBeLessThan(80);
  });

  test('box: false sets light text straight on the dim', async ({ visit }) => {
    const visitor = await showing(visit, { label: { box: false } });
    expect(await background(visitor)).toBeNear([59, 59, 59], 4);
    const ink = await visitor.part('title').evaluate((title) => getComputedStyle(title).color);
    expect(Math.min(...ink.match(/\d+/g).slice(0, 3))).toBeGreaterThan(200);
  });

  test("className lets the page's CSS restyle a part, for that step only", async ({ visit }) => {
    const visitor = await visit('<style>.loud::part(label) { background: rgb(255 0 0) }</style>');
    await visitor.startTour({ steps: [{ title: 'Loud', className: 'loud other' }, { title: 'Quiet' }] });
    expect(await background(visitor)).toEqual([255, 0, 0]);
    await visitor.press('Next');
    await visitor.sees('Quiet');
    expect(await background(visitor)).not.toEqual([255, 0, 0]);
  });
});

describe('text', () => {
  const phone = { ...targetAt('left: 170px; top: 40px'), viewport: { width: 390, height: 600 } };
  const words = (count) => 'Every order is listed here. '.repeat(count);
  const lines = (part) =>
    part.evaluate((text) =>
      Math.round(text.clientHeight / Number.parseFloat(getComputedStyle(text).lineHeight)),
    );
  const lastLine = (visitor) =>
    visitor.part('body').evaluate((body) => {
      const range = document.createRange();
      range.selectNodeContents(body);
      return [...range.getClientRects()].at(-1).toJSON();
    });

  async function expectToFit(visitor) {
    const label = await visitor.box(visitor.part('label'));
    expect(contains({ x: 0, y: 0, ...phone.viewport }, label)).toBe(true);
    expect(overlaps(label, await visitor.box('#middle'))).toBe(false);
    expect(contains(label, await visitor.box(visitor.part('next')))).toBe(true);
    return label;
  }

  test('is shown as typed, with its line breaks', async ({ visit }) => {
    const visitor = await showing(visit, { title: '<b>Bold</b>', body: '<i>one</i>\ntwo' });
    expect(await visitor.title()).toBe('<b>Bold</b>');
    expect(await visitor.part('body').innerText()).toBe('<i>one</i>\ntwo');
  });

  test('scroll: the wheel reaches the last line, and the buttons stay', async ({ visit }) => {
    const visitor = await showing(visit, { body: words(80) }, phone);
    const label = await expectToFit(visitor);
    expect(contains(label, await lastLine(visitor))).toBe(false);
    await visitor.page.mouse.move(centre(label).x, centre(label).y);
    await visitor.page.mouse.wheel(0, 5000);
    await expect.poll(async () => contains(label, await lastLine(visitor))).toBe(true);
    await expectToFit(visitor);
  });

  test('clamp: two lines of title and five of body', async ({ visit }) => {
    const visitor = await showing(
      visit,
      { title: words(9), body: words(80), label: { fit: 'clamp' } },
      phone,
    );
    await expectToFit(visitor);
    expect(await lines(visitor.part('title'))).toBe(2);
    expect(await lines(visitor.part('body'))).toBe(5);
  });

  test('shrink: text that would scroll is scaled down until all of it shows', async ({ visit }) => {
    const scrolling = await showing(visit, { body: words(25) }, phone);
    expect(contains(await expectToFit(scrolling), await lastLine(scrolling))).toBe(false);

    const shrunk = await showing(visit, { body: words(25), label: { fit: 'shrink' } }, phone);
    await expectToFit(shrunk);
    expect((await lastLine(shrunk)).bottom).toBeLessThan((await shrunk.box(shrunk.part('next'))).y);
  });

  test('with none, the buttons are in one row, clear of the close button', async ({ visit }) => {
    const visitor = await showing(visit, { title: undefined, body: undefined }, { hasTouch: true });
    const [next, close] = [await visitor.box(visitor.part('next')), await visitor.box(visitor.part('close'))];
    expect(overlaps(grow(next, 6), close)).toBe(false);
    expect(centre(close)).toBeNear({ y: centre(next).y });
  });

  test.for([
    ['a dark green', '#063', 'dark'],
    ['a pale green', '#8fb', 'light'],
  ])('a link takes the hue of %s accent, and can be read', async ([, accent, colorScheme], { visit }) => {
    const visitor = await visit(`<style>:root { --footlight-accent: ${accent} }</style>`, { colorScheme });
    const bodyFormat = () => Object.assign(document.createElement('a'), { href: '#more', text: 'More' });
    await visitor.startTour({ steps: [{ title: 'Title', body: 'More', bodyFormat }] });
    const [red, green, blue] = await visitor
      .part('body')
      .locator('a')
      .evaluate((link) => {
        const pen = new OffscreenCanvas(1, 1).getContext('2d');
        pen.fillStyle = getComputedStyle(link).color;
        pen.fillRect(0, 0, 1, 1);
        return [...pen.getImageData(0, 0, 1, 1).data];
      });
    expect(green).toBeGreaterThan(Math.max(red, blue));
    if (colorScheme === 'dark') expect(green).toBeGreaterThan(180);
    else expect(green).toBeLessThan(135);
  });

  test("content is the user's own node, styled by the page and usable", async ({ visit }) => {
    const content = ({ step, state, tour }) => {
      const button = document.createElement('button');
      button.className = 'mine';
      button.textContent = `${step.id} of ${state.count}`;
      button.onclick = () => tour.next();
      return button;
    };
    const visitor = await visit('<style>.mine { width: 150px; height: 70px }</style>');
    await visitor.startTour({ steps: [{ id: 'own', content }, { title: 'After' }] });
    expect(await visitor.box('.mine')).toBeNear({ width: 150, height: 70 });
    expect(contains(await visitor.box(visitor.part('label')), await visitor.box('.mine'))).toBe(true);
    await visitor.press('own of 2');
    await visitor.sees('After');
    expect(await visitor.page.locator('.mine').count()).toBe(0);
  });
});
