import { end, enter } from './commit.js';
import type { Core } from './core.js';
import type { Turn } from './pending-move.js';
import { findRecord, isEnabled, type Plan, type StepRecord } from './route.js';
import { playOrder, reachableSteps } from './snapshot.js';
import type { ChangeReason, Hook } from './types.js';
import { validatorOf } from './validate.js';

/** The ways that a move can go. Each resolves to whether it happened. */
export interface Move<Data> {
  start(plan: Plan<Data>): Promise<boolean>;
  forward(from: StepRecord<Data>, reason: 'next' | 'skip'): Promise<boolean>;
  back(from: StepRecord<Data>): Promise<boolean>;
  jump(from: StepRecord<Data>, to: StepRecord<Data>): Promise<boolean>;
  retreat(from: StepRecord<Data>, to: StepRecord<Data>, reason: ChangeReason): Promise<boolean>;
  validate(record: StepRecord<Data>): Promise<boolean>;
}

/** One move, from its first hook to its change. Until the change, it leaves the wizard where it was. */
export function createMove<Data>(core: Core<Data>, turn: Turn, payload?: unknown): Move<Data> {
  const { model, options, events } = core;

  async function start({ marks, ...route }: Plan<Data>): Promise<boolean> {
    const order = route.only ?? model.all;
    const to = await firstThatApplies(order.slice(route.current ? order.indexOf(route.current) : 0));
    return (
      !!to &&
      travel(core.active, to, 'start', () => {
        Object.assign(model, route);
        for (const record of model.all) {
          record.problem = undefined;
          // Marks made before the first start are kept.
          if (marks || model.status !== 'idle') record.mark = marks?.get(record);
        }
      })
    );
  }

  async function forward(from: StepRecord<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    if (!(reason === 'next' ? await mayLeave(from, true) : core.state.canSkip)) return false;
    const order = playOrder(model);
    const named = order.indexOf((await namedBy(from, 'next')) as StepRecord<Data>);
    const to = await firstThatApplies(order.slice(named < 0 ? order.indexOf(from) + 1 : named));
    const record = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) model.history.push(from);
    };
    if (to) return travel(from, to, reason, record);

    for (const record of order) {
      const owed = record.problem && record.applies && options.leaveInvalid;
      if (!owed) continue;
      if (record === from ? reason === 'next' : !(await validate(record))) return false;
    }
    await runHooks(from, 'onLeave');
    await call(from, options.onComplete);
    checkTurn();
    record();
    return end(core, 'complete');
  }

  async function back(from: StepRecord<Data>): Promise<boolean> {
    if (!(await mayLeave(from, false))) return false;
    const order = playOrder(model);
    const named = await namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    const to = await firstThatApplies(retraced.reverse().filter((record) => record !== from));
    if (to) return retreat(from, to, 'back');
    checkTurn();
    events.emit('return', { step: from.name });
    return false;
  }

  async function jump(from: StepRecord<Data>, to: StepRecord<Data>): Promise<boolean> {
    const order = playOrder(model);
    const forward = order.indexOf(to) > order.indexOf(from);
    if (to === from || !(await firstThatApplies([to])) || !reachableSteps(model).has(to)) return false;
    if (!(await mayLeave(from, forward))) return false;
    return travel(from, to, 'goTo', () => {
      if (forward && !from.problem) from.mark = 'done';
      model.history.push(from);
    });
  }

  /** Goes to an earlier step, and forgets the way from there to here. */
  function retreat(from: StepRecord<Data>, to: StepRecord<Data>, reason: ChangeReason): Promise<boolean> {
    return travel(from, to, reason, () => {
      const visit = model.history.lastIndexOf(to);
      const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(to)));
      model.history = model.history.filter((record, at) => (visit < 0 ? earlier.has(record) : at < visit));
    });
  }

  async function travel(
    from: StepRecord<Data> | undefined,
    to: StepRecord<Data>,
    reason: ChangeReason,
    record: () => void,
  ): Promise<boolean> {
    for (const { onBeforeChange } of core.hooks) {
      if ((await onBeforeChange?.({ from: from?.name, to: to.name, reason })) === false) return false;
    }
    await runHooks(from, 'onLeave');
    await runHooks(to, 'onEnter');
    checkTurn();
    record();
    return enter(core, from, to, reason, payload);
  }

  async function mayLeave(record: StepRecord<Data>, isForward: boolean): Promise<boolean> {
    if (!isEnabled(record, isForward ? 'next' : 'back')) return false;
    if (!isForward && !options.validateOnBack) return true;
    return (await validate(record)) || !!options.leaveInvalid;
  }

  async function validate(record: StepRecord<Data>): Promise<boolean> {
    const error = await call(record, validatorOf(record.step));
    checkTurn();
    record.problem = error;
    if (!error) return true;
    record.mark = undefined;
    core.publish();
    events.emit('invalid', { step: record.name, error });
    return false;
  }

  async function namedBy(
    record: StepRecord<Data>,
    hook: 'next' | 'back',
  ): Promise<StepRecord<Data> | undefined> {
    const name = await call(record, record.step[hook]);
    return name === undefined || name === null ? undefined : findRecord(core.records, name);
  }

  async function firstThatApplies(candidates: StepRecord<Data>[]): Promise<StepRecord<Data> | undefined> {
    for (const record of candidates) {
      const applies = !record.step.when || !!(await call(record, record.step.when));
      checkTurn();
      record.applies = applies;
      if (applies) return record;
    }
  }

  async function runHooks(record: StepRecord<Data> | undefined, name: 'onLeave' | 'onEnter'): Promise<void> {
    if (!record) return;
    for (const owner of [record.step, ...core.hooks]) await call(record, owner[name]);
  }

  /** Throws if another move has taken over. It comes before each hook, and before each change to the model. */
  function checkTurn(): void {
    turn.signal.throwIfAborted();
  }

  async function call<Result>(
    record: StepRecord<Data>,
    hook: Hook<Data, Result> | undefined,
  ): Promise<Result | undefined> {
    checkTurn();
    return hook?.(core.contextFor(record, payload, turn));
  }

  return { start, forward, back, jump, retreat, validate };
}
