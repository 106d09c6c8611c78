import { guard, isThenable } from '../shared/guard.js';
import type { Cause, Core } from './core.js';
import type { StepRecord } from './route.js';
import type { WizardState } from './types.js';

/** Returns the function that runs a hook after the change. The hook cannot undo the move, so its failure is only reported. */
function prepareHook<Data>(
  core: Core<Data>,
  record: StepRecord<Data> | undefined,
  name: 'onLeft' | 'onEntered',
  cause?: Cause,
): () => unknown {
  const hook = record?.step[name];
  // The context is made now, so that its signal belongs to this stay even if a listener moves on.
  const context = record && core.contextFor(record, cause);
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

const STATUS_AFTER = { complete: 'completed', stop: 'stopped', reset: 'idle' } as const;

/** Ends the run, whichever way. */
export function end<Data>(core: Core<Data>, event: keyof typeof STATUS_AFTER, cause?: Cause): true {
  const { active, model } = core;
  const step = model.current?.name;
  settle(core, STATUS_AFTER[event]);
  const left = prepareHook(core, active, 'onLeft', cause);
  if (event === 'reset') {
    Object.assign(model, {
      current: undefined,
      only: undefined,
      payload: undefined,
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
