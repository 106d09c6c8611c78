import { expect, test, vi } from 'vitest';
import { persist } from '../../lib/wizard/index.js';
import { gate, mapStorage, started, wizardOf } from './support.js';

const LOCK = { next: false };

async function onLast(steps = ['a', 'b', 'c', 'd'], options) {
  const made = await started(steps, options);
  while (!made.wizard.state.isLast) await made.wizard.next();
  return made;
}

const restsOn = (wizard, id) =>
  vi.waitFor(() => expect(wizard.state).toMatchObject({ id, status: 'active', busy: false }), {
    interval: 1,
  });

test.each(['ab', 'ba', 'cab'])('locking %s lands on a', async (order) => {
  const { wizard } = await onLast();
  for (const step of order) wizard.enable(step, LOCK);
  await restsOn(wizard, 'a');
});

test.each([['next'], ['skip'], ['back'], ['goTo', 'c']])(
  '%s does not disturb the return',
  async (move, to) => {
    const entering = gate();
    const onEnter = vi.fn().mockReturnValueOnce(undefined).mockImplementation(entering.hook);
    const { wizard } = await onLast([{ id: 'a', onEnter }, 'b', 'c', { id: 'd', optional: true }]);
    wizard.enable('a', LOCK);
    expect(await wizard[move](to)).toBe(false);
    const { signal } = await entering.called;
    expect([await wizard[move](to), signal.aborted, wizard.state.canNext]).toEqual([false, false, false]);
    entering.release();
    await restsOn(wizard, 'a');
  },
);

test('a listener that hears of the lock cannot pass it', async () => {
  const { wizard } = await onLast();
  const moved = new Promise((resolve) => wizard.on('enable', () => resolve(wizard.next())));
  wizard.enable('b', LOCK);
  expect(await moved).toBe(false);
  await restsOn(wizard, 'b');
});

test('a jump to before the lock takes the place of the return', async () => {
  const { wizard } = await onLast();
  wizard.enable('c', LOCK);
  expect(await wizard.goTo('a')).toBe(true);
  await restsOn(wizard, 'a');
});

test.each([
  ['a', 'next'],
  ['a', 'goToLast'],
  ['b', 'goToLast'],
])('a lock on %s holds against a pending %s', async (step, move) => {
  const leaving = gate();
  const { wizard } = await started([{ id: 'a', onLeave: leaving.hook }, 'b', 'c']);
  const moved = wizard[move]();
  await leaving.called;
  wizard.enable(step, LOCK);
  leaving.release();
  expect([await moved, wizard.state.id]).toEqual([false, 'a']);
});

test('a lock that comes during the last validation keeps onComplete from running', async () => {
  const checking = gate();
  const onComplete = vi.fn();
  const { wizard } = await started([{ id: 'a', validate: checking.hook }], { onComplete });
  const moved = wizard.next();
  await checking.called;
  wizard.enable('a', LOCK);
  checking.release();
  expect([await moved, onComplete.mock.calls]).toEqual([false, []]);
});

test('after a return that failed, the next move tries it again, unless the lock is lifted', async () => {
  let isOffline = true;
  const onLeave = () => isOffline && Promise.reject(new Error('offline'));
  for (const [isLifted, end] of [
    [false, { id: 'a' }],
    [true, { status: 'completed' }],
  ]) {
    isOffline = true;
    const { wizard } = await onLast(['a', { id: 'b', onLeave }]);
    wizard.enable('a', LOCK);
    await restsOn(wizard, 'b');
    isOffline = false;
    if (isLifted) wizard.enable('a', { next: true });
    expect(await wizard.next()).toBe(isLifted);
    await vi.waitFor(() => expect(wizard.state).toMatchObject(end));
  }
});

test('Back does not retrace a jump to beyond a lock', async () => {
  const { wizard } = await started(['a', 'b', 'c']);
  await wizard.goTo('c');
  await wizard.goTo('b');
  wizard.enable('b', LOCK);
  await wizard.back();
  expect(wizard.state.id).toBe('a');
});

test('Skip, a branch and a start that names its step go round a lock, and stay there', async () => {
  const ways = [
    (wizard) => wizard.next(),
    (wizard) => wizard.start({ from: 'c' }),
    (wizard) => wizard.goTo('b').then(wizard.skip),
  ];
  for (const way of ways) {
    const { wizard } = await started([{ id: 'a', next: () => 'c' }, { id: 'b', optional: true }, 'c', 'd']);
    wizard.enable('b', LOCK);
    await way(wizard);
    expect([await wizard.next(), wizard.state.id]).toEqual([true, 'd']);
  }
});

test('stored progress is taken up no further than a lock', async () => {
  const options = { plugins: [persist({ key: 'locks', storage: mapStorage() })] };
  (await onLast(undefined, options)).wizard.destroy();
  const { wizard } = wizardOf(['a', 'b', 'c', 'd'], options);
  wizard.start();
  wizard.enable('b', LOCK);
  await restsOn(wizard, 'b');
  await wizard.back();
  expect(wizard.state.id).toBe('a');
});
