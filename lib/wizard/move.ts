import type { MaybePromise } from '../shared/types.js';
import { end } from './commit.js';
import type { Cause, Core, MoveCode } from './core.js';
import { coreOf } from './core-of.js';
import { enter } from './enter.js';
import type { PendingMove } from './pending-move.js';
import { toPlan } from './plan.js';
import type { NestedProgress } from './progress.js';
import { findRecord, isEnabled, type Plan, type StepRecord } from './route.js';
import { lockBefore, playOrder, reachableSteps } from './snapshot.js';
import type { ChangeReason, Hook } from './types.js';
import { validatorOf } from './validate.js';

/**
 * One move, from its first hook to its change. Until the change, it leaves the wizard where it was.
 * Each public method is a way that it can go, and resolves to whether it happened.
 */
export class Move<Data> {
  /** The change alone, for a step that takes the place of one that was removed. */
  static enter: MoveCode['Move']['enter'] = enter;

  /** Asked again as the move goes on, because `enable` may be called while a hook is pending. */
  #isAllowed = (): boolean => true;
  /** A check before the end asks as Next would. */
  #reason: ChangeReason = 'next';

  constructor(
    private readonly core: Core<Data>,
    private readonly pending: PendingMove,
    private readonly payload?: unknown,
  ) {}

  /** Aborts when another move takes over. */
  get signal(): AbortSignal {
    return this.pending.signal;
  }

  get #cause(): Cause {
    return { reason: this.#reason, payload: this.payload };
  }

  async start({ marks, innerPlaces, keepsProblem, ...route }: Plan<Data>): Promise<boolean> {
    this.#reason = 'start';
    const { model } = this.core;
    const order = route.only ?? model.all;
    const planned = await this.firstThatApplies(
      order.slice(route.current ? order.indexOf(route.current) : 0),
    );
    if (!planned) return false;
    const to = lockBefore(order, planned) ?? planned;
    return this.#changeStep(this.core.active, to, () => {
      Object.assign(model, route);
      if (to !== planned) this.#forgetWayFrom(to);
      for (const record of model.all) {
        if (!keepsProblem || record !== to) record.problem = undefined;
        if (!marks) record.hasChanged = undefined;
        record.isAbsent = false;
        record.innerPlace = innerPlaces?.get(record.name);
        // Marks made before the first start are kept.
        if (marks || model.status !== 'idle') record.mark = marks?.get(record);
      }
    });
  }

  resume(progress: NestedProgress): Promise<boolean> {
    return this.start(toPlan(this.core, progress));
  }

  async forward(from: StepRecord<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    this.#reason = reason;
    const { model, options } = this.core;
    this.#isAllowed = () => isEnabled(from, reason);
    if (!(reason === 'next' ? await this.#mayLeave(from, true) : this.core.state.canSkip)) return false;
    const order = playOrder(model);
    const to = await this.stepAfter(from);
    const updateModel = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) model.history.push(from);
      // A skip or a branch goes round a lock.
      for (const record of order.slice(0, to && order.indexOf(to))) record.isLocked = false;
    };
    if (to) return this.#changeStep(from, to, updateModel);

    for (const record of order) {
      const isOwed = record.problem && record.applies && options.leaveInvalid;
      if (!isOwed) continue;
      if (
        record === from
          ? reason === 'next'
          : !(await new Move(this.core, this.pending, this.payload).validate(record))
      )
        return false;
    }
    if (!this.#mayGoOn()) return false;
    await this.#runHooks(from, 'onLeave');
    return this.#complete(from, reason === 'skip', updateModel);
  }

  async back(from: StepRecord<Data>): Promise<boolean> {
    this.#reason = 'back';
    const { model } = this.core;
    if (!(await this.#mayLeave(from, false))) return false;
    const order = playOrder(model);
    const named = await this.#namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    // After a jump backward, the way taken leads to later steps.
    const isOpen = (record: StepRecord<Data>): boolean => record !== from && !lockBefore(order, record);
    const to = await this.firstThatApplies(retraced.reverse().filter(isOpen));
    this.#isAllowed = () => isEnabled(from, 'back') && !lockBefore(order, to);
    if (to) return this.retreat(from, to, 'back');
    this.signal.throwIfAborted();
    this.core.emit('return', { step: from.name });
    return false;
  }

  async jump(from: StepRecord<Data>, to: StepRecord<Data>): Promise<boolean> {
    this.#reason = 'goTo';
    const { model } = this.core;
    const order = playOrder(model);
    const isForward = order.indexOf(to) > order.indexOf(from);
    if (to === from || !(await this.firstThatApplies([to])) || !reachableSteps(model).has(to)) return false;
    this.#isAllowed = () => isEnabled(from, isForward ? 'next' : 'back') && !lockBefore(order, to);
    if (!(await this.#mayLeave(from, isForward))) return false;
    return this.#changeStep(from, to, () => {
      if (isForward && !from.problem) from.mark = 'done';
      model.history.push(from);
    });
  }

  /** Goes to an earlier step, and forgets the way from there to here. */
  retreat(from: StepRecord<Data>, to: StepRecord<Data>, reason: ChangeReason): Promise<boolean> {
    this.#reason = reason;
    return this.#changeStep(from, to, () => this.#forgetWayFrom(to));
  }

  /** The step that Next leads to, or nothing at the end. */
  async stepAfter(from: StepRecord<Data>): Promise<StepRecord<Data> | undefined> {
    const order = playOrder(this.core.model);
    const named = await this.#namedBy(from, 'next');
    const firstCandidate = named && order.includes(named) ? order.indexOf(named) : order.indexOf(from) + 1;
    return this.firstThatApplies(order.slice(firstCandidate));
  }

  async validate(record: StepRecord<Data>): Promise<boolean> {
    const validator = validatorOf(record.step);
    const error = await this.#call(record, this.core.watch?.(record, validator) ?? validator);
    this.signal.throwIfAborted();
    record.problem = error;
    if (!error) return true;
    record.mark = undefined;
    this.core.publish();
    this.core.emit('invalid', { step: record.name, error });
    return false;
  }

  /** Values may be edited while `onComplete` is pending, so there is a review on either side of it. */
  async #complete(last: StepRecord<Data>, isSkipped: boolean, updateModel: () => void): Promise<boolean> {
    const { core } = this;
    const afterReview = (
      isIgnored: (field: string) => boolean,
      act: () => MaybePromise<boolean>,
    ): MaybePromise<boolean> => {
      const goOn = (): MaybePromise<boolean> => this.#mayGoOn() && act();
      return core.review ? this.#mayGoOn() && core.review(this.pending, isSkipped, isIgnored, goOn) : goOn();
    };
    const finish = (): boolean => {
      updateModel();
      last.payload = this.payload;
      return end(core, 'complete', this.#cause);
    };
    return afterReview(
      () => false,
      async () => {
        if (!core.options.onComplete) return finish();
        const sent = core.model.data as object;
        await this.#call(last, core.options.onComplete);
        // A field that is new by now is the hook's result, such as an order's number.
        return afterReview((field) => !(field in sent), finish);
      },
    );
  }

  #forgetWayFrom(step: StepRecord<Data>): void {
    const { model } = this.core;
    const lastTime = model.history.lastIndexOf(step);
    const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(step)));
    model.history = model.history.filter((record, at) =>
      lastTime < 0 ? earlier.has(record) : at < lastTime,
    );
  }

  #mayGoOn(): boolean {
    this.signal.throwIfAborted();
    return this.#isAllowed();
  }

  async #changeStep(
    from: StepRecord<Data> | undefined,
    to: StepRecord<Data>,
    updateModel: () => void,
  ): Promise<boolean> {
    const reason = this.#reason;
    if (!this.#mayGoOn()) return false;
    for (const { onBeforeChange } of this.core.hooks) {
      if ((await onBeforeChange?.({ from: from?.name, to: to.name, reason })) === false) return false;
    }
    await this.#runHooks(from, 'onLeave');
    await this.#runHooks(to, 'onEnter');
    if (!this.#mayGoOn()) return false;
    updateModel();
    return enter(this.core, from, to, this.#cause);
  }

  async #mayLeave(record: StepRecord<Data>, isForward: boolean): Promise<boolean> {
    const { options } = this.core;
    if (!isEnabled(record, isForward ? 'next' : 'back')) return false;
    if (!isForward && !options.validateOnBack) return true;
    // A jump leaves the step of a nested wizard too.
    const inner = record.inner && coreOf(record.inner);
    const isInnerValid =
      !isForward || !inner?.active || (await this.#within(inner).#mayLeave(inner.active, true));
    return (isInnerValid && (await this.validate(record))) || !!options.leaveInvalid;
  }

  /** This move, as the wizard nested in a step sees it. */
  #within<InnerData>(inner: Core<InnerData>): Move<InnerData> {
    const move = new Move(inner, this.pending, this.payload);
    move.#reason = this.#reason;
    return move;
  }

  async #namedBy(record: StepRecord<Data>, hook: 'next' | 'back'): Promise<StepRecord<Data> | undefined> {
    const name = await this.#call(record, record.step[hook]);
    return name === undefined || name === null ? undefined : findRecord(this.core.records, name);
  }

  async firstThatApplies(candidates: StepRecord<Data>[]): Promise<StepRecord<Data> | undefined> {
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
    return hook?.(this.core.contextFor(record, this.#cause, this.pending));
  }
}
