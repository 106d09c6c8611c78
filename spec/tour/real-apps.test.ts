import { grow } from '../support/boxes.js';
import { describe, expect, test } from '../support/test.js';

/** The step shows, its target is lit, and no pixel beyond the target's padding is. */
async function expectSpotlight(visitor, title, target) {
  await visitor.sees(title);
  await expect
    .poll(async () => {
      const [picture, box] = [await visitor.look(), await visitor.box(target)];
      const { width, height } = picture.bounds;
      const hole = grow(box, 10);
      const around = [
        { x: 0, y: 0, width, height: hole.y },
        { x: 0, y: hole.y + hole.height, width, height },
        { x: 0, y: 0, width: hole.x, height },
        { x: hole.x + hole.width, y: 0, width, height },
      ];
      return {
        target: picture.isLit(box),
        elsewhere: around.flatMap((part) => picture.litBounds(part) ?? []),
      };
    })
    .toEqual({ target: true, elsewhere: [] });
}

describe.for(['backbone', 'react'])('TodoMVC in %s', (framework) => {
  const steps = [
    { id: 'welcome', title: 'Welcome' },
    { id: 'add', target: '#new-todo', title: 'Add', hitTest: 'defer' },
    { id: 'tick', target: '#todo-list .toggle', title: 'Tick', hitTest: 'translucent' },
    { id: 'count', target: '#todo-count', title: 'Count' },
    { id: 'filter', target: '#filters a[href="#/active"]', title: 'Filter', hitTest: 'translucent' },
  ];
  const expectStep = (visitor, id) => {
    const { title, target } = steps.find((step) => step.id === id);
    return expectSpotlight(visitor, title, target);
  };

  // In a wider window a sidebar arrives late, and pushes the app from under the pointer.
  const viewport = { width: 880, height: 700 };
  const open = (visit) => visit(`/node_modules/todomvc/examples/${framework}/index.html`, { viewport });

  async function addTodo(visitor) {
    await visitor.click('#new-todo');
    await visitor.type('Buy milk');
    await visitor.key('Enter');
    await expect.poll(() => visitor.page.locator('#todo-list label').allTextContents()).toEqual(['Buy milk']);
  }

  test('the whole tour adds a to-do through a hole, ticks it and filters it out', async ({ visit }) => {
    const visitor = await open(visit);
    await visitor.startTour({ steps });
    expect(await visitor.litBounds()).toBeUndefined();

    await visitor.press('Next');
    await expectStep(visitor, 'add');
    await addTodo(visitor);
    await visitor.press('Next');

    await expectStep(visitor, 'tick');
    await visitor.click('#todo-list .toggle');
    await expectStep(visitor, 'count');
    expect(await visitor.page.innerText('#todo-count')).toBe('0 items left');

    await visitor.key('ArrowRight');
    await expectStep(visitor, 'filter');
    await visitor.click(steps[4].target);
    await visitor.seesNoTour();
    expect(await visitor.state()).toMatchObject({ status: 'completed' });
    await expect.poll(() => visitor.page.locator('#todo-list li:visible').count()).toBe(0);
  });

  test('a subset plays in the order given', async ({ visit }) => {
    const visitor = await open(visit);
    await addTodo(visitor);
    await visitor.startTour({ steps }, { only: ['count', 'add'] });
    await expectStep(visitor, 'count');
    expect(await visitor.part('progress').textContent()).toBe('1 of 2');
    await visitor.press('Next');
    await expectStep(visitor, 'add');
    await visitor.press('Done');
    await visitor.seesNoTour();
  });

  test('it plays from an index, and Back reaches the earlier steps', async ({ visit }) => {
    const visitor = await open(visit);
    await addTodo(visitor);
    await visitor.startTour({ steps }, { from: 3 });
    await expectStep(visitor, 'count');
    expect(await visitor.part('progress').textContent()).toBe('4 of 5');
    await visitor.press('Back');
    await expectStep(visitor, 'tick');
  });
});

describe('Bootstrap and AG Grid', () => {
  const cell = (order) => `.ag-row[row-id="${order}"] [col-id="customer"]`;

  test('sorts and searches the grid through holes', async ({ visit }) => {
    const header = '.ag-header-cell[col-id="total"]';
    const visitor = await visit('orders.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({
      steps: [
        { target: header, title: 'Sort', hitTest: 'translucent' },
        { target: cell(1199), title: 'Cheapest' },
        { target: '#search', title: 'Search', hitTest: 'defer' },
        { target: cell(1042), title: 'Found' },
      ],
    });
    await expectSpotlight(visitor, 'Sort', header);
    await visitor.click(header);
    await expectSpotlight(visitor, 'Cheapest', cell(1199));
    await visitor.key('ArrowRight');
    await expectSpotlight(visitor, 'Search', '#search');
    await visitor.click('#search');
    await visitor.type('1042');
    await visitor.press('Next');
    await expectSpotlight(visitor, 'Found', cell(1042));
  });

  test('goes into a dropdown, which using the label does not close', async ({ visit }) => {
    const visitor = await visit('orders.html', { reducedMotion: 'no-preference' });
    await visitor.startTour({
      steps: [
        { target: '#export', title: 'Export', hitTest: 'translucent' },
        { target: '.dropdown-menu', title: 'Formats' },
        { target: '#csv', title: 'CSV' },
      ],
    });
    await visitor.click('#export');
    await expectSpotlight(visitor, 'Formats', '.dropdown-menu');
    await visitor.press('Next');
    await expectSpotlight(visitor, 'CSV', '#csv');
  });

  test('goes into a modal, fills it in, and comes out at the new row', async ({ visit }) => {
    const visitor = await visit('orders.html', { reducedMotion: 'no-preference' });
    await visitor.page.evaluate(() => form.addEventListener('shown.bs.modal', () => notes.push('open')));
    await visitor.startTour({
      steps: [
        { target: '#new', title: 'New', hitTest: 'translucent' },
        { target: '#customer', title: 'Customer', hitTest: 'defer' },
        { target: '#save', title: 'Save', hitTest: 'translucent' },
        { target: cell(2000), title: 'Saved' },
      ],
    });
    await visitor.click('#new');
    await expect.poll(() => visitor.notes()).toEqual(['open']);
    await expectSpotlight(visitor, 'Customer', '#customer');
    await visitor.click('#customer');
    await visitor.type('Ada');
    await visitor.press('Next');
    await expectSpotlight(visitor, 'Save', '#save');
    await visitor.click('#save');
    await expectSpotlight(visitor, 'Saved', cell(2000));
    expect(await visitor.page.innerText(cell(2000))).toBe('Ada');
    await visitor.press('Done');
    await visitor.seesNoTour();
  });
});
