import { describe, expect, test, vi } from 'vitest';
import { nest, persist } from '../../lib/wizard/index.js';
import { gate, mapStorage, started, wizardOf } from './support.js';

async function nested(steps, inner = wizardOf(['x', 'y']).wizard, plugins = []) {
  const { wizard: outer } = await started(steps, { plugins: [...plugins, nest('b', inner)] });
  const where = () =>
    [outer.state.id, ...(inner.state.status === 'active' ? [inner.state.id] : [])].join('/');
  return { inner, outer, arrives: (place) => vi.waitFor(() => expect(where()).toBe(place), { interval: 1 }) };
}

test.each(['outer', 'inner'])(
  'the ends hand over, forward and back, when the %s wizard is driven',
  async (driven) => {
    const wizards = await nested(['a', 'b', 'c']);
    const { inner, outer, arrives } = wizards;
    const way = { next: ['b/x', 'b/y', 'c'], back: ['b/y', 'b/x', 'a'] };
    for (const [move, places] of Object.entries(way)) {
      for (const place of places) {
        await (inner.state.status === 'active' ? wizards[driven] : outer)[move]();
        await arrives(place);
      }
    }
  },
);

test('an outer step that refuses to be left reopens the inner wizard', async () => {
  const { inner, outer, arrives } = await nested([{ id: 'b', validate: () => 'Not yet' }, 'c']);
  await arrives('b/x');
  await outer.next();
  expect(outer.state.canBack).toBe(true);
  await outer.next();
  await vi.waitFor(() => expect(outer.state.error).toBe('Not yet'));
  await arrives('b/y');
  await outer.stop();
  expect(inner.state.status).toBe('stopped');
});

test('a jump past an unfinished inner wizard leaves its step not done', async () => {
  const { outer, arrives } = await nested(['b', 'c']);
  await arrives('b/x');
  await outer.goTo('c');
  expect(outer.state.steps[0].status).toBe('upcoming');
});

const ABC = ['a', 'b', 'c'];
const needsCity = { id: 'y', validate: ({ data }) => (data.city ? undefined : 'Enter a city') };
const address = (options) => wizardOf(['x', needsCity, 'z'], options).wizard;

async function jumpAndComplete(outer) {
  await outer.goTo('c');
  return outer.next();
}

async function walkTo({ outer, arrives }, ...places) {
  for (const place of places) {
    await outer.next();
    await arrives(place);
  }
}

describe('an inner wizard that a jump passed', () => {
  test('is validated before the end, and opens at the step that fails', async () => {
    const wizards = await nested(ABC, address());
    const { inner, outer, arrives } = wizards;
    expect(await jumpAndComplete(outer)).toBe(false);
    await arrives('b/y');
    expect(inner.state.error).toBe('Enter a city');
    inner.update({ city: 'Oslo' });
    await walkTo(wizards, 'b/z', 'c');
    expect(await outer.next()).toBe(true);
  });

  test('is validated at any depth', async () => {
    const innermost = address();
    const middle = wizardOf(['m', 'n'], { plugins: [nest('n', innermost)] }).wizard;
    const { outer, arrives } = await nested(ABC, middle);
    expect(await jumpAndComplete(outer)).toBe(false);
    await arrives('b/n');
    await vi.waitFor(() => expect(innermost.state).toMatchObject({ id: 'y', error: 'Enter a city' }));
  });

  test.each([
    ['is optional', ABC, ['x', { ...needsCity, optional: true }]],
    ['is not played', ABC, ['x', { ...needsCity, when: async () => false }]],
    ['is on another branch', ABC, [{ id: 'x', next: () => 'z' }, needsCity, 'z']],
    ['is in an optional step', ['a', { id: 'b', optional: true }, 'c'], [needsCity]],
  ])('does not hold up the end with a step that %s', async (_, steps, innerSteps) => {
    const { outer } = await nested(steps, wizardOf(innerSteps).wizard);
    expect(await jumpAndComplete(outer)).toBe(true);
  });

  test('reports through the outer wizard, whose next move aborts it', async () => {
    const checking = gate();
    const { outer } = await nested(ABC, wizardOf([{ validate: checking.hook }]).wizard);
    const completed = jumpAndComplete(outer);
    const { report, signal } = await Promise.race([checking.called, completed]);
    report('Checking…');
    expect(outer.state.message).toBe('Checking…');
    await outer.back();
    expect([await completed, signal.aborted]).toEqual([false, true]);
  });

  test('does not count what was done in an earlier run', async () => {
    const wizards = await nested(ABC, address({ data: { city: 'Oslo' } }));
    await walkTo(wizards, 'b/x', 'b/y', 'b/z', 'c');
    wizards.inner.update({ city: '' });
    await wizards.outer.start();
    expect(await jumpAndComplete(wizards.outer)).toBe(false);
  });
});

test('a forward jump validates the current inner step first', async () => {
  const wizards = await nested(ABC, address());
  await walkTo(wizards, 'b/x', 'b/y');
  expect([await wizards.outer.goTo('c'), wizards.inner.state.error]).toEqual([false, 'Enter a city']);
  expect(await wizards.outer.goTo('a')).toBe(true);
});

describe('after a reload', () => {
  const saving = (storage = mapStorage()) => [persist({ key: 'outer', storage })];

  test('the inner wizard is in its place, also when Back leads into it', async () => {
    const plugins = saving();
    await walkTo(await nested(ABC, undefined, plugins), 'b/x', 'b/y');
    const second = await nested(ABC, undefined, plugins);
    await second.arrives('b/y');
    expect(second.inner.state.steps[0].status).toBe('done');
    await walkTo(second, 'c');
    await nested(ABC, undefined, plugins);
    const { outer, arrives } = await nested(ABC, undefined, plugins);
    await outer.back();
    await arrives('b/y');
  });

  test('so is a wizard inside the inner one', async () => {
    const plugins = saving();
    const load = async () => {
      const innermost = wizardOf(['p', 'q']).wizard;
      await nested(['b'], wizardOf(['x'], { plugins: [nest('x', innermost)] }).wizard, plugins);
      await vi.waitFor(() => expect(innermost.state.status).toBe('active'));
      return innermost;
    };
    await (await load()).next();
    expect((await load()).state.id).toBe('q');
  });

  test('inner data is not stored, so the steps that needed it are asked for again', async () => {
    const storage = mapStorage();
    await walkTo(
      await nested(ABC, address({ data: { city: 'Oslo' } }), saving(storage)),
      'b/x',
      'b/y',
      'b/z',
    );
    expect(storage.getItem('outer')).not.toContain('Oslo');
    const second = await nested(ABC, address(), saving(storage));
    await second.arrives('b/z');
    await walkTo(second, 'b/y');
    expect(second.inner.state.error).toBe('Enter a city');
  });

  test('an inner wizard with a `persist` of its own has its place and its data', async () => {
    const storage = mapStorage();
    const load = () =>
      nested(ABC, address({ plugins: [persist({ key: 'inner', storage })] }), saving(storage));
    const first = await load();
    await walkTo(first, 'b/x', 'b/y');
    first.inner.update({ city: 'Oslo' });
    const second = await load();
    await second.arrives('b/y');
    await second.outer.goTo('a');
    expect(await jumpAndComplete((await load()).outer)).toBe(true);
  });

  test.each([[undefined], ['text'], [[null]], [[{ step: 'b', progress: { step: 'y' } }]]])(
    'a record whose inner places are %j opens at the first inner step',
    async (places) => {
      const storage = mapStorage();
      const progress = { step: 'b', history: ['a'], done: ['a'], skipped: [], nested: places };
      storage.setItem('outer', JSON.stringify({ format: 1, version: 1, active: true, progress }));
      await (await nested(ABC, undefined, saving(storage))).arrives('b/x');
    },
  );
});
