import { expect, test } from '../support/test.js';

test('events say which tour and step, why, for how long, and where the person left', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.page.evaluate('window.time = 1000; performance.now = () => time');
  const pass = (milliseconds) => visitor.page.evaluate(`time += ${milliseconds}`);
  const steps = ['a', 'b', 'c'].map((id) => ({ id, title: id, overlayClick: 'stop' }));
  await visitor.startTour({ id: 'intro', steps });
  await pass(700);
  await visitor.press('Next');
  await pass(250);
  await visitor.key('Escape');
  expect(await visitor.events('start')).toEqual([
    { tour: 'intro', step: 'a', position: 0, count: 3, duration: 0, resumed: false },
  ]);
  expect((await visitor.events('change'))[1]).toEqual({
    tour: 'intro',
    step: 'b',
    position: 1,
    count: 3,
    duration: 700,
    from: 'a',
    to: 'b',
    reason: 'next',
  });
  expect(await visitor.events('stop')).toEqual([
    { tour: 'intro', step: 'b', position: 1, count: 3, duration: 250, reason: 'escape' },
  ]);

  const ways = [
    () => visitor.press('Close tour'),
    () => visitor.click({ x: 5, y: 5 }),
    () => visitor.call('stop'),
  ];
  for (const leave of ways) {
    await visitor.call('start');
    await visitor.sees('a');
    await leave();
  }
  expect((await visitor.events('stop')).map(({ reason }) => reason)).toEqual([
    'escape',
    'close',
    'overlay',
    'api',
  ]);

  await visitor.call('start', { only: ['c'] });
  await pass(40);
  await visitor.press('Done');
  expect(await visitor.events('complete')).toMatchObject([
    { tour: 'intro', step: 'c', position: 0, count: 1, duration: 40 },
  ]);
});
