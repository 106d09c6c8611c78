import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { gate, started, statuses, walk } from './support.js';

const needsEmail = { id: 'a', validate: ({ data }) => (data.email ? undefined : 'Enter your email') };

describe('branches', () => {
  const steps = [
    'account',
    { id: 'company', when: ({ data }) => data.business },
    { id: 'plan', next: async ({ data }) => (data.trial ? 'done' : undefined) },
    'payment',
    'done',
  ];

  test('`when` decides the count as the data changes', async () => {
    const { wizard } = await started(steps);
    expect([wizard.state.count, await wizard.goTo('company')]).toEqual([4, false]);
    wizard.update({ business: true });
    expect(wizard.state.count).toBe(5);
    expect(await walk(wizard)).toEqual(['account', 'company', 'plan', 'payment', 'done']);
  });

  test('an async `when` is waited for', async () => {
    const { wizard } = await started(['a', { id: 'b', when: async () => false }, 'c']);
    expect(await walk(wizard)).toEqual(['a', 'c']);
  });

  test('Back retraces a branch, and passes a step that no longer applies', async () => {
    const { wizard } = await started(steps, { data: { trial: true, business: true } });
    for (let moves = 0; moves < 3; moves++) await wizard.next();
    expect(statuses(wizard)).toEqual(['done', 'done', 'done', 'upcoming', 'current']);
    wizard.update({ business: false });
    const retraced = [];
    while (await wizard.back()) retraced.push(wizard.state.id);
    expect(retraced).toEqual(['plan', 'account']);
  });

  test("a step's `back` names another way, and the way from there is forgotten", async () => {
    const { wizard, heard } = await started(['a', 'b', { id: 'c', back: () => 'a' }]);
    await wizard.next();
    await wizard.next();
    await wizard.back();
    expect([wizard.state.id, await wizard.back()]).toEqual(['a', false]);
    expect(heard('return')).toEqual([{ name: 'return', step: 'a' }]);
  });

  test('a branch to an unknown step is an error that names it', async () => {
    const { wizard } = await started([{ next: () => 'typo' }, 'b']);
    expect(await wizard.next()).toBe(false);
    expect(wizard.state.error.message).toContain('"typo"');
  });

  test('a payload reaches the step entered', async () => {
    const payloads = [];
    const onEnter = ({ payload }) => payloads.push(payload);
    const { wizard } = await started(['a', { onEnter }, { onEnter }]);
    await wizard.next('by next');
    await wizard.goTo(2, 'by jump');
    expect(payloads).toEqual(['by next', 'by jump']);
  });
});

describe('validation', () => {
  test('blocks Next, a forward jump and Complete, and its error stays until it passes', async () => {
    const { wizard, heard } = await started([
      needsEmail,
      'b',
      { id: 'c', validate: async () => ({ terms: 'Agree' }) },
    ]);
    expect([await wizard.next(), await wizard.goTo('c')]).toEqual([false, false]);
    wizard.update({ name: 'unrelated' });
    expect([wizard.state.error, statuses(wizard)[0]]).toEqual(['Enter your email', 'error']);
    wizard.update({ email: 'a@example.com' });
    expect([await wizard.goTo('c'), wizard.state.error]).toEqual([true, undefined]);
    expect([await wizard.next(), wizard.state.error]).toEqual([false, { terms: 'Agree' }]);
    await wizard.back();
    expect(statuses(wizard)).toEqual(['current', 'upcoming', 'error']);
    expect(heard('invalid').map(({ step }) => step)).toEqual(['a', 'a', 'c']);
  });

  test('fields with no message have passed', async () => {
    const { wizard } = await started([{ validate: () => ({ email: undefined }) }, 'b']);
    expect(await wizard.next()).toBe(true);
  });

  test.each([
    ['Zod', z.object({ user: z.object({ age: z.number().min(18, 'Too young') }) })],
    ['Valibot', v.object({ user: v.object({ age: v.pipe(v.number(), v.minValue(18, 'Too young')) }) })],
  ])('takes a %s schema', async (_, validate) => {
    const { wizard } = await started([{ validate }, 'b'], { data: { user: { age: 3 } } });
    await wizard.next();
    expect(wizard.state.error).toEqual({ 'user.age': 'Too young' });
    wizard.update({ user: { age: 30 } });
    expect(await wizard.next()).toBe(true);
  });

  test.each([false, true])('with validateOnBack %s', async (validateOnBack) => {
    const { wizard } = await started(['z', needsEmail], { validateOnBack }, { from: 'a' });
    expect(await wizard.back()).toBe(!validateOnBack);
  });

  test('leaveInvalid lets a step be left marked, but not the wizard complete', async () => {
    const { wizard } = await started([needsEmail, 'b'], { leaveInvalid: true });
    expect([await wizard.next(), await wizard.next()]).toEqual([true, false]);
    expect(statuses(wizard)).toEqual(['error', 'current']);
    wizard.update({ email: 'a@example.com' });
    expect([await wizard.next(), wizard.state.status]).toEqual([true, 'completed']);
  });
});

describe('order', () => {
  const reachable = (wizard) => wizard.state.steps.map((step) => step.reachable);

  test('a linear wizard opens a step when all before it are done or skipped', async () => {
    const { wizard } = await started(['a', { id: 'b', optional: true, validate: () => 'no' }, 'c', 'd'], {
      linear: true,
    });
    expect(reachable(wizard)).toEqual([true, false, false, false]);
    expect([await wizard.goTo('c'), await wizard.skip()]).toEqual([false, false]);
    await wizard.next();
    await wizard.skip();
    await wizard.goTo('a');
    expect(statuses(wizard)).toEqual(['current', 'skipped', 'upcoming', 'upcoming']);
    expect(reachable(wizard)).toEqual([true, true, true, false]);
    wizard.markDone('c');
    expect([await wizard.goToLast(), wizard.state.allDone]).toEqual([true, false]);
    wizard.markDone('d');
    expect(wizard.state.allDone).toBe(true);
    wizard.markDone('a', false);
    expect(wizard.state.allDone).toBe(false);
  });

  test('moves are enabled at the start and at run time, each with an event', async () => {
    const { wizard, heard } = await started([
      { id: 'a', optional: true, enabled: { next: false, skip: false } },
      'b',
    ]);
    expect([await wizard.next(), await wizard.skip(), await wizard.goTo('b')]).toEqual([false, false, false]);
    wizard.enable('a', { next: true, back: true });
    await wizard.next();
    wizard.enable('b', { back: false });
    expect([wizard.state.canBack, await wizard.back()]).toEqual([false, false]);
    expect(heard('enable')).toEqual([
      { name: 'enable', step: 'a', move: 'next', enabled: true },
      { name: 'enable', step: 'b', move: 'back', enabled: false },
    ]);
  });

  test('disabling Next on an earlier step sends the wizard back there', async () => {
    const { wizard, heard } = await started(['a', 'b', 'c']);
    await wizard.goTo('c');
    wizard.enable('b', { next: false });
    await vi.waitFor(() =>
      expect(heard('change').at(-1)).toMatchObject({ from: 'c', to: 'b', reason: 'disabled' }),
    );
    expect(reachable(wizard)).toEqual([true, true, false]);
  });
});

describe('blocking', () => {
  test('completing can report, block and fail', async () => {
    const saving = gate();
    const { wizard } = await started(['a'], { onComplete: saving.hook });
    const completing = wizard.next();
    (await saving.called).report('Saving…');
    expect(wizard.state).toMatchObject({ busy: true, message: 'Saving…' });
    saving.release(Promise.reject(new Error('offline')));
    expect(await completing).toBe(false);
    expect(wizard.state).toMatchObject({ status: 'active', busy: false, message: undefined, allDone: false });
  });

  test("a plugin's hooks run for every step, and can refuse a change", async () => {
    const log = [];
    const plugin = (wizard) =>
      wizard.use({
        onBeforeChange: ({ to }) => to !== 'c',
        onLeave: ({ step }) => log.push(`leave ${step}`),
        onEnter: ({ step }) => log.push(`enter ${step}`),
      });
    const { wizard } = await started(['a', 'b', 'c'], { plugins: [plugin] });
    expect(await walk(wizard)).toEqual(['a', 'b']);
    expect(log).toEqual(['enter a', 'leave a', 'enter b']);
  });
});
