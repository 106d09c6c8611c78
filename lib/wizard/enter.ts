// Only moves enter a step, so this is apart from commit.ts, which a lazy tour loads with the page.
import { isThenable } from '../shared/guard.js';
import { prepareHook, settle } from './commit.js';
import type { Cause, Core } from './core.js';
import type { StepRecord } from './route.js';

/** The change itself: makes `to` the current step at once, and tells everyone. It resolves when the owner has had its turn. */
export async function enter<Data>(
  core: Core<Data>,
  from: StepRecord<Data> | undefined,
  to: StepRecord<Data>,
  cause: Cause,
): Promise<true> {
  const { reason } = cause;
  core.model.current = to;
  core.model.payload = cause.payload;
  to.hasChanged = undefined;
  if (from) from.leftBy = reason;
  settle(core, 'active');
  const left = prepareHook(core, from, 'onLeft', cause);
  const entered = prepareHook(core, to, 'onEntered', cause);
  const change = { from: reason === 'start' ? undefined : from?.name, to: to.name, reason };
  let ownerDone: unknown;
  core.askConditions();
  core.announce(
    core.prepareState(),
    ...(reason === 'start' ? [core.prepareEvent('start', { step: to.name })] : []),
    core.prepareEvent('change', change),
    () => (ownerDone = core.owner.afterChange?.(change)),
    () => {
      const leaving = left();
      // A wizard that has ended during the wait enters nothing more.
      if (isThenable(leaving)) Promise.allSettled([leaving]).then(() => void (core.active && entered()));
      else entered();
    },
  );
  if (isThenable(ownerDone)) await Promise.allSettled([ownerDone]);
  return true;
}
