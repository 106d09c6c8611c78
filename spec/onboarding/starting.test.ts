import { describe, expect, test } from '../support/test.js';

const TOUR = { id: 'intro', steps: [{ title: 'One' }, { title: 'Two' }] };
const ONCE = 'tour.start({ once: true })';

/** Makes several calls in one task, and gives their answers. */
const together = ({ page }, ...calls) => page.evaluate(`Promise.all([${calls}])`);

async function onNewPage(visitor) {
  await visitor.page.reload();
  await visitor.createTour(TOUR);
  return visitor;
}

describe('starts that do not wait for each other', () => {
  test.for([
    [
      ['tour.resume()', ONCE],
      [false, true],
    ],
    [
      [ONCE, 'tour.resume()'],
      [true, false],
    ],
    [
      ['tour.resume()', 'tour.start()'],
      [false, true],
    ],
    [
      ['tour.start()', 'tour.resume()', ONCE],
      [true, false, false],
    ],
    [
      ['tour.resume()', ONCE, ONCE],
      [false, true, false],
    ],
  ])('%j start a new tour once', async ([calls, answers], { visit }) => {
    const visitor = await onNewPage(await visit('boxes.html'));
    expect(await together(visitor, ...calls)).toEqual(answers);
    await visitor.sees('One');
    expect(await visitor.events('start')).toHaveLength(1);
  });

  test('go on with a replay, although `once` would refuse', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour(TOUR);
    await visitor.key('Escape');
    await visitor.call('start', { from: 1 });
    expect(await together(await onNewPage(visitor), 'tour.resume()', ONCE)).toEqual([true, false]);
    await visitor.sees('Two');
  });

  test('are all given up at a stop', async ({ visit }) => {
    const visitor = await onNewPage(await visit('boxes.html'));
    expect(await together(visitor, 'tour.resume()', ONCE, 'tour.stop()')).toEqual([false, false, true]);
    expect(await visitor.events('start')).toEqual([]);
  });

  test('do not abort the move of a running tour', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour(TOUR);
    expect(await together(visitor, 'tour.next()', ONCE)).toEqual([true, false]);
  });
});

test('a reset while the record is being read keeps that the tour was seen', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.startTour(TOUR);
  await visitor.key('Escape');
  const answer = await visitor.page.evaluate(async (options) => {
    const { promise: asked, resolve } = Promise.withResolvers();
    const storage = {
      getItem(key) {
        resolve();
        return new Promise((answer) => setTimeout(() => answer(localStorage.getItem(key))));
      },
      setItem: (key, text) => localStorage.setItem(key, text),
      removeItem: (key) => localStorage.removeItem(key),
    };
    const tour = Footlight.createTour({ ...options, storage });
    tour.start();
    await asked;
    tour.reset();
    return tour.start({ once: true });
  }, TOUR);
  expect(answer).toBe(false);
});
