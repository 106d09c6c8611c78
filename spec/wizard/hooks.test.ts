import { describe, expect, test, vi } from 'vitest';
import { gate, started, wizardOf } from './support.js';

describe('hooks', () => {
  test('run in order around the change', async () => {
    const log = [];
    const logging = (id) => ({
      id,
      ...Object.fromEntries(
        ['onLeave', 'onEnter', 'onLeft', 'onEntered'].map((name) => [name, () => log.push(`${name} ${id}`)]),
      ),
    });
    const { wizard } = await started([logging('a'), logging('b')]);
    log.length = 0;
    wizard.on('change', () => log.push('change'));
    await wizard.next();
    expect(log).toEqual(['onLeave a', 'onEnter b', 'change', 'onLeft a', 'onEntered b']);
  });

  test.each(['validate', 'next', 'onLeave', 'when', 'onEnter'])(
    'a %s that throws leaves the wizard where it was',
    async (name) => {
      const error = new Error('no');
      const failing = { [name]: () => Promise.reject(error) };
      const isOnNext = name === 'when' || name === 'onEnter';
      const { wizard, heard } = await started(isOnNext ? ['a', failing] : [{ id: 'a', ...failing }, 'b']);
      expect(await wizard.next()).toBe(false);
      expect(wizard.state).toMatchObject({ id: 'a', error, busy: false });
      expect(heard('error')).toEqual([{ name: 'error', step: 'a', error }]);
    },
  );

  test('one that throws after the change is reported, and the move stands', async () => {
    const { wizard, heard } = await started(['a', { id: 'b', onEntered: () => JSON.parse('') }]);
    expect(await wizard.next()).toBe(true);
    expect(wizard.state.id).toBe('b');
    expect(heard('error')).toHaveLength(1);
  });

  test('the signal of onEntered aborts when the step is left', async () => {
    const entered = gate();
    const { wizard } = await started([{ onEntered: entered.hook }, 'b']);
    const { signal } = await entered.called;
    expect(signal.aborted).toBe(false);
    await wizard.next();
    expect(signal.aborted).toBe(true);
  });

  test('a listener that throws does not silence the others', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { wizard } = wizardOf(['a']);
    const later = vi.fn();
    wizard.on('change', () => JSON.parse(''));
    wizard.on('change', later);
    expect(await wizard.start()).toBe(true);
    expect([later.mock.calls.length, logged.mock.calls.length]).toEqual([1, 1]);
    logged.mockRestore();
  });

  test('plugins are cleaned up once, at destroy', () => {
    const cleanup = vi.fn();
    const { wizard } = wizardOf(['a'], { plugins: [() => cleanup] });
    wizard.destroy();
    wizard.destroy();
    expect(cleanup).toHaveBeenCalledOnce();
  });
});

describe('one move at a time', () => {
  test('the same move again is refused', async () => {
    const onLeave = vi.fn();
    const { wizard } = await started([{ onLeave }, 'b', 'c']);
    expect(await Promise.all([wizard.next(), wizard.next()])).toEqual([true, false]);
    expect([wizard.state.id, onLeave.mock.calls.length]).toEqual(['b', 1]);
  });

  test('another move aborts the pending one, which then changes nothing', async () => {
    const entering = gate();
    const { wizard, heard } = await started(['a', { id: 'b', onEnter: entering.hook }, 'c']);
    const first = wizard.next();
    const { signal } = await entering.called;
    expect(wizard.state.busy).toBe(true);
    expect(await wizard.goTo('c')).toBe(true);
    expect([await first, signal.aborted]).toEqual([false, true]);
    entering.release(Promise.reject(new Error('late')));
    await new Promise(setImmediate);
    expect(wizard.state).toMatchObject({ id: 'c', busy: false, error: undefined });
    expect(heard('error')).toEqual([]);
  });

  test('stop ends a start that hangs', async () => {
    const entering = gate();
    const { wizard } = wizardOf([{ onEnter: entering.hook }]);
    const starting = wizard.start();
    await entering.called;
    expect(await wizard.stop()).toBe(true);
    expect([await starting, wizard.state.status]).toEqual([false, 'stopped']);
  });

  test('a change listener may ask for the next move', async () => {
    const { wizard } = await started(['a', 'b', 'c']);
    let onward;
    wizard.on('change', ({ to }) => {
      if (to === 'b') onward = wizard.next();
    });
    expect([await wizard.next(), await onward, wizard.state.id]).toEqual([true, true, 'c']);
  });
});
