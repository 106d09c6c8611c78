import { expect, test } from '../support/test.js';

const steps = [
  { id: 'one', target: '#one', title: 'One' },
  { id: 'two', target: '#two', title: 'Two' },
  { id: 'three', target: '#middle', title: 'Three' },
];

async function touring(visit, options) {
  const visitor = await visit('boxes.html');
  await visitor.startTour({ steps, ...options });
  return visitor;
}

test('Next and Back walk the tour, with its progress, and Done completes it', async ({ visit }) => {
  const visitor = await touring(visit);
  expect(await visitor.page.getByRole('button', { name: 'Back', disabled: false }).count()).toBe(0);
  for (const [button, title, progress] of [
    ['Next', 'Two', '2 of 3'],
    ['Back', 'One', '1 of 3'],
    ['Next', 'Two', '2 of 3'],
    ['Next', 'Three', '3 of 3'],
  ]) {
    await visitor.press(button);
    await visitor.sees(title);
    expect(await visitor.part('progress').textContent()).toBe(progress);
  }
  await visitor.press('Done');
  await visitor.seesNoTour();
  expect(await visitor.state()).toMatchObject({ status: 'completed' });
  expect(await visitor.events('complete')).toHaveLength(1);
});

test('Close stops the tour, and it can start again', async ({ visit }) => {
  const visitor = await touring(visit);
  await visitor.press('Close tour');
  await visitor.seesNoTour();
  expect(await visitor.state()).toMatchObject({ status: 'stopped' });
  await visitor.call('start');
  await visitor.sees('One');
});

test('Skip tour stops the tour as Close does, and asks the app first', async ({ visit }) => {
  const onBeforeStop = (context) => notes.push(context) > 1;
  const visitor = await touring(visit, { defaults: { buttons: ['dismiss', 'next'] }, onBeforeStop });
  expect(await visitor.part('dismiss').textContent()).toBe('Skip tour');
  await visitor.press('Skip tour');
  await visitor.sees('One');
  await visitor.press('Skip tour');
  await visitor.seesNoTour();
  expect(await visitor.events('stop')).toMatchObject([{ reason: 'close' }]);
});

test('on a phone, Skip tour leaves Back and Next in one row', async ({ visit }) => {
  const visitor = await visit('boxes.html', { viewport: { width: 320, height: 640 }, hasTouch: true });
  const defaults = { buttons: ['dismiss', 'back', 'next'], label: { width: 290 } };
  await visitor.startTour({ defaults, steps: [{ title: 'A' }, { title: 'B' }, { title: 'C' }] }, { from: 1 });
  const [dismiss, back, next] = await Promise.all(
    defaults.buttons.map((name) => visitor.box(visitor.part(name))),
  );
  expect(dismiss.y).toBeLessThan(back.y);
  expect(next.y).toBe(back.y);
});

test('Skip passes one step', async ({ visit }) => {
  const visitor = await touring(visit, { defaults: { buttons: ['skip', 'next'] } });
  await visitor.press('Skip');
  await visitor.sees('Two');
  expect(await visitor.page.evaluate('tour.state.steps[0].status')).toBe('skipped');
});

test('only the buttons asked for show, in their order, and a custom one gets the tour', async ({ visit }) => {
  const buttons = ['next', { text: '<b>End</b>', onClick: (tour) => tour.goTo('three') }];
  const visitor = await touring(visit, { defaults: { buttons, progress: false } });
  expect(await visitor.part('label').getByRole('button').allTextContents()).toEqual(['Next', '<b>End</b>']);
  expect(await visitor.part('progress').count()).toBe(0);
  await visitor.press('<b>End</b>');
  await visitor.sees('Three');
});

test('labels replaces the words', async ({ visit }) => {
  const labels = { next: 'Weiter', back: 'Zurück', close: 'Beenden', progress: '{current} von {total}' };
  const visitor = await touring(visit, { labels });
  await visitor.press('Weiter');
  await visitor.sees('Two');
  expect(await visitor.part('progress').textContent()).toBe('2 von 3');
  await visitor.press('Zurück');
  await visitor.sees('One');
  await visitor.press('Beenden');
  await visitor.seesNoTour();
});

test("a step's validate holds Next back, and the label says why", async ({ visit }) => {
  const validate = () => (document.querySelector('#field').value ? undefined : 'Type a name');
  const visitor = await touring(visit, {
    steps: [{ target: '#field', title: 'Name', hitTest: 'defer', validate }, { title: 'After' }],
  });
  await visitor.press('Next');
  expect(await visitor.part('error').textContent()).toBe('Type a name');
  expect(await visitor.title()).toBe('Name');
  await visitor.click('#field');
  await visitor.type('Ada');
  await visitor.press('Next');
  await visitor.sees('After');
});
