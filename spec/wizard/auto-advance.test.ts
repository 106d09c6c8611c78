import { Window } from 'happy-dom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { autoAdvance } from '../../lib/wizard/index.js';
import { started } from './support.js';

let setHidden;
beforeEach(() => {
  const { document, Event } = new Window();
  vi.useFakeTimers();
  vi.stubGlobal('document', document);
  setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a timed step moves on after its time in view, and counts as read', async () => {
  const onRead = vi.fn();
  const timer = autoAdvance({ after: { a: 1000 }, onRead });
  const { wizard } = await started(['a', 'b', 'c'], { plugins: [timer] });
  await vi.advanceTimersByTimeAsync(600);
  setHidden(true);
  await vi.advanceTimersByTimeAsync(5000);
  setHidden(false);
  await vi.advanceTimersByTimeAsync(399);
  expect(wizard.state.id).toBe('a');
  await vi.advanceTimersByTimeAsync(9000);
  expect([wizard.state.id, [...timer.read], onRead.mock.calls]).toEqual(['b', ['a'], [['a']]]);

  await wizard.back();
  await vi.advanceTimersByTimeAsync(9000);
  expect(wizard.state.id).toBe('a');
});

test('a step left early is not read, and a stop leaves no timer', async () => {
  const timer = autoAdvance({ after: 1000 });
  const { wizard } = await started(['a', 'b'], { plugins: [timer] });
  await wizard.next();
  await wizard.stop();
  expect([timer.read.size, vi.getTimerCount()]).toEqual([0, 0]);
});
