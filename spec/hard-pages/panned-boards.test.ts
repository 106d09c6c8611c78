import { expect, test } from '../support/test.js';
import { eventually, expectSpotlight, gap, open, TARGET, tourOf } from './green-target.js';

const board = (
  script = '',
) => `<div id="board" style="margin: 30px; width: 400px; height: 200px; overflow: hidden">
  <div id="pane" style="transform: translate(0)"><div class="t" style="position: absolute; left: 900px; top: 600px"></div></div>
  </div><script>${script}</script>`;
const FIRM = 'board.onscroll = () => board.scrollTo(0, 0)';
const PLACE = '[board.scrollLeft, board.scrollTop]';

test.for([
  ['a board', board(), PLACE],
  [
    'a locked page',
    `<style>body { overflow: hidden }</style>${gap(900)}${TARGET}${gap(900)}`,
    '[scrollX, scrollY]',
  ],
])('%s, which nobody can scroll back, is put back at the end', async ([, html, place], { visit }) => {
  const visitor = await tourOf(visit, html);
  await expectSpotlight(visitor);
  await visitor.key('Escape');
  expect(await visitor.page.evaluate(place)).toEqual([0, 0]);
});

test('a scroll that a person can undo stays, and so does one that the page has made since', async ({
  visit,
}) => {
  const visitor = await tourOf(visit, gap(900) + board() + gap(900));
  await visitor.page.evaluate('board.scrollTo(600, 300)');
  await visitor.key('Escape');
  expect(await visitor.page.evaluate(PLACE)).toEqual([600, 300]);
  expect(await visitor.page.evaluate('scrollY')).toBeGreaterThan(500);
});

test.for([
  ['at once', FIRM],
  ['a little later', 'board.onscroll = () => setTimeout(() => board.scrollTo(0, 0), 150)'],
])('a board that undoes a scroll %s is panned by prepare', async ([, script], { visit }) => {
  const visitor = await open(visit, board(script));
  await visitor.startTour(() => {
    const prepare = () => {
      notes.push('prepare');
      pane.style.transform = 'translate(-800px, -550px)';
    };
    return { steps: [{ target: '.t', title: 'Card', prepare }] };
  });
  await expect.poll(() => visitor.notes()).toEqual(['prepare']);
  await expectSpotlight(visitor);
  expect(await visitor.events('show')).toHaveLength(1);
  expect(await visitor.events('missing')).toEqual([]);
});

test('with no prepare, its card is missing and never shown', async ({ visit }) => {
  const visitor = await open(visit, board(FIRM));
  await visitor.startTour({ steps: [{ target: '.t', title: 'Card', wait: 1500 }, { title: 'After' }] });
  await visitor.sees('After');
  expect(await visitor.events('missing')).toHaveLength(1);
  expect(await visitor.events('show')).toHaveLength(1);
});

test('a target is missing on a page that holds its own scroll position', async ({ visit }) => {
  const visitor = await open(visit, `${gap(900)}${TARGET}<script>onscroll = () => scrollTo(0, 0)</script>`);
  await visitor.startTour({ steps: [{ target: '.t', title: 'Card', wait: 100 }, { title: 'After' }] });
  await visitor.sees('After');
  expect(await visitor.events('missing')).toHaveLength(1);
});

test('a card that the person has moved away is not missing', async ({ visit }) => {
  const visitor = await open(visit, board('onwheel = () => board.scrollTo(0, 0)'));
  await visitor.startTour({ steps: [{ target: '.t', title: 'Card', wait: 0 }, { title: 'After' }] });
  await visitor.page.mouse.wheel(0, -100);
  await eventually(visitor, ({ lit }) => expect(lit).toBeUndefined());
  expect(await visitor.title()).toBe('Card');
});

test('with scroll: false, a card out of sight is not missing and nothing moves', async ({ visit }) => {
  const visitor = await open(visit, board());
  await visitor.startTour({
    steps: [{ target: '.t', title: 'Card', scroll: false, wait: 0 }, { title: 'After' }],
  });
  expect(await visitor.title()).toBe('Card');
  expect(await visitor.page.evaluate(PLACE)).toEqual([0, 0]);
});
