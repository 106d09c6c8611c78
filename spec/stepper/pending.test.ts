import { expect, test } from '../support/test.js';
import { open, PHONE, step, stepper } from './support.js';

const STEPS = step('a') + step('b', '<p style="height: 120px">Pay</p>') + step('c');

/** Presses Next on a step whose hook never ends. */
async function hang(visit, name, hook, attributes = '') {
  const driver = await open(visit, stepper(`active="${name}" ${attributes}`, STEPS), undefined, PHONE);
  await driver.run(
    ([name, hook]) => {
      addEventListener('footlight-return', () => notes.push('return'));
      window[name][hook] = ({ signal }) =>
        new Promise(() => signal.addEventListener('abort', () => notes.push('aborted')));
    },
    [name, hook],
  );
  await driver.press('next');
  await driver.says('message', 'One moment…');
  return driver;
}

const WAYS = {
  'a click': ({ part }) => part('back').click(),
  Enter: ({ part }) => part('back').press('Enter'),
  Space: ({ part }) => part('back').press('Space'),
  'a swipe': ({ swipe }) => swipe(120),
};

test.for([...Object.keys(WAYS).map((way) => [way, 'fade']), ['a swipe', 'cover'], ['a swipe', 'inert']])(
  'Back by %s aborts a hung hook, with busy="%s"',
  async ([way, busy], { visit }) => {
    const driver = await hang(visit, 'b', 'validate', `busy="${busy}"`);
    await WAYS[way](driver);
    await driver.isOn('a');
    expect(await driver.visitor.notes()).toEqual(['aborted']);
  },
);

test('on the first step, Back appears and only aborts', async ({ visit }) => {
  const { part, isOn, visitor } = await hang(visit, 'a', 'validate');
  await part('back').press('Enter');
  await isOn('a');
  expect([await visitor.notes(), await part('back').count()]).toEqual([['aborted'], 0]);
  expect(await visitor.focused()).not.toBe('body');
});

test('when the way back hangs too, Back gives the step back', async ({ visit }) => {
  const { press, isOn, visitor, says } = await hang(visit, 'b', 'onLeave');
  await press('back');
  await says('message', 'One moment…');
  await press('back');
  await isOn('b');
  expect(await visitor.notes()).toEqual(['aborted', 'aborted']);
});

test('a step whose Back is disabled keeps its hook', async ({ visit }) => {
  const { press, host, visitor, part } = await hang(visit, 'b', 'validate');
  await host.evaluate(({ wizard }) => wizard.enable('b', { back: false }));
  await press('back');
  expect([await visitor.notes(), await part('back').getAttribute('aria-disabled')]).toEqual([[], 'true']);
});
