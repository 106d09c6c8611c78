import { end, enter } from './commit.js';
import type { Core } from './core.js';
import { type Entry, findEntry, isEnabled, planRoute, type Route, restoreRoute } from './route.js';
import { playOrder, reachableSteps } from './snapshot.js';
import type { Turn } from './turns.js';
import type { ChangeReason, Hook, StartOptions } from './types.js';
import { validatorOf } from './validate.js';

/** One move, from its first hook to its change. Until the change, it leaves the wizard where it was. */
export class Move<Data> {
  constructor(
    private readonly core: Core<Data>,
    private readonly turn: Turn,
    private readonly payload?: unknown,
  ) {}

  async start(asked: StartOptions): Promise<boolean> {
    const { core, turn } = this;
    const { model, entries } = core;
    let options = asked;
    for (const { onStart } of core.hooks) {
      const answer = await turn.wait(onStart?.(options));
      if (answer === false) return false;
      options = answer || options;
    }
    const { progress } = options;
    const route: Route<Data> = progress
      ? restoreRoute(entries, progress)
      : planRoute(entries, options.from, options.only);
    // `when` and `onEnter` need the stored data, so it comes back ahead of the change.
    if (progress?.data) model.data = { ...model.data, ...progress.data };
    const order = route.only ?? model.all;
    const to = await this.firstThatApplies(
      order.slice(Math.max(0, order.indexOf(route.current as Entry<Data>))),
    );
    if (!to) return false;
    const from = core.active;
    await this.runHooks(from, 'onLeave');
    await this.runHooks(to, 'onEnter');
    turn.check();
    Object.assign(model, route);
    const done = new Set(progress?.done);
    const skipped = new Set(progress?.skipped);
    for (const entry of model.all) {
      entry.problem = undefined;
      // Marks made before the first start are kept.
      if (progress || model.status !== 'idle') {
        entry.mark = done.has(entry.name) ? 'done' : skipped.has(entry.name) ? 'skipped' : undefined;
      }
    }
    return enter(core, from, to, 'start');
  }

  async forward(from: Entry<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    const { core } = this;
    if (!(reason === 'next' ? core.state.canNext : core.state.canSkip)) return false;
    if (reason === 'next' && !(await this.mayLeave(from))) return false;
    const order = playOrder(core.model);
    const named = order.indexOf((await this.namedBy(from, 'next')) as Entry<Data>);
    const to = await this.firstThatApplies(order.slice(named < 0 ? order.indexOf(from) + 1 : named));
    const record = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) core.model.history.push(from);
    };
    if (to) return this.travel(from, to, reason, record);

    for (const entry of order) {
      const owed = entry.problem && entry.applies && core.options.leaveInvalid;
      if (!owed) continue;
      if (entry === from ? reason === 'next' : !(await this.validate(entry))) return false;
    }
    await this.runHooks(from, 'onLeave');
    await this.call(from, core.options.onComplete);
    this.turn.check();
    record();
    return end(core, 'complete');
  }

  async back(from: Entry<Data>): Promise<boolean> {
    const { model, options, events } = this.core;
    if (!isEnabled(from, 'back')) return false;
    if (options.validateOnBack && !(await this.mayLeave(from))) return false;
    const order = playOrder(model);
    const named = await this.namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    const to = await this.firstThatApplies(retraced.reverse().filter((entry) => entry !== from));
    if (to) return this.retreat(from, to, 'back');
    events.emit('return', { step: from.name });
    return false;
  }

  async jump(from: Entry<Data>, to: Entry<Data>): Promise<boolean> {
    const { model, options } = this.core;
    const order = playOrder(model);
    const forward = order.indexOf(to) > order.indexOf(from);
    if (to === from || !isEnabled(from, forward ? 'next' : 'back')) return false;
    if (!(await this.firstThatApplies([to])) || !reachableSteps(model).has(to)) return false;
    if ((forward || options.validateOnBack) && !(await this.mayLeave(from))) return false;
    return this.travel(from, to, 'goTo', () => {
      if (forward && !from.problem) from.mark = 'done';
      model.history.push(from);
    });
  }

  /** Goes to an earlier step, and forgets the way from there to here. */
  retreat(from: Entry<Data>, to: Entry<Data>, reason: ChangeReason): Promise<boolean> {
    const { model } = this.core;
    return this.travel(from, to, reason, () => {
      const visit = model.history.lastIndexOf(to);
      const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(to)));
      model.history = model.history.filter((entry, at) => (visit < 0 ? earlier.has(entry) : at < visit));
    });
  }

  private async travel(
    from: Entry<Data>,
    to: Entry<Data>,
    reason: ChangeReason,
    record: () => void,
  ): Promise<boolean> {
    await this.runHooks(from, 'onLeave');
    await this.runHooks(to, 'onEnter');
    this.turn.check();
    record();
    return enter(this.core, from, to, reason, this.payload);
  }

  private async mayLeave(entry: Entry<Data>): Promise<boolean> {
    return (await this.validate(entry)) || !!this.core.options.leaveInvalid;
  }

  private async validate(entry: Entry<Data>): Promise<boolean> {
    const error = await this.call(entry, validatorOf(entry.step));
    this.turn.check();
    entry.problem = error;
    if (!error) return true;
    entry.mark = undefined;
    this.core.publish();
    this.core.events.emit('invalid', { step: entry.name, error });
    return false;
  }

  private async namedBy(entry: Entry<Data>, hook: 'next' | 'back'): Promise<Entry<Data> | undefined> {
    const name = await this.call(entry, entry.step[hook]);
    return name === undefined || name === null ? undefined : findEntry(this.core.entries, name);
  }

  private async firstThatApplies(candidates: Entry<Data>[]): Promise<Entry<Data> | undefined> {
    for (const entry of candidates) {
      entry.applies = !entry.step.when || !!(await this.call(entry, entry.step.when));
      if (entry.applies) return entry;
    }
  }

  private async runHooks(entry: Entry<Data> | undefined, name: 'onLeave' | 'onEnter'): Promise<void> {
    if (!entry) return;
    for (const owner of [entry.step, ...this.core.hooks]) await this.call(entry, owner[name]);
  }

  private call<Result>(
    entry: Entry<Data>,
    hook: Hook<Data, Result> | undefined,
  ): Promise<Result | undefined> {
    this.turn.check();
    return this.turn.wait(hook?.(this.core.contextFor(entry, this.payload, this.turn)));
  }
}
