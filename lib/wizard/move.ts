import { end, enter } from './commit.js';
import type { Core } from './core.js';
import { type Entry, findEntry, isEnabled, type Plan } from './route.js';
import { playOrder, reachableSteps } from './snapshot.js';
import type { Turn } from './turns.js';
import type { ChangeReason, Hook } from './types.js';
import { validatorOf } from './validate.js';

/** One move, from its first hook to its change. Until the change, it leaves the wizard where it was. */
export class Move<Data> {
  readonly #core: Core<Data>;
  readonly #turn: Turn;
  readonly #payload: unknown;

  constructor(core: Core<Data>, turn: Turn, payload?: unknown) {
    this.#core = core;
    this.#turn = turn;
    this.#payload = payload;
  }

  async start({ marks, ...route }: Plan<Data>): Promise<boolean> {
    const { model, active } = this.#core;
    const order = route.only ?? model.all;
    const to = await this.#firstThatApplies(order.slice(route.current ? order.indexOf(route.current) : 0));
    return (
      !!to &&
      this.#travel(active, to, 'start', () => {
        Object.assign(model, route);
        for (const entry of model.all) {
          entry.problem = undefined;
          // Marks made before the first start are kept.
          if (marks || model.status !== 'idle') entry.mark = marks?.get(entry);
        }
      })
    );
  }

  async forward(from: Entry<Data>, reason: 'next' | 'skip'): Promise<boolean> {
    const core = this.#core;
    if (!(reason === 'next' ? core.state.canNext : core.state.canSkip)) return false;
    if (reason === 'next' && !(await this.#mayLeave(from))) return false;
    const order = playOrder(core.model);
    const named = order.indexOf((await this.#namedBy(from, 'next')) as Entry<Data>);
    const to = await this.#firstThatApplies(order.slice(named < 0 ? order.indexOf(from) + 1 : named));
    const record = (): void => {
      if (reason === 'skip') Object.assign(from, { mark: 'skipped', problem: undefined });
      else if (!from.problem) from.mark = 'done';
      if (to && to !== from) core.model.history.push(from);
    };
    if (to) return this.#travel(from, to, reason, record);

    for (const entry of order) {
      const owed = entry.problem && entry.applies && core.options.leaveInvalid;
      if (!owed) continue;
      if (entry === from ? reason === 'next' : !(await this.validate(entry))) return false;
    }
    await this.#runHooks(from, 'onLeave');
    await this.#call(from, core.options.onComplete);
    this.#turn.check();
    record();
    return end(core, 'complete');
  }

  async back(from: Entry<Data>): Promise<boolean> {
    const { model, options, events } = this.#core;
    if (!isEnabled(from, 'back')) return false;
    if (options.validateOnBack && !(await this.#mayLeave(from))) return false;
    const order = playOrder(model);
    const named = await this.#namedBy(from, 'back');
    const retraced = [...order.slice(0, order.indexOf(from)), ...model.history];
    if (named && order.includes(named)) retraced.push(named);
    const to = await this.#firstThatApplies(retraced.reverse().filter((entry) => entry !== from));
    if (to) return this.retreat(from, to, 'back');
    events.emit('return', { step: from.name });
    return false;
  }

  async jump(from: Entry<Data>, to: Entry<Data>): Promise<boolean> {
    const { model, options } = this.#core;
    const order = playOrder(model);
    const forward = order.indexOf(to) > order.indexOf(from);
    if (to === from || !isEnabled(from, forward ? 'next' : 'back')) return false;
    if (!(await this.#firstThatApplies([to])) || !reachableSteps(model).has(to)) return false;
    if ((forward || options.validateOnBack) && !(await this.#mayLeave(from))) return false;
    return this.#travel(from, to, 'goTo', () => {
      if (forward && !from.problem) from.mark = 'done';
      model.history.push(from);
    });
  }

  /** Goes to an earlier step, and forgets the way from there to here. */
  retreat(from: Entry<Data>, to: Entry<Data>, reason: ChangeReason): Promise<boolean> {
    const { model } = this.#core;
    return this.#travel(from, to, reason, () => {
      const visit = model.history.lastIndexOf(to);
      const earlier = new Set(playOrder(model).slice(0, playOrder(model).indexOf(to)));
      model.history = model.history.filter((entry, at) => (visit < 0 ? earlier.has(entry) : at < visit));
    });
  }

  async #travel(
    from: Entry<Data> | undefined,
    to: Entry<Data>,
    reason: ChangeReason,
    record: () => void,
  ): Promise<boolean> {
    for (const { onBeforeChange } of this.#core.hooks) {
      if ((await this.#turn.wait(onBeforeChange?.({ from: from?.name, to: to.name, reason }))) === false)
        return false;
    }
    await this.#runHooks(from, 'onLeave');
    await this.#runHooks(to, 'onEnter');
    this.#turn.check();
    record();
    return enter(this.#core, from, to, reason, this.#payload);
  }

  async #mayLeave(entry: Entry<Data>): Promise<boolean> {
    return (await this.validate(entry)) || !!this.#core.options.leaveInvalid;
  }

  async validate(entry: Entry<Data>): Promise<boolean> {
    const error = await this.#call(entry, validatorOf(entry.step));
    this.#turn.check();
    entry.problem = error;
    if (!error) return true;
    entry.mark = undefined;
    this.#core.publish();
    this.#core.events.emit('invalid', { step: entry.name, error });
    return false;
  }

  async #namedBy(entry: Entry<Data>, hook: 'next' | 'back'): Promise<Entry<Data> | undefined> {
    const name = await this.#call(entry, entry.step[hook]);
    return name === undefined || name === null ? undefined : findEntry(this.#core.entries, name);
  }

  async #firstThatApplies(candidates: Entry<Data>[]): Promise<Entry<Data> | undefined> {
    for (const entry of candidates) {
      entry.applies = !entry.step.when || !!(await this.#call(entry, entry.step.when));
      if (entry.applies) return entry;
    }
  }

  async #runHooks(entry: Entry<Data> | undefined, name: 'onLeave' | 'onEnter'): Promise<void> {
    if (!entry) return;
    for (const owner of [entry.step, ...this.#core.hooks]) await this.#call(entry, owner[name]);
  }

  #call<Result>(entry: Entry<Data>, hook: Hook<Data, Result> | undefined): Promise<Result | undefined> {
    this.#turn.check();
    return this.#turn.wait(hook?.(this.#core.contextFor(entry, this.#payload, this.#turn)));
  }
}
