import type { Core } from './core.js';
import type { StepRecord } from './route.js';
import type { ChangeReason, Hook, WizardState } from './types.js';

/** Runs a hook that comes after the change. It cannot undo the move, so its failure is only reported. */
function runAfter<Data>(
  core: Core<Data>,
  record: StepRecord<Data> | undefined,
  name: 'onLeft' | 'onEntered',
  payload?: unknown,
): () => Promise<unknown> | undefined {
  const hook: Hook<Data> | undefined = record?.step[name];
  // The context is made now, so that its signal belongs to this stay even if a listener moves on.
  const context = record && core.contextFor(record, payload);
  return () => {
    try {
      const result = context && hook?.(context);
      if (result instanceof Promise) return result.catch((thrown) => core.report(thrown));
    } catch (thrown) {
      core.report(thrown);
    }
  };
}

function settle<Data>(core: Core<Data>, status: WizardState['status']): void {
  core.turns.pending = undefined;
  core.model.status = status;
  core.model.failure = undefined;
  core.stay.abort();
  core.stay = new AbortController();
}

/** The change itself: makes `to` the current step, and tells everyone. */
export function enter<Data>(
  core: Core<Data>,
  from: StepRecord<Data> | undefined,
  to: StepRecord<Data>,
  reason: ChangeReason,
  payload?: unknown,
): true {
  core.model.current = to;
  settle(core, 'active');
  const left = runAfter(core, from, 'onLeft', payload);
  const entered = runAfter(core, to, 'onEntered', payload);
  core.refresh();
  if (reason === 'start') core.events.emit('start', { step: to.name });
  core.events.emit('change', { from: reason === 'start' ? undefined : from?.name, to: to.name, reason });
  const leaving = left();
  if (leaving) leaving.then(entered);
  else entered();
  return true;
}

/** Ends the run, whichever way. */
export function end<Data>(core: Core<Data>, event: 'complete' | 'stop' | 'reset'): true {
  const { active, model } = core;
  const step = model.current?.name;
  settle(core, event === 'complete' ? 'completed' : event === 'stop' ? 'stopped' : 'idle');
  const left = runAfter(core, active, 'onLeft');
  if (event === 'reset') {
    Object.assign(model, {
      current: undefined,
      only: undefined,
      history: [],
      data: { ...core.options.data },
    });
    for (const record of model.all)
      Object.assign(record, { mark: undefined, problem: undefined, enabled: {} });
  }
  core.refresh();
  core.events.emit(event, event === 'complete' ? { step, data: model.data } : { step });
  left();
  return true;
}
