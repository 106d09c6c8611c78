import { expect, test } from '../support/test.js';
import {
  eventually,
  expectSpotlight,
  frame,
  gap,
  loadShoelace,
  open,
  SHOELACE,
  shadow,
  start,
  survey,
  TARGET,
  tourOf,
} from './green-target.js';

const PAGE = `<div id="above"></div>${gap(60)}<main id="main">${TARGET}</main>${shadow('')}`;

test.for([
  [
    'is rendered anew',
    () => {
      main.innerHTML = '<div class="t" style="margin-left: 300px"></div>';
    },
    { x: 300 },
  ],
  [
    'is pushed by new content',
    () => above.insertAdjacentHTML('afterend', '<div style="height: 90px"></div>'),
    { y: 150 },
  ],
  [
    'is pushed from inside a shadow root',
    () =>
      above
        .attachShadow({ mode: 'closed' })
        .append(Object.assign(document.createElement('div'), { style: 'height: 90px' })),
    { y: 150 },
  ],
  [
    'is moved by a new style rule',
    () => document.styleSheets[0].insertRule('main { padding-left: 3px }'),
    { x: 63 },
  ],
  [
    'slides with its parent',
    () => main.animate({ translate: '200px 50px' }, { duration: 200, delay: 200, fill: 'both' }).finished,
    { x: 260, y: 110 },
  ],
  [
    'shrinks by an animation',
    () => main.firstChild.animate({ scale: 0.5 }, { duration: 200, fill: 'both' }).finished,
    { width: 50, height: 20 },
  ],
  [
    'swells by an animation',
    () => main.firstChild.animate({ scale: 1.5 }, { duration: 200, fill: 'both' }).finished,
    { width: 150, height: 60 },
  ],
  [
    'grows by a late transition',
    () => {
      main.firstChild.style = 'transition: width 200ms 200ms; width: 300px';
    },
    { width: 300 },
  ],
])('hole and label follow a target that %s', async ([, change, box], { visit }) => {
  const visitor = await tourOf(visit, PAGE);
  await expectSpotlight(visitor);
  await visitor.page.evaluate(change);
  await expectSpotlight(visitor, box);
});

test.for([
  ['a frame', frame(`${gap(40)}<main>${TARGET}</main>`, 'width: 500px'), 'iframe >>> .t', 1],
  ['a zoomed page', `<style>html { zoom: 1.5 }</style>${PAGE}`, '.t', 1.5],
  ['a scroller', `<div style="height: 200px; overflow: auto">${PAGE}${gap(900)}</div>`, '.t', 1],
])('a slide by element.animate() is followed in %s', async ([, html, target, scale], { visit }) => {
  const visitor = await tourOf(visit, html, target);
  const { green } = await survey(visitor);
  await visitor.page
    .frames()
    .at(-1)
    .evaluate(
      () =>
        document.querySelector('main').animate({ translate: '120px' }, { duration: 200, fill: 'both' })
          .finished,
    );
  await expectSpotlight(visitor, { x: green.x + 120 * scale });
});

test('the label is never more than two frames behind', async ({ visit }) => {
  const visitor = await tourOf(visit, PAGE);
  const moved = await visitor.part('label').evaluate(async (label) => {
    const before = label.getBoundingClientRect().y;
    above.style.height = '90px';
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    return label.getBoundingClientRect().y - before;
  });
  expect(moved).toBe(90);
});

test('a late target in a scroller in a shadow root is waited for and shown', async ({ visit }) => {
  const visitor = await open(
    visit,
    shadow(`<div style="height: 200px; overflow: auto">${gap(900)}<main></main>${gap(900)}</div>`),
  );
  await visitor.createTour({ steps: [{ target: '.host >>> .t', title: 'Late', wait: 60_000 }] });
  await visitor.call('start');
  await visitor.page.locator('main').evaluate((main, html) => {
    main.innerHTML = html;
  }, TARGET);
  await expectSpotlight(visitor);
});

test('a lost target leaves no hole, and is lit again when it returns', async ({ visit }) => {
  const visitor = await open(visit, PAGE);
  await visitor.startTour({ steps: [{ target: '.t', title: 'Here', wait: 60_000 }] });
  await visitor.page.evaluate('main.hidden = true');
  await eventually(visitor, ({ lit }) => expect(lit).toBeUndefined());
  await visitor.page.evaluate(
    'main.hidden = false; above.style.height = "900px"; main.style.height = "900px"',
  );
  await expectSpotlight(visitor);
});

test('a target in Shoelace details is lit once they have opened, and missing once they close', async ({
  visit,
}) => {
  const visitor = await open(
    visit,
    `${SHOELACE}<sl-details id="more" summary="More">${gap(40)}${TARGET}</sl-details>`,
    { reducedMotion: 'no-preference' },
  );
  await loadShoelace(visitor, 'details');
  await visitor.page.evaluate('void more.show()');
  await start(visitor);
  await expectSpotlight(visitor);
  await visitor.page.evaluate('more.hide()');
  await visitor.sees('After');
  expect(await visitor.events('missing')).toHaveLength(1);
});

test('a target in a drawer that slides in is lit where it comes to rest', async ({ visit }) => {
  const visitor = await open(
    visit,
    `<aside id="drawer" style="position: fixed; inset: 0 0 0 auto; translate: 100%">${gap(900)}${TARGET}${gap(900)}</aside>
    <style>aside { overflow: auto; transition: translate 300ms }</style>`,
  );
  await visitor.page.evaluate('drawer.style.translate = "0"');
  await start(visitor);
  await expectSpotlight(visitor);
});

test('the page scrolls to where a sliding target will stop, and the slide goes on', async ({ visit }) => {
  const visitor = await open(visit, PAGE + gap(2000));
  await visitor.page.evaluate(() => {
    window.slide = main.animate({ translate: ['0 1500px', '0 0'] }, 600_000);
    slide.onfinish = () => notes.push('finished');
  });
  await start(visitor);
  expect((await visitor.box('.t')).y).toBeGreaterThan(1400);
  expect(await visitor.notes()).toEqual([]);
  await visitor.page.evaluate('slide.finish()');
  await expectSpotlight(visitor, { y: 60 });
});
