import { describe, expect, test } from 'vitest';
import { started, wizardOf } from './support.js';

/** A promise of some other library. */
const thenable = (promise) => ({
  // biome-ignore lint/suspicious/noThenProperty: that is the point
  then: (resolve, reject) => promise.then(resolve, reject),
});

function logging() {
  const log = [];
  const steps = ['a', 'b'].map((id) => ({
    id,
    onEntered: () => log.push(`onEntered ${id}`),
    onLeft: () => log.push(`onLeft ${id}`),
  }));
  const { wizard } = wizardOf(steps);
  for (const name of ['change', 'stop', 'reset']) wizard.on(name, () => log.push(name));
  return { wizard, log };
}

describe.for(['stop', 'reset', 'destroy'])('%s() in the middle of a change', (end) => {
  test.for([
    ['a subscriber', (wizard, act) => wizard.subscribe(({ id }) => id === 'b' && act())],
    ['a listener', (wizard, act) => wizard.on('change', ({ to }) => to === 'b' && act())],
  ])('by %s ends at once, and is told after that change', async ([, listen]) => {
    const { wizard, log } = logging();
    await wizard.start();
    log.length = 0;
    let status;
    listen(wizard, () => {
      if (status) return;
      status = 'asked';
      wizard[end]();
      status = wizard.state.status;
    });
    await wizard.next();
    expect(status).toBe(end === 'reset' ? 'idle' : 'stopped');
    expect(log).toEqual([
      'change',
      'onLeft a',
      'onEntered b',
      end === 'reset' ? 'reset' : 'stop',
      'onLeft b',
    ]);
  });
});

test('a wizard that stops while onLeft is pending enters nothing more', async () => {
  const log = [];
  const left = new Promise((resolve) => setTimeout(resolve));
  const { wizard } = await started([{ onLeft: () => left }, { onEntered: () => log.push('onEntered') }]);
  await wizard.next();
  await wizard.stop();
  await left.then(() => new Promise((resolve) => setTimeout(resolve)));
  expect(log).toEqual([]);
});

describe('a promise that is not native', () => {
  test('from `when` counts by its answer', async () => {
    const { wizard } = await started(['a', { when: () => thenable(Promise.resolve(false)) }, 'c']);
    await expect.poll(() => wizard.state.count).toBe(2);
  });

  test('from `onEntered` has its failure reported', async () => {
    const { heard } = await started([{ onEntered: () => thenable(Promise.reject(new Error('late'))) }]);
    await expect.poll(() => heard('error').map(({ error }) => error.message)).toEqual(['late']);
  });
});

test('an onEntered that rejects after an async onLeft is reported, and is no unhandled rejection', async () => {
  const failure = new Error('It failed');
  const { wizard } = wizardOf([
    { id: 'a', onLeft: async () => {} },
    { id: 'b', onEntered: () => Promise.reject(failure) },
  ]);
  const reported = new Promise((resolve) => wizard.on('error', ({ error }) => resolve(error)));
  await wizard.start();
  await wizard.next();
  expect(await reported).toBe(failure);
});
