import type { Cleanup } from '../shared/types.js';
import { end } from './commit.js';
import { Core, type WizardOwner } from './core.js';
import { CORE } from './core-of.js';
import { findRecord, isEnabled } from './route.js';
import { goBack, goForward, leaveStep, returnToLock } from './run-move.js';
import { agreesWith, includedSteps } from './snapshot.js';
import { decideFromMemory, startWizard } from './start.js';
import type { Enabled, StepName, Wizard, WizardOptions } from './types.js';

/** Builds a wizard for an owner. `extend` makes of it the object that users, hooks and plugins get. */
export function buildWizard<Data, Extended extends Wizard<Data>>(
  options: WizardOptions<Data>,
  owner: WizardOwner<Data>,
  extend: (wizard: Wizard<Data>) => Extended,
): Extended {
  const core = new Core(options, owner);
  const cleanups: Cleanup[] = [];
  const wizard = extend(methodsOf(core, cleanups));
  core.wizard = wizard;
  core.refresh();
  for (const plugin of options.plugins ?? []) {
    const cleanup = plugin(wizard);
    if (cleanup) cleanups.push(cleanup);
  }
  return wizard;
}

/** A new object with all that a wizard has, and with `members` beside or in place of its own. Getters stay getters. */
export function withMembers<Base extends object, Members extends object>(
  wizard: Base,
  members: Members,
): Omit<Base, keyof Members> & Members {
  const descriptors: PropertyDescriptorMap = {
    ...Object.getOwnPropertyDescriptors(wizard),
    ...Object.getOwnPropertyDescriptors(members),
  };
  const whole = {} as Base & Members;
  // Older releases of Zone.js replace Object.defineProperties with one that leaves out symbols.
  for (const key of Reflect.ownKeys(descriptors)) {
    Object.defineProperty(whole, key, descriptors[key] as PropertyDescriptor);
  }
  return whole;
}

function enable<Data>(core: Core<Data>, name: StepName, moves: Enabled): void {
  const record = findRecord(core.records, name);
  // The lock is set before anyone hears of it, so that no listener can pass it.
  if (moves.next !== undefined) record.isLocked = !moves.next;
  for (const [move, enabled] of Object.entries(moves) as [keyof Enabled, boolean?][]) {
    if (enabled === undefined || enabled === isEnabled(record, move)) continue;
    record.enabled[move] = enabled;
    core.publish();
    core.emit('enable', { step: record.name, move, enabled });
  }
  if (moves.next === false) returnToLock(core);
  core.publish();
}

/** The wizard nested in the current step, while that runs. */
function runningInner<Data>({ active }: Core<Data>): Pick<Wizard, 'state' | 'next' | 'back'> | undefined {
  return active?.inner?.state.status === 'active' ? active.inner : undefined;
}

function methodsOf<Data>(core: Core<Data>, cleanups: Cleanup[]): Wizard<Data> & { [CORE]: Core<Data> } {
  const { model, events, gate } = core;
  return {
    [CORE]: core,
    get state() {
      return core.state;
    },
    start: (asked = {}) =>
      startWizard(core.wizard, asked, { kind: 'start', decide: () => decideFromMemory(core, asked) }),
    next(payload) {
      const inner = runningInner(core);
      return inner && core.state.canNext ? inner.next(payload) : goForward(core, payload);
    },
    back() {
      const inner = runningInner(core);
      return inner?.state.canBack ? inner.back() : goBack(core);
    },
    skip: () => leaveStep(core, 'skip', (move, from) => move.forward(from, 'skip')),
    async goTo(name, payload) {
      const to = findRecord(core.records, name);
      return leaveStep(core, `goTo ${to.index}`, (move, from) => move.jump(from, to), { payload, to });
    },
    goToLast: () => core.wizard.goTo(includedSteps(model).at(-1)?.name ?? 0),
    async stop() {
      if (!core.active && !gate.pending) return false;
      gate.abort();
      return end(core, 'stop');
    },
    async reset() {
      gate.abort();
      return !core.isDestroyed && end(core, 'reset');
    },
    update(patch) {
      if (agreesWith(patch, model.data as object)) return;
      model.data = { ...model.data, ...patch };
      core.refresh();
    },
    enable: (name, moves) => enable(core, name, moves),
    markDone(name, done = true) {
      const record = findRecord(core.records, name);
      record.mark = done ? 'done' : undefined;
      if (done) record.problem = undefined;
      core.publish();
    },
    use(hooks) {
      core.hooks.add(hooks);
      return () => void core.hooks.delete(hooks);
    },
    // Read at each call: an earlier listener may have changed the state already.
    subscribe: (listener) => events.on('state', () => listener(core.state)),
    on: events.on as Wizard<Data>['on'],
    destroy() {
      core.isDestroyed = true;
      // Plugins go first: an unmount is not a stop that `persist` should remember.
      for (const cleanup of cleanups.splice(0)) cleanup();
      core.wizard.stop();
      core.announce(events.clear);
    },
  };
}
