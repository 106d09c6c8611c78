import { contains, overlaps } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { eventually, expectSpotlight, gap, open, partOnScreen, TARGET } from './green-target.js';

const phone = (width = 360, height = 640) => ({
  isMobile: true,
  hasTouch: true,
  viewport: { width, height },
});
const BODY = 'We send one message to this address, with a link that lets your colleague join the team.';
const sizeOf = (visitor, part) =>
  visitor.part(part).evaluate((one) => Number.parseFloat(getComputedStyle(one).fontSize));
const hiddenText = (visitor) =>
  visitor.part('text').evaluate((text) => text.scrollHeight - text.clientHeight);

describe("a phone's keyboard", () => {
  const FIELD = '<input class="t" style="display: block; border: 0; padding: 0; outline: 0">';
  const keyboards = {
    'resizes the page': (visitor, height) => visitor.page.setViewportSize({ width: 360, height }),
    // A desktop browser has no such keyboard, so this says what a phone's would.
    'lies over the page': (visitor, height) =>
      visitor.page.evaluate((value) => {
        Object.defineProperty(visualViewport, 'height', { value });
        visualViewport.dispatchEvent(new Event('resize'));
      }, height),
  };

  async function typing(visit, html, step = {}) {
    const visitor = await open(visit, html, phone());
    await visitor.startTour({
      steps: [{ target: '.t', title: 'Invite', body: BODY, hitTest: 'defer', ...step }, { title: 'After' }],
    });
    await visitor.tap('.t');
    await visitor.type('ada');
    return visitor;
  }

  const expectClear = (visitor, height) =>
    eventually(visitor, ({ green, label }) => {
      const seen = { x: 0, y: 0, width: 360, height };
      expect(green).toBeNear({ width: 100, height: 40 });
      expect([contains(seen, green), contains(seen, label), overlaps(green, label)]).toEqual([
        true,
        true,
        false,
      ]);
    });

  test.for(Object.keys(keyboards))(
    'that %s leaves the field and all the text in sight',
    async (kind, { visit }) => {
      const bar = '<div style="position: sticky; top: 0; height: 30px; background: #333"></div>';
      const visitor = await typing(visit, bar + gap(420) + FIELD + gap(700));
      await keyboards[kind](visitor, 320);
      await expectClear(visitor, 320);
      await expect.poll(() => hiddenText(visitor)).toBe(0);
    },
  );

  test('makes a strip of the label where the field cannot scroll, and its button works', async ({
    visit,
  }) => {
    const visitor = await typing(visit, `<div style="position: fixed; top: 110px">${FIELD}</div>`);
    await keyboards['resizes the page'](visitor, 260);
    await expectClear(visitor, 260);
    await visitor.tap(visitor.part('next'));
    await visitor.sees('After');
  });

  test('the label leaves the foot of a long form for a field that Tab reaches there', async ({ visit }) => {
    const form = `<form><input id="first">${gap(520)}${FIELD}${gap(40)}</form>`;
    const visitor = await open(visit, form, { viewport: phone().viewport });
    await visitor.startTour({
      steps: [{ target: 'form', title: 'Fill it in', body: BODY, hitTest: 'defer' }],
    });
    await visitor.click('#first');
    await visitor.key('Tab');
    await expectClear(visitor, 640);
  });

  test.for([
    ['textarea', ''],
    ['div', 'contenteditable'],
  ])('the label keeps off the caret of a %s that fills the screen', async ([tag, attribute], { visit }) => {
    const style = 'display: block; width: 340px; height: 620px; font: 16px/30px sans-serif';
    const visitor = await open(visit, `<${tag} id="notes" ${attribute} style="${style}"></${tag}>`, phone());
    await visitor.startTour({ steps: [{ target: '#notes', title: 'Write', body: BODY, hitTest: 'defer' }] });
    await visitor.tap({ x: 100, y: 20, width: 1, height: 1 });
    expect((await visitor.box(visitor.part('label'))).y).toBeGreaterThan(320);
    await visitor.type('a\n'.repeat(17));
    await expect.poll(async () => (await visitor.box(visitor.part('label'))).y).toBe(8);
  });
});

describe('the size of the text', () => {
  const STEPS = [{ target: '.t', title: 'Conditions', body: 'Read these first.' }, { title: 'After' }];

  test('a pinch to 3 leaves the label as it was on the glass', async ({ visit }) => {
    const visitor = await open(
      visit,
      `${gap(20)}<div class="t" style="margin: 10px; height: 20px"></div>`,
      phone(),
    );
    await visitor.startTour({ steps: STEPS });
    const { width, height } = await partOnScreen(visitor, 'label');
    const devtools = await visitor.page.context().newCDPSession(visitor.page);
    await devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
    await eventually(visitor, ({ green, label, screen }) => {
      expect(green).toBeNear({ width: 300, height: 60 });
      expect(label).toBeNear({ width, height });
      expect([contains(screen, label), overlaps(label, green)]).toEqual([true, false]);
    });
  });

  test('a page that the phone shrinks to fit does not shrink the label', async ({ visit }) => {
    const visitor = await open(visit, `<!doctype html>${TARGET}`, phone());
    await visitor.startTour({ steps: STEPS });
    expect(await visitor.page.evaluate('visualViewport.scale')).toBeLessThan(0.5);
    expect((await partOnScreen(visitor, 'next')).height).toBeCloseTo(44, 0);
  });

  test.for([
    ['html { font-size: 10vw } body { font-size: 0.4rem }', 375, 15],
    ['html { font-size: 10vw } p { font-size: 0.4rem }', 320, 14],
    ['html { font-size: 100px } p { font-size: 0.16rem }', 375, 16],
    ['html { font-size: 6.25vw } p { font-size: 0.64rem }', 375, 15],
    ['html { font-size: 150% }', 375, 21],
  ])('with %s on a screen of %d px it is %d px', async ([css, width, size], { visit }) => {
    const visitor = await open(visit, `<style>${css}</style><p>Your points</p>${TARGET}`, phone(width));
    await visitor.startTour({ steps: STEPS });
    expect(await sizeOf(visitor, 'body')).toBeCloseTo(size, 1);
  });

  test("the reader's own setting is obeyed whatever the root is", async ({ visit }) => {
    const visitor = await open(
      visit,
      `<style>html { font-size: 10vw } p { font-size: 0.4rem }</style><p>Points</p>${TARGET}`,
      phone(),
    );
    const devtools = await visitor.page.context().newCDPSession(visitor.page);
    await devtools.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
    await visitor.startTour({ steps: STEPS });
    expect(await sizeOf(visitor, 'body')).toBe(21);
  });

  test('text too long to shrink keeps its size, and scrolls from a whole line', async ({ visit }) => {
    const visitor = await open(visit, gap(200) + TARGET, phone());
    await visitor.startTour({ steps: [{ ...STEPS[0], body: BODY.repeat(12), label: { fit: 'shrink' } }] });
    expect(await sizeOf(visitor, 'body')).toBe(14);
    const cutLines = await visitor.part('body').evaluate((body) => {
      const edge = body.closest('[part=text]').getBoundingClientRect().bottom;
      const range = new Range();
      range.selectNodeContents(body);
      return [...range.getClientRects()].filter(({ top, bottom }) => top < edge - 1 && bottom > edge).length;
    });
    expect([cutLines, (await hiddenText(visitor)) > 0]).toEqual([0, true]);
  });

  test('the page scrolls a little so that the label need not', async ({ visit }) => {
    const visitor = await open(
      visit,
      `${gap(170)}<div class="t" style="height: 300px"></div>${gap(900)}`,
      phone(),
    );
    await visitor.startTour({ steps: [{ ...STEPS[0], body: BODY }] });
    await expectSpotlight(visitor, { width: 100, height: 300 });
    expect(await hiddenText(visitor)).toBe(0);
  });
});

describe.for(['the same origin', 'another origin'])('a frame of %s', (origin) => {
  const SCREEN = { x: 0, y: 0, width: 640, height: 480 };

  async function framed(visit, server, steps, { above = 100, height = 2600 } = {}) {
    const app = server.host(`<body style="margin: 0">${gap(height - 400)}
      <div id="save" style="width: 100px; height: 40px; background: #0f0"></div>
      <script src="/footlight.js"></script><script>Footlight.createTour(${JSON.stringify({ steps })}).start()</script>`);
    const src = origin === 'another origin' ? app.replace('127.0.0.1', 'localhost') : app;
    const visitor = await open(
      visit,
      `${gap(above)}<iframe src="${src}" style="display: block; width: 90%; height: ${height}px; border: 4px solid"></iframe>${gap(600)}`,
    );
    const inFrame = (selector) => visitor.page.frameLocator('iframe').locator(selector);
    const seesAll = (...selectors) =>
      expect
        .poll(async () => {
          const boxes = await Promise.all(selectors.map((selector) => inFrame(selector).boundingBox()));
          return boxes.every((box) => contains(SCREEN, box));
        })
        .toBe(true);
    await inFrame('[part=label]').waitFor();
    return { visitor, inFrame, seesAll };
  }
  const SAVE = { target: '#save', title: 'Save' };

  test('as tall as its content has the label on screen, through a scroll and a step', async ({
    visit,
    server,
  }) => {
    const { visitor, inFrame, seesAll } = await framed(visit, server, [{ title: 'Welcome' }, SAVE]);
    await seesAll('[part=label]');
    await visitor.page.mouse.move(20, 400);
    await visitor.page.mouse.wheel(0, 700);
    await expect.poll(() => visitor.page.evaluate('scrollY')).toBe(700);
    await expect.poll(async () => (await inFrame('[part=label]').boundingBox()).y).toBeCloseTo(190, -2);
    await visitor.click(inFrame('[part=next]'));
    await seesAll('#save', '[part=label]');
    await expect.poll(() => visitor.isLit(inFrame('#save'))).toBe(true);
  });

  test('as tall as its content is scrolled to the first target', async ({ visit, server }) => {
    await (await framed(visit, server, [SAVE])).seesAll('#save', '[part=label]');
  });

  test('that is small, and that nobody is using, leaves the page where it is', async ({ visit, server }) => {
    const { visitor } = await framed(visit, server, [SAVE], { above: 900, height: 440 });
    await visitor.settled();
    expect(await visitor.page.evaluate('scrollY')).toBe(0);
  });
});
