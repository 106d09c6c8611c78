import { describe, expect, test } from '../support/test.js';

const words = () => Object.assign(document.createElement('p'), { textContent: 'Words of the tour' });

test('the page prints alone, and the tour is there afterwards', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  const { page } = visitor;
  await page.emulateMedia({ media: 'print' });
  const alone = await page.screenshot();
  await page.emulateMedia({ media: 'screen' });
  await visitor.startTour({ steps: [{ target: '#one', title: 'Print it', content: words, pulse: true }] });
  const label = await visitor.box(visitor.part('label'));
  await page.emulateMedia({ media: 'print' });
  expect((await page.screenshot()).equals(alone)).toBe(true);
  await page.emulateMedia({ media: 'screen' });
  await visitor.sees('Print it');
  await expect.poll(() => visitor.box(visitor.part('label'))).toBeNear(label);
  expect(await visitor.isDim('#two')).toBe(true);
});

describe('a copy of the body', () => {
  test('holds nothing of the tour', async ({ visit }) => {
    const visitor = await visit(
      '<dialog id="modal"><button id="one">One</button></dialog><p id="two">Two</p>',
    );
    const copy = () => visitor.page.evaluate('document.body.cloneNode(true).innerHTML');
    await visitor.startTour({
      steps: ['#two', '#one'].map((target) => ({ target, title: target, content: words })),
    });
    expect(await copy()).not.toMatch(/footlight|Words/);
    await visitor.page.evaluate('modal.showModal()');
    await visitor.call('next');
    await visitor.sees('#one');
    expect(await copy()).not.toMatch(/footlight|Words/);
  });

  test('that is kept as markup loses the tour when it is put back, and a running tour goes on', async ({
    visit,
  }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ target: '#one', title: 'One', content: words }] });
    await visitor.page.evaluate('document.body.innerHTML += ""');
    await visitor.sees('One');
    expect(await visitor.page.getByText('Words of the tour').count()).toBe(1);
    await visitor.key('Escape');
    await visitor.seesNoTour();
  });
});

test('a link in the label is routed by the app, and a button beside it is not heard', async ({ visit }) => {
  const visitor =
    await visit(`<template><p><a href="?help"><b>Read more</b></a> <button>Like</button></p></template><script>
    document.addEventListener('click', (event) => { event.preventDefault(); notes.push(event.target.closest('a')?.search) });
  </script>`);
  const content = () => document.querySelector('template').content.cloneNode(true);
  await visitor.startTour({ steps: [{ title: 'Welcome', content }] });
  await visitor.click('a');
  await visitor.click('p > button');
  await visitor.page.focus('a');
  await visitor.key('Enter');
  expect(await visitor.notes()).toEqual(['?help', '?help']);
  expect(await visitor.title()).toBe('Welcome');
});

describe.for([
  ['with the Navigation API', ''],
  ['with no Navigation API', 'Object.defineProperty(window, "navigation", { value: undefined });'],
])("the browser's Back, %s,", ([, setUp]) => {
  const APP = `<h1 id="head">Shop</h1><main id="list" hidden><p id="one">One</p><p id="two">Two</p></main><script>
    ${setUp}
    const render = () => (list.hidden = !location.search);
    onpopstate = render;
    history.pushState(null, '', '?orders');
    render();
  </script>`;
  const tourOf = (...targets) => ({
    id: 'orders',
    steps: targets.map((target) => ({ target, title: target, wait: 300 })),
  });

  async function expectUnfinished(visitor) {
    await visitor.seesNoTour();
    expect(await visitor.events('stop')).toMatchObject([{ reason: 'missing' }]);
    expect(await visitor.events('complete')).toEqual([]);
    await visitor.page.goForward();
    expect(await visitor.call('start', { once: true })).toBe(true);
  }

  test('ends a tour whose target it takes away, long before the wait, and not as finished', async ({
    visit,
  }) => {
    const visitor = await visit(APP);
    await visitor.startTour({
      id: 'orders',
      steps: ['#one', '#two'].map((target) => ({ target, wait: 600_000 })),
    });
    await visitor.page.goBack();
    await expectUnfinished(visitor);
  });

  test('leaves a step whose target stays, and the tour ends at the first that is gone', async ({ visit }) => {
    const visitor = await visit(APP);
    await visitor.startTour(tourOf('#head', '#one', '#two'));
    await visitor.page.goBack();
    await visitor.sees('#head');
    await visitor.press('Next');
    await expectUnfinished(visitor);
  });

  test('and then Forward, leave a missing step to be passed as usual', async ({ visit }) => {
    const visitor = await visit(APP);
    await visitor.startTour(tourOf('#head', '#never', '#two'));
    await visitor.page.goBack();
    await visitor.page.goForward();
    await visitor.press('Next');
    await visitor.sees('#two');
  });
});
