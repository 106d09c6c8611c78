import { createEmitter, type Emitter } from '../shared/emitter.js';
import { end } from './commit.js';
import { CORE, type CoreEvents, createCore } from './core.js';
import { createMove, type Move } from './move.js';
import { findRecord, isEnabled, planRoute, type StepRecord } from './route.js';
import { agreesWith, includedSteps } from './snapshot.js';
import type { Enabled, Wizard, WizardOptions, WizardStep } from './types.js';

// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a step declared by an interface have further fields
type OwnFields = Record<string, any>;

/** Creates a headless wizard. It is idle until `start`. */
export function createWizard<
  Data extends object = Record<string, unknown>,
  const Step extends WizardStep<Data> = WizardStep<Data> & OwnFields,
>(options: WizardOptions<Data, Step>): Wizard<Data, Step> {
  return buildWizard(options, createEmitter()) as unknown as Wizard<Data, Step>;
}

/** The wizard over a given emitter, through which a tour adds events of its own. */
export function buildWizard<Data>(
  options: WizardOptions<Data>,
  events: Emitter<CoreEvents<Data>>,
): Wizard<Data> {
  let destroyed = false;

  async function run(
    key: string,
    act: (move: Move<Data>) => Promise<boolean>,
    payload?: unknown,
  ): Promise<boolean> {
    if (destroyed) return false;
    model.failure = undefined;
    return core.turns.take(key, (turn) => act(createMove(core, turn, payload)));
  }

  /** Runs a move that needs a current step. */
  async function leave(
    key: string,
    act: (move: Move<Data>, from: StepRecord<Data>) => Promise<boolean>,
    payload?: unknown,
  ): Promise<boolean> {
    const from = core.active;
    return !!from && run(key, (move) => act(move, from), payload);
  }

  const wizard: Wizard<Data> = {
    get state() {
      return core.state;
    },
    async start(asked = {}) {
      // A wrong name rejects here, before it can abort anything.
      const planned = planRoute(core.records, asked.from, asked.only);
      return run(`start ${asked.from} ${asked.only}`, async (move) => {
        const plan = (await core.replan?.(asked)) ?? planned;
        return plan && move.start(plan);
      });
    },
    next: (payload) => leave('next', (move, from) => move.forward(from, 'next'), payload),
    back: () => leave('back', (move, from) => move.back(from)),
    skip: () => leave('skip', (move, from) => move.forward(from, 'skip')),
    async goTo(name, payload) {
      const to = findRecord(core.records, name);
      return leave(`goTo ${to.index}`, (move, from) => move.jump(from, to), payload);
    },
    goToLast: () => wizard.goTo(includedSteps(model).at(-1)?.name ?? 0),
    async stop() {
      if (!core.active && !core.turns.pending) return false;
      core.turns.abort();
      return end(core, 'stop');
    },
    async reset() {
      core.turns.abort();
      return !destroyed && end(core, 'reset');
    },
    update(patch) {
      if (agreesWith(patch, model.data as object)) return;
      model.data = { ...model.data, ...patch };
      core.refresh();
    },
    enable(name, moves) {
      const record = findRecord(core.records, name);
      for (const [move, enabled] of Object.entries(moves) as [keyof Enabled, boolean?][]) {
        if (enabled === undefined || enabled === isEnabled(record, move)) continue;
        record.enabled[move] = enabled;
        core.publish();
        events.emit('enable', { step: record.name, move, enabled });
      }
      const position = includedSteps(model).indexOf(record);
      if (moves.next === false && position >= 0 && position < core.state.position) {
        leave(`disabled ${record.index}`, (move, from) => move.retreat(from, record, 'disabled'));
      }
    },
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
      destroyed = true;
      // Plugins go first: an unmount is not a stop that `persist` should remember.
      for (const cleanup of cleanups.splice(0)) cleanup?.();
      wizard.stop();
      events.clear();
    },
  };

  const core = createCore(wizard, options, events);
  const { model } = core;
  Object.assign(wizard, { [CORE]: core });
  core.refresh();
  const cleanups = (options.plugins ?? []).map((plugin) => plugin(wizard));
  return wizard;
}
