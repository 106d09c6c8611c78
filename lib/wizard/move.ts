import { end, enter } from './commit.js';
import type { Core } from './core.js';
import type { PendingMove } from './pending-move.js';
import { findRecord, isEnabled, type Plan, type StepRecord } from './route.js';
import { playOrder, reachableSteps } from './snapshot.js';
import type { ChangeReason, Hook } from './types.js';
import { validatorOf } from './validate.js';

/**
 * One move, from its first hook to its change. Until the change, it leaves the wizard where it was.
 * Each public method is a way that it can go, and resolves to whether it happened.
 */
export class Move<Data> {
  constructor(
    private readonly core: Core<Data>,
    private readonly pending: PendingMove,
    private readonly payload?: unknown,
  ) {}

  /** Aborts when another move takes over. */
  get signal(): AbortSignal {
    return this.pending.signal;
  }

  async start({ marks, ...route }: Plan<Data>): Promise<boolean> {
    const { model } = this.core;
    const order = route.only ?? model.all;
    const to = await this.#firstThatApplies(order.slice(route.current ? order.indexOf(route.current) : 0));
    if (!to) return false;
    return this.#changeStep(this.core.active, to, 'start', () => {
      Object.assign(model, route);
      for (const record of model.all) {
        record.problem = undefined;
        // Marks made before the first start are kept.
        if (marks || model.status !== 'idle') record.mark = marks?.get(record);
      }
    });
  }

  async forward(from: StepRecord<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    const { model, options } = this.core;
    if (!(reason === 'next' ? await this.#mayLeave(from, true) : this.core.state.canSkip)) return false;
    const order = playOrder(model);
    const named = await this.#namedBy(from, 'next');
    const firstCandidate = named && order.includes(named) ? order.indexOf(named) : order.indexOf(from) + 1;
    const to = await this.#firstThatApplies(order.slice(firstCandidate));
    const updateModel = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) model.history.push(from);
    };
    if (to) return this.#changeStep(from, to, reason, updateModel);

    for (const record of order) {
      const isOwed = record.problem && record.applies && options.leaveInvalid;
      if (!isOwed) continue;
      if (record === from ? reason === 'next' : !(await this.validate(record))) return false;
    }
    await this.#runHooks(from, 'onLeave');
    await this.#call(from, options.onComplete);
    this.signal.throwIfAborted();
    updateModel();
    return end(this.core, 'complete');
  }

  async back(from: StepRecord<Data>): Promise<boolean> {
    const { model } = this.core;
    if (!(await this.#mayLeave(from, false))) return false;
    const order = playOrder(model);
    const named = await this.#namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    const to = await this.#firstThatApplies(retraced.reverse().filter((record) => record !== from));
    if (to) return this.retreat(from, to, 'back');
    this.signal.throwIfAborted();
    this.core.emit('return', { step: from.name });
    return false;
  }

  async jump(from: StepRecord<Data>, to: StepRecord<Data>): Promise<boolean> {
    const { model } = this.core;
    const order = playOrder(model);
    const isForward = order.indexOf(to) > order.indexOf(from);
    if (to === from || !(await this.#firstThatApplies([to])) || !reachableSteps(model).has(to)) return false;
    if (!(await this.#mayLeave(from, isForward))) return false;
    return this.#changeStep(from, to, 'goTo', () => {
      if (isForward && !from.problem) from.mark = 'done';
      model.history.push(from);
    });
  }

  /** Goes to an earlier step, and forgets the way from there to here. */
  retreat(from: StepRecord<Data>, to: StepRecord<Data>, reason: ChangeReason): Promise<boolean> {
    const { model } = this.core;
    return this.#changeStep(from, to, reason, () => {
      const lastTime = model.history.lastIndexOf(to);
      const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(to)));
      model.history = model.history.filter((record, at) =>
        lastTime < 0 ? earlier.has(record) : at < lastTime,
      );
    });
  }

  async validate(record: StepRecord<Data>): Promise<boolean> {
    const error = await this.#call(record, validatorOf(record.step));
    this.signal.throwIfAborted();
    record.problem = error;
    if (!error) return true;
    record.mark = undefined;
    this.core.publish();
    this.core.emit('invalid', { step: record.name, error });
    return false;
  }

  async #changeStep(
    from: StepRecord<Data> | undefined,
    to: StepRecord<Data>,
    reason: ChangeReason,
    updateModel: () => void,
  ): Promise<boolean> {
    for (const { onBeforeChange } of this.core.hooks) {
      if ((await onBeforeChange?.({ from: from?.name, to: to.name, reason })) === false) return false;
    }
    await this.#runHooks(from, 'onLeave');
    await this.#runHooks(to, 'onEnter');
    this.signal.throwIfAborted();
    updateModel();
    return enter(this.core, from, to, reason, this.payload);
  }

  async #mayLeave(record: StepRecord<Data>, isForward: boolean): Promise<boolean> {
    const { options } = this.core;
    if (!isEnabled(record, isForward ? 'next' : 'back')) return false;
    if (!isForward && !options.validateOnBack) return true;
    return (await this.validate(record)) || !!options.leaveInvalid;
  }

  async #namedBy(record: StepRecord<Data>, hook: 'next' | 'back'): Promise<StepRecord<Data> | undefined> {
    const name = await this.#call(record, record.step[hook]);
    return name === undefined || name === null ? undefined : findRecord(this.core.records, name);
  }

  async #firstThatApplies(candidates: StepRecord<Data>[]): Promise<StepRecord<Data> | undefined> {
    for (const record of candidates) {
      const applies = !record.step.when || !!(await this.#call(record, record.step.when));
      this.signal.throwIfAborted();
      record.applies = applies;
      if (applies) return record;
    }
  }

  async #runHooks(record: StepRecord<Data> | undefined, name: 'onLeave' | 'onEnter'): Promise<void> {
    if (!record) return;
    for (const hooks of [record.step, ...this.core.hooks]) await this.#call(record, hooks[name]);
  }

  /** A move that another has taken over from runs no more hooks. */
  async #call<Result>(
    record: StepRecord<Data>,
    hook: Hook<Data, Result> | undefined,
  ): Promise<Result | undefined> {
    this.signal.throwIfAborted();
    return hook?.(this.core.contextFor(record, this.payload, this.pending));
  }
}

/** Runs a move as the wizard's one pending move. `key` tells a repeat of it from another. */
export async function runMove<Data>(
  core: Core<Data>,
  key: string,
  act: (move: Move<Data>) => Promise<boolean>,
  payload?: unknown,
): Promise<boolean> {
  if (core.isDestroyed) return false;
  core.model.failure = undefined;
  return core.gate.run(key, (pending) => act(new Move(core, pending, payload)));
}

/** Runs a move that needs a current step. */
export async function leaveStep<Data>(
  core: Core<Data>,
  key: string,
  act: (move: Move<Data>, from: StepRecord<Data>) => Promise<boolean>,
  payload?: unknown,
): Promise<boolean> {
  const from = core.active;
  return !!from && runMove(core, key, (move) => act(move, from), payload);
}

export const goForward = <Data>(core: Core<Data>, payload?: unknown): Promise<boolean> =>
  leaveStep(core, 'next', (move, from) => move.forward(from, 'next'), payload);

export const goBack = <Data>(core: Core<Data>): Promise<boolean> =>
  leaveStep(core, 'back', (move, from) => move.back(from));
