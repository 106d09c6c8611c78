import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { nest, persist } from '../../lib/wizard/index.js';
import { gate, mapStorage, started, walk, wizardOf } from './support.js';

const refuse = (name) => (name === 'harbor' ? 'Taken' : undefined);
const byData = ({ data }) => refuse(data.name);
const stepsWith = (validate) => ['a', { id: 'b', validate }, 'c'];
const data = { name: 'pier', note: '' };

async function make(wizard, moves) {
  for (const move of moves.split(' '))
    await (move === 'harbor' ? wizard.update({ name: move }) : wizard[move]());
}

async function expectRefusalAt(wizard, id) {
  expect(await wizard.next()).toBe(false);
  await vi.waitFor(() => expect(wizard.state).toMatchObject({ id, status: 'active', busy: false }), {
    interval: 1,
  });
  expect(wizard.state.error).toBeTruthy();
}

describe.each([
  ['reads `data`', byData],
  ['reads the state', ({ data, wizard }) => data.note || refuse(wizard.state.data.name)],
  ['clones `data`', ({ data }) => refuse(structuredClone(data).name)],
  ['is a schema', z.object({ name: z.string().refine((name) => !refuse(name)) })],
])('with a validator that %s', (_, validate) => {
  test.each([
    'next next back harbor back goToLast',
    'next next back harbor next back goToLast',
    'next next harbor',
    'next harbor back goToLast',
  ])('a refused value does not complete after: %s', async (moves) => {
    const onComplete = vi.fn();
    const { wizard } = await started(stepsWith(validate), { data, onComplete });
    await make(wizard, moves);
    await expectRefusalAt(wizard, 'b');
    expect(onComplete).not.toHaveBeenCalled();
    wizard.update({ name: 'quay' });
    expect([await walk(wizard), wizard.state.status]).toEqual([['b', 'c'], 'completed']);
  });
});

test('a value that was missing, was changed in place, or is kept outside the wizard counts too', async () => {
  let outside = 'pier';
  for (const [validate, edit] of [
    [({ data }) => refuse(data.tags[0] ?? data.name), (wizard) => wizard.update({ name: 'harbor' })],
    [({ data }) => refuse(data.tags[0]), (wizard) => wizard.state.data.tags.push('harbor')],
    [
      () => refuse(outside),
      async (wizard) => {
        await wizard.back();
        outside = 'harbor';
        await make(wizard, 'back goToLast');
      },
    ],
  ]) {
    const { wizard } = await started(stepsWith(validate), { data: { tags: [] } });
    await make(wizard, 'next next');
    await edit(wizard);
    await expectRefusalAt(wizard, 'b');
  }
});

test.each(['validate', 'onLeave', 'onComplete'])(
  'an edit while the last %s is pending is refused',
  async (name) => {
    const { hook, called, release } = gate();
    const validate = (context) => byData(context) ?? (name === 'validate' ? hook(context) : undefined);
    const { wizard } = await started([{ validate, onLeave: name === 'onLeave' ? hook : undefined }], {
      data,
      onComplete: name === 'onComplete' ? hook : undefined,
    });
    const completed = wizard.next();
    await called;
    wizard.update({ name: 'harbor' });
    release();
    expect([await completed, wizard.state.error]).toEqual([false, 'Taken']);
  },
);

test('a step is not asked twice for values that it did not read, that it wrote, or that `onComplete` added', async () => {
  const reading = vi.fn(byData);
  let saves = 0;
  const saving = ({ data, wizard }) => wizard.update({ note: JSON.stringify(data) + ++saves });
  const { wizard } = await started([{ validate: reading }, { validate: saving }], {
    data,
    onComplete: () => wizard.update({ order: 7 }),
  });
  await wizard.next();
  wizard.update({ note: 'Ring twice' });
  expect([await wizard.next(), reading.mock.calls.length, saves]).toEqual([true, 1, 1]);
});

test('a second check has the payload of the first', async () => {
  const validate = ({ data, payload }) => byData({ data }) ?? (payload ? undefined : 'No ticket');
  const { wizard } = await started([{ validate }, 'b'], { data });
  await wizard.next('ticket');
  wizard.update({ name: 'quay' });
  expect(await wizard.next()).toBe(true);
});

test('values that never rest give an error that names the step', async () => {
  const validate = () => wizard.update({ note: `${wizard.state.data.note}.` });
  const { wizard } = await started([{ id: 'a', validate }], { data });
  expect(await wizard.next()).toBe(false);
  expect(wizard.state.error.message).toContain('step "a" change each time');
});

test('an edit is not forgotten in a reload', async () => {
  const options = { data, plugins: [persist({ key: 'form', storage: mapStorage() })] };
  await make((await started(stepsWith(byData), options)).wizard, 'next next harbor');
  await expectRefusalAt((await started(stepsWith(byData), options)).wizard, 'b');
});

test.each(['c', 'the end'])(
  'an edit in a nested wizard that has completed counts, with %s after it',
  async (after) => {
    const { hook, called, release } = gate();
    const inner = wizardOf([{ id: 'x', validate: byData }, 'y'], { data }).wizard;
    const steps = [{ id: 'b', onLeave: hook }, ...(after === 'c' ? ['c'] : [])];
    const { wizard } = await started(steps, { plugins: [nest('b', inner)] });
    await vi.waitFor(() => expect(inner.state.id).toBe('x'), { interval: 1 });
    await walk(inner);
    await called;
    inner.update({ name: 'harbor' });
    release();
    await new Promise(setImmediate);
    await wizard.next();
    await vi.waitFor(() => expect(inner.state).toMatchObject({ id: 'x', error: 'Taken' }), { interval: 1 });
    expect(wizard.state.status).toBe('active');
  },
);

describe('after a branch', () => {
  const steps = [
    { id: 'a', next: ({ data }) => (data.note ? 'c' : 'b') },
    { id: 'b', validate: byData },
    'c',
  ];

  test('a jump does not pass the step that it leads to', async () => {
    const { wizard } = await started(steps, { data });
    await make(wizard, 'next next back harbor back goToLast');
    await expectRefusalAt(wizard, 'b');
  });

  test.each(['next', 'goToLast'])('a step on a branch that was given up does not count: %s', async (move) => {
    const { wizard } = await started(steps, { data });
    await make(wizard, 'next harbor next');
    await wizard.goTo('a');
    wizard.update({ note: 'Collect it' });
    await wizard[move]();
    expect(await wizard.next()).toBe(true);
  });
});
