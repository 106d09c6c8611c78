import { centre } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';
import { expectLabelOnTop, expectOnlyLit } from '../support/usable.js';

const LONG_TEXT = Array.from({ length: 60 }, (_, at) => `Change ${at}`).join('\n');
const SMALL = { viewport: { width: 640, height: 480 } };
const poll = (visitor, expression) => expect.poll(() => visitor.page.evaluate(expression));

describe('a smooth scroller', () => {
  const page = (capture) => `<h1 id="news" style="width: 200px; margin: 20px 200px">News</h1>
    <div id="pane" style="width: 100px; height: 200px; margin-bottom: 2000px; overflow: auto"><p style="height: 900px"></div>
    <script>
      const take = (event) => { event.preventDefault(); scrollBy(0, event.deltaY ?? 0); };
      for (const type of ['wheel', 'touchmove']) addEventListener(type, take, { passive: false, capture: ${capture} });
    </script>`;
  const steps = [{ target: '#news', title: 'News', body: LONG_TEXT, scroll: false }];
  const scrolledText = (visitor) =>
    expect.poll(() => visitor.part('text').evaluate((text) => text.scrollTop));
  async function turnWheel(visitor, place) {
    const { x, y } = centre(await visitor.box(place));
    await visitor.page.mouse.move(x, y);
    await visitor.page.mouse.wheel(0, 60);
  }

  test('leaves the wheel to the label and to a panel, and keeps it elsewhere', async ({ visit }) => {
    const visitor = await visit(page(false), SMALL);
    await visitor.startTour({ steps });
    await turnWheel(visitor, visitor.part('text'));
    await scrolledText(visitor).toBe(60);
    await turnWheel(visitor, '#pane');
    await poll(visitor, '[pane.scrollTop, scrollY]').toEqual([60, 0]);
    await turnWheel(visitor, { x: 600, y: 20 });
    await poll(visitor, 'scrollY').toBe(60);
  });

  test('that listens ahead of the tour still lets the text scroll', async ({ visit }) => {
    const visitor = await visit(page(true), SMALL);
    await visitor.startTour({ steps });
    await turnWheel(visitor, visitor.part('text'));
    await scrolledText(visitor).toBe(60);
  });

  test('leaves a swipe to the label', async ({ visit }) => {
    const visitor = await visit(page(false), { ...SMALL, hasTouch: true });
    await visitor.startTour({ steps });
    const { x, y } = centre(await visitor.box(visitor.part('text')));
    const devtools = await visitor.page.context().newCDPSession(visitor.page);
    for (const [at, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove'].entries())
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y - 30 * at }] });
    await scrolledText(visitor).toBeGreaterThan(20);
  });
});

describe('a view transition', () => {
  const PANEL = `<section id="panel" style="view-transition-name: panel; height: 400px; padding: 20px; background: #fed">
    <button id="sort">Sort</button><p id="list" style="width: 60px">Pears</p></section>`;
  const page = (html) => `<style>::view-transition-group(*) { animation-duration: 600s }</style>${html}
    <script>sort.onclick = () => { window.transition = document.startViewTransition(() => list.append('!')); }</script>`;
  const steps = [
    { target: '#sort', title: 'Sort', hitTest: 'defer' },
    { target: '#list', title: 'List' },
  ];
  const IS_RUNNING = `document.documentElement.matches(':active-view-transition')`;

  test('runs under the dim, while the label works', async ({ visit }) => {
    const visitor = await visit(page(PANEL), SMALL);
    await visitor.startTour({ steps });
    await visitor.click('#sort');
    await visitor.page.evaluate('transition.ready');
    await expectOnlyLit(visitor, '#sort');
    await expectLabelOnTop(visitor);
    await visitor.press('Next');
    await visitor.sees('List');
    await expectOnlyLit(visitor, '#list');
    expect(await visitor.page.evaluate(IS_RUNNING)).toBe(true);
    await visitor.press('Done');
    await visitor.seesNoTour();
    expect(await visitor.page.evaluate('document.adoptedStyleSheets.length')).toBe(0);
  });

  test('that began before the tour is cut short', async ({ visit }) => {
    const visitor = await visit(page(PANEL), SMALL);
    await visitor.click('#sort');
    await visitor.page.evaluate('transition.ready');
    await visitor.startTour({ steps });
    await expectOnlyLit(visitor, '#sort');
  });
});

describe('full screen', () => {
  const GROW = '<button id="grow" onclick="chart.requestFullscreen()">Grow</button>';
  const FILL = 'id="chart" style="background: white"';
  const IN_FULL_SCREEN = 'document.fullscreenElement?.id';
  const CHILDLESS = [
    ['a canvas', `<canvas ${FILL}></canvas>`],
    ['a video', `<video ${FILL}></video>`],
    ['a component', `<div ${FILL}><template shadowrootmode="closed">Chart</template></div>`],
  ];
  const FRAME = ['a frame', `<iframe ${FILL} srcdoc="Chart"></iframe>`];

  test.for([
    ...CHILDLESS.map(([name, html]) => [name, GROW + html, 'chart']),
    [FRAME[0], GROW + FRAME[1], undefined],
  ])('of %s in mid-step leaves the label in use', async ([, html, stays], { visit }) => {
    const visitor = await visit(
      `${html}<script>document.onfullscreenchange = () => notes.push(1)</script>`,
      SMALL,
    );
    await visitor.startTour({
      steps: [{ target: '#grow', title: 'Grow', hitTest: 'defer' }, { title: 'End' }],
    });
    await visitor.click('#grow');
    await poll(visitor, 'notes.length').toBe(stays ? 1 : 2);
    expect(await visitor.page.evaluate(IN_FULL_SCREEN)).toBe(stays);
    expect(await visitor.isDim({ x: 600, y: 440 })).toBe(true);
    await expectLabelOnTop(visitor);
    await visitor.press('Next');
    await visitor.sees('End');
    await visitor.press('Done');
    await visitor.seesNoTour();
  });

  test('of a section is noticed although nothing moves', async ({ visit }) => {
    const visitor = await visit(
      `<style>body { margin: 0 } #grow { margin: 40px }</style><section ${FILL}>${GROW}</section>`,
      SMALL,
    );
    await visitor.startTour({ steps: [{ target: '#grow', title: 'Grow' }, { title: 'End' }] });
    await visitor.page.evaluate('chart.requestFullscreen()');
    await expectOnlyLit(visitor, '#grow');
    await visitor.press('Next');
    await visitor.sees('End');
    expect(await visitor.page.evaluate(IN_FULL_SCREEN)).toBe('chart');
  });

  test.for([CHILDLESS[0], FRAME])('of %s is left for a new step', async ([, html], { visit }) => {
    const visitor = await visit(GROW + html, SMALL);
    await visitor.click('#grow');
    await poll(visitor, IN_FULL_SCREEN).toBe('chart');
    await visitor.startTour({ steps: [{ target: '#chart', title: 'Chart' }, { title: 'End' }] });
    await expectOnlyLit(visitor, '#chart');
    expect(await visitor.focused()).toBe('label');
    await visitor.press('Next');
    await visitor.sees('End');
  });

  test('is kept for the steps inside it, and left for a target that it hides', async ({ visit }) => {
    const visitor = await visit(
      `${GROW}<section ${FILL}><p id="key" style="width: 60px; margin: 40px">Key</section>`,
      SMALL,
    );
    await visitor.click('#grow');
    await poll(visitor, IN_FULL_SCREEN).toBe('chart');
    await visitor.startTour({
      steps: [{ title: 'Hello' }, { target: '#key', title: 'Key' }, { target: '#grow', title: 'Grow' }],
    });
    await visitor.press('Next');
    await expectOnlyLit(visitor, '#key');
    expect(await visitor.page.evaluate(IN_FULL_SCREEN)).toBe('chart');
    await visitor.press('Next');
    await visitor.sees('Grow');
    expect(await visitor.page.evaluate(IN_FULL_SCREEN)).toBeUndefined();
  });

  test("of the label's own content is left alone", async ({ visit }) => {
    const visitor = await visit('<p>Page</p>', SMALL);
    await visitor.startTour(() => {
      const chart = Object.assign(document.createElement('canvas'), {
        id: 'chart',
        style: 'background: white',
      });
      chart.onclick = () => chart.requestFullscreen();
      return { steps: [{ title: 'Watch', content: () => chart }] };
    });
    await visitor.click('#chart');
    await poll(visitor, IN_FULL_SCREEN).toBe('chart');
    expect(await visitor.isLit({ x: 600, y: 440 })).toBe(true);
    expect(await visitor.page.evaluate(IN_FULL_SCREEN)).toBe('chart');
  });
});

test('a locked pointer is released under the dim, and kept in a usable hole', async ({ visit }) => {
  const visitor = await visit('<canvas id="scene" onclick="this.requestPointerLock()"></canvas>', SMALL);
  const LOCKED = 'document.pointerLockElement?.id';
  await visitor.click('#scene');
  await poll(visitor, LOCKED).toBe('scene');
  await visitor.startTour({
    steps: [
      { target: '#scene', title: 'Scene' },
      { target: '#scene', title: 'Look around', hitTest: 'defer' },
    ],
  });
  await poll(visitor, LOCKED).toBeUndefined();
  await visitor.press('Next');
  await visitor.sees('Look around');
  await visitor.click('#scene');
  await poll(visitor, LOCKED).toBe('scene');
  await visitor.settled();
  expect(await visitor.page.evaluate(LOCKED)).toBe('scene');
});
