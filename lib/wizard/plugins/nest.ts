import { coreOf } from '../core.js';
import { goBack, goForward } from '../move.js';
import { findRecord } from '../route.js';
import { reopen } from '../start.js';
import type { AnyPlugin, StepName, Wizard } from '../types.js';

/**
 * A plugin that runs `inner` inside a step. The outer wizard's Next and Back go to the inner one until it
 * reaches an end, and its ends hand over: completing is the outer Next, and `return` the outer Back.
 */
export function nest<InnerData, InnerStep>(step: StepName, wizard: Wizard<InnerData, InnerStep>): AnyPlugin;
export function nest(step: StepName, inner: Wizard): AnyPlugin {
  return (outer) => {
    const core = coreOf(outer);
    const record = findRecord(core.records, step);
    record.inner = inner;
    const isOpen = (): boolean => core.active === record && record.inner === inner;

    const cleanups = [
      outer.on('change', ({ from, reason }) => {
        // A jump out of the step leaves its wizard unfinished.
        if (reason === 'goTo' && from === record.name) outer.markDone(record.name, inner.state.allDone);
        if (isOpen()) reason === 'back' ? reopen(inner) : inner.start();
      }),
      outer.subscribe(() => isOpen() || inner.stop()),
      inner.subscribe(() => core.publish()),
      inner.on('return', () => isOpen() && goBack(core)),
      inner.on('complete', async () => {
        // If the outer step refuses to be left, the person needs the inner one back.
        if (isOpen() && !(await goForward(core)) && isOpen()) reopen(inner);
      }),
    ];
    if (isOpen()) inner.start();
    return () => {
      for (const cleanup of cleanups) cleanup();
      record.inner = undefined;
      inner.stop();
    };
  };
}
