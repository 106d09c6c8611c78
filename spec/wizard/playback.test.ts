import { describe, expect, test } from 'vitest';
import { createWizard } from '../../lib/wizard/index.js';
import { started, statuses, walk, wizardOf } from './support.js';

const SEVEN = [...'abcdefg'];

describe('playing', () => {
  test('the whole list, then completes', async () => {
    const { wizard, events } = await started(['a', 'b']);
    expect(await walk(wizard)).toEqual(['a', 'b']);
    expect(wizard.state).toMatchObject({ status: 'completed', allDone: true, canNext: false });
    expect(events).toEqual([
      { name: 'start', step: 'a' },
      { name: 'change', from: undefined, to: 'a', reason: 'start' },
      { name: 'change', from: 'a', to: 'b', reason: 'next' },
      { name: 'complete', step: 'b', data: {} },
    ]);
  });

  test('a subset, in the order given', async () => {
    const { wizard } = await started(SEVEN, {}, { only: ['e', 1, 'c'] });
    expect(wizard.state).toMatchObject({ id: 'e', index: 4, position: 0, count: 3, isFirst: true });
    expect(await wizard.goTo('a')).toBe(false);
    expect(await walk(wizard)).toEqual(['e', 'b', 'c']);
  });

  test('from a place in a subset, with Back reaching the earlier steps', async () => {
    const { wizard } = await started(SEVEN, {}, { from: 5, only: [3, 4, 5, 6] });
    expect(wizard.state).toMatchObject({ index: 5, position: 2, count: 4, canBack: true });
    await wizard.back();
    await wizard.back();
    expect(wizard.state).toMatchObject({ index: 3, canBack: false });
    expect(await walk(wizard)).toEqual([...'defg']);
  });

  test('steps with no id are named by index', async () => {
    const { wizard } = await started([{}, 'b', {}]);
    expect(await walk(wizard)).toEqual([0, 'b', 2]);
  });

  test('starting again forgets the subset and the marks, and keeps the data', async () => {
    const { wizard } = await started(SEVEN, { data: { n: 0 } }, { only: ['a', 'b'] });
    wizard.update({ n: 1 });
    await walk(wizard);
    await wizard.start();
    expect(wizard.state).toMatchObject({ count: 7, data: { n: 1 } });
    expect(statuses(wizard).slice(0, 2)).toEqual(['current', 'upcoming']);
  });

  test('Back retraces jumps in both directions', async () => {
    const { wizard } = await started(SEVEN);
    await wizard.goTo('e');
    await wizard.goTo('b');
    const retraced = [];
    while (await wizard.back()) retraced.push(wizard.state.id);
    expect(retraced).toEqual(['e', 'a']);
  });

  test('reset returns to idle with the first data', async () => {
    const { wizard, heard } = await started(SEVEN, { data: { n: 0 } });
    wizard.update({ n: 1 });
    await wizard.next();
    expect(await wizard.reset()).toBe(true);
    expect(wizard.state).toMatchObject({ status: 'idle', id: undefined, index: -1, data: { n: 0 } });
    expect(new Set(statuses(wizard))).toEqual(new Set(['upcoming']));
    expect(heard('reset')).toHaveLength(1);
  });

  test('no move happens before the start, after a stop, or after destroy', async () => {
    const { wizard } = wizardOf(SEVEN);
    const moves = () =>
      Promise.all([wizard.next(), wizard.back(), wizard.skip(), wizard.goTo('c'), wizard.stop()]);
    expect(await moves()).not.toContain(true);
    await wizard.start();
    expect(await wizard.stop()).toBe(true);
    expect(await moves()).not.toContain(true);
    wizard.destroy();
    expect(await wizard.start()).toBe(false);
  });
});

describe('state', () => {
  test('is frozen, and the same object until something changes', async () => {
    const { wizard } = await started(['a', 'b'], { data: { n: 0 } });
    const before = wizard.state;
    wizard.update({ n: 0 });
    expect(wizard.state).toBe(before);
    expect([before, before.steps, before.steps[0]].every(Object.isFrozen)).toBe(true);
    wizard.update({ n: 1 });
    expect([before.data.n, wizard.state.data.n]).toEqual([0, 1]);
  });

  test('reaches a subscriber until it unsubscribes', async () => {
    const { wizard } = await started(['a', 'b', 'c']);
    const seen = [];
    const unsubscribe = wizard.subscribe(({ id, busy }) => seen.push([id, busy]));
    await wizard.next();
    unsubscribe();
    await wizard.next();
    expect(seen).toEqual([
      ['a', true],
      ['b', false],
    ]);
  });
});

describe('mistakes', () => {
  test.each([
    [[], /at least one step/],
    [undefined, /at least one step/],
    [[{ id: 'a' }, { id: 'a' }], /step 1: duplicate "id" "a"/],
    [[null], /step 0 must be an object/],
    [[{ id: 1 }], /"id" must be a string/],
  ])('steps %j throw at creation', (steps, message) => {
    expect(() => createWizard({ steps })).toThrow(message);
  });

  test('an unknown name rejects, naming it and the known ones', async () => {
    const { wizard } = await started(['a', 'b']);
    await expect(wizard.goTo('z')).rejects.toThrow('unknown step "z". The steps are "a", "b".');
    await expect(wizard.start({ only: [2] })).rejects.toThrow('unknown step 2');
    await expect(wizard.start({ from: 'a', only: ['b'] })).rejects.toThrow('not in "only": "b"');
    await expect(wizard.start({ only: [] })).rejects.toThrow('"only" must be a list');
    expect(wizard.state).toMatchObject({ status: 'active', id: 'a', error: undefined });
  });
});
