import { expect, test } from '../support/test.js';

test.for([
  ['start({ once: true })', 'destroy'],
  ['start({ once: true })', 'stop'],
  ['resume()', 'destroy'],
  ['start()', 'stop'],
])('%s on a tour that was seen, and %s at once, is no event', async ([begin, end], { visit }) => {
  const visitor = await visit('boxes.html');
  const options = { id: 'intro', steps: [{ title: 'One' }] };
  await visitor.startTour(options);
  await visitor.press('Done');
  const stored = await visitor.page.evaluate('({ ...localStorage })');
  await visitor.createTour(options);
  expect(await visitor.page.evaluate(`{ const began = tour.${begin}; tour.${end}(); began }`)).toBe(false);
  expect(await visitor.page.evaluate('[tourEvents, { ...localStorage }]')).toEqual([[], stored]);
  expect(await visitor.state()).toMatchObject({ status: 'idle', busy: false });
});
