import { guard } from '../shared/guard.js';
import type { Cause, Core } from './core.js';
import type { StepRecord } from './route.js';
import type { WizardState } from './types.js';

/** Returns the function that runs a hook after the change. The hook cannot undo the move, so its failure is only reported. */
export function prepareHook<Data>(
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

export function settle<Data>(core: Core<Data>, status: WizardState['status']): void {
  core.gate.release();
  core.model.status = status;
  core.model.failure = undefined;
  core.stay.abort();
  core.stay = new AbortController();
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
