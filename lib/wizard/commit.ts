import { guard, isThenable } from '../shared/guard.js';
import type { Core } from './core.js';
import type { StepRecord } from './route.js';
import type { ChangeReason, WizardState } from './types.js';

/** Returns the function that runs a hook after the change. The hook cannot undo the move, so its failure is only reported. */
function prepareHook<Data>(
  core: Core<Data>,
  record: StepRecord<Data> | undefined,
  name: 'onLeft' | 'onEntered',
  payload?: unknown,
): () => unknown {
  const hook = record?.step[name];
  // The context is made now, so that its signal belongs to this stay even if a listener moves on.
  const context = record && core.contextFor(record, payload);
  return () =>
    guard(
      () => context && hook?.(context),
      (thrown) => core.report(thrown),
    );
}

function settle<Data>(core: Core<Data>, status: WizardState['status']): void {
  core.gate.release();
  core.model.status = status;
  core.model.failure = undefined;
  core.stay.abort();
  core.stay = new AbortController();
}

/** The change itself: makes `to` the current step at once, and tells everyone. It resolves when the owner has had its turn. */
export async function enter<Data>(
  core: Core<Data>,
  from: StepRecord<Data> | undefined,
  to: StepRecord<Data>,
  reason: ChangeReason,
  payload?: unknown,
): Promise<true> {
  core.model.current = to;
  to.hasChanged = undefined;
  if (from) from.leftBy = reason;
  settle(core, 'active');
  const left = prepareHook(core, from, 'onLeft', payload);
  const entered = prepareHook(core, to, 'onEntered', payload);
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

const STATUS_AFTER = { complete: 'completed', stop: 'stopped', reset: 'idle' } as const;

/** Ends the run, whichever way. */
export function end<Data>(core: Core<Data>, event: keyof typeof STATUS_AFTER): true {
  const { active, model } = core;
  const step = model.current?.name;
  settle(core, STATUS_AFTER[event]);
  const left = prepareHook(core, active, 'onLeft');
  if (event === 'reset') {
    Object.assign(model, {
      current: undefined,
      only: undefined,
      history: [],
      data: { ...core.options.data },
    });
    for (const record of model.all)
      Object.assign(record, {
        mark: undefined,
        problem: undefined,
        enabled: {},
        isLocked: false,
        innerPlace: undefined,
      });
  }
  core.askConditions();
  const tellState = core.prepareState();
  const tellEvent = core.prepareEvent(event, event === 'complete' ? { step, data: model.data } : { step });
  core.owner.onEnd?.();
  core.announce(tellState, tellEvent, () => void left());
  return true;
}
