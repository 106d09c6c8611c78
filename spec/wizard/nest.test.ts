import { expect, test, vi } from 'vitest';
import { nest } from '../../lib/wizard/index.js';
import { started, wizardOf } from './support.js';

async function nested(steps) {
  const { wizard: inner } = wizardOf(['x', 'y']);
  const { wizard: outer } = await started(steps, { plugins: [nest('b', inner)] });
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
