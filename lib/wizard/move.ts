import { end, enter } from './commit.js';
import type { Core } from './core.js';
import { type Entry, findEntry, isEnabled, type Plan } from './route.js';
import { playOrder, reachableSteps } from './snapshot.js';
import type { Turn } from './turns.js';
import type { ChangeReason, Hook } from './types.js';
import { validatorOf } from './validate.js';

/** The ways that a move can go. Each resolves to whether it happened. */
export interface Move<Data> {
  start(plan: Plan<Data>): Promise<boolean>;
  forward(from: Entry<Data>, reason: 'next' | 'skip'): Promise<boolean>;
  back(from: Entry<Data>): Promise<boolean>;
  jump(from: Entry<Data>, to: Entry<Data>): Promise<boolean>;
  retreat(from: Entry<Data>, to: Entry<Data>, reason: ChangeReason): Promise<boolean>;
  validate(entry: Entry<Data>): Promise<boolean>;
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
        for (const entry of model.all) {
          entry.problem = undefined;
          // Marks made before the first start are kept.
          if (marks || model.status !== 'idle') entry.mark = marks?.get(entry);
        }
      })
    );
  }

  async function forward(from: Entry<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    if (!(reason === 'next' ? await mayLeave(from, true) : core.state.canSkip)) return false;
    const order = playOrder(model);
    const named = order.indexOf((await namedBy(from, 'next')) as Entry<Data>);
    const to = await firstThatApplies(order.slice(named < 0 ? order.indexOf(from) + 1 : named));
    const record = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) model.history.push(from);
    };
    if (to) return travel(from, to, reason, record);

    for (const entry of order) {
      const owed = entry.problem && entry.applies && options.leaveInvalid;
      if (!owed) continue;
      if (entry === from ? reason === 'next' : !(await validate(entry))) return false;
    }
    await runHooks(from, 'onLeave');
    await call(from, options.onComplete);
    checkTurn();
    record();
    return end(core, 'complete');
  }

  async function back(from: Entry<Data>): Promise<boolean> {
    if (!(await mayLeave(from, false))) return false;
    const order = playOrder(model);
    const named = await namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    const to = await firstThatApplies(retraced.reverse().filter((entry) => entry !== from));
    if (to) return retreat(from, to, 'back');
    checkTurn();
    events.emit('return', { step: from.name });
    return false;
  }

  async function jump(from: Entry<Data>, to: Entry<Data>): Promise<boolean> {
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
  function retreat(from: Entry<Data>, to: Entry<Data>, reason: ChangeReason): Promise<boolean> {
    return travel(from, to, reason, () => {
      const visit = model.history.lastIndexOf(to);
      const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(to)));
      model.history = model.history.filter((entry, at) => (visit < 0 ? earlier.has(entry) : at < visit));
    });
  }

  async function travel(
    from: Entry<Data> | undefined,
    to: Entry<Data>,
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

  async function mayLeave(entry: Entry<Data>, isForward: boolean): Promise<boolean> {
    if (!isEnabled(entry, isForward ? 'next' : 'back')) return false;
    if (!isForward && !options.validateOnBack) return true;
    return (await validate(entry)) || !!options.leaveInvalid;
  }

  async function validate(entry: Entry<Data>): Promise<boolean> {
    const error = await call(entry, validatorOf(entry.step));
    checkTurn();
    entry.problem = error;
    if (!error) return true;
    entry.mark = undefined;
    core.publish();
    events.emit('invalid', { step: entry.name, error });
    return false;
  }

  async function namedBy(entry: Entry<Data>, hook: 'next' | 'back'): Promise<Entry<Data> | undefined> {
    const name = await call(entry, entry.step[hook]);
    return name === undefined || name === null ? undefined : findEntry(core.entries, name);
  }

  async function firstThatApplies(candidates: Entry<Data>[]): Promise<Entry<Data> | undefined> {
    for (const entry of candidates) {
      const applies = !entry.step.when || !!(await call(entry, entry.step.when));
      checkTurn();
      entry.applies = applies;
      if (applies) return entry;
    }
  }

  async function runHooks(entry: Entry<Data> | undefined, name: 'onLeave' | 'onEnter'): Promise<void> {
    if (!entry) return;
    for (const owner of [entry.step, ...core.hooks]) await call(entry, owner[name]);
  }

  /** Throws if another move has taken over. It comes before each hook, and before each change to the model. */
  function checkTurn(): void {
    turn.signal.throwIfAborted();
  }

  async function call<Result>(
    entry: Entry<Data>,
    hook: Hook<Data, Result> | undefined,
  ): Promise<Result | undefined> {
    checkTurn();
    return hook?.(core.contextFor(entry, payload, turn));
  }

  return { start, forward, back, jump, retreat, validate };
}
