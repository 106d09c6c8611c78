import type { Emitter } from '../shared/emitter.js';
import { toError } from '../shared/errors.js';
import { createTurns, type Turn, type Turns } from './pending-move.js';
import { type Plan, type StepRecord, type StepRecords, toRecords } from './route.js';
import { type Model, toState } from './snapshot.js';
import type {
  HookContext,
  MaybePromise,
  PluginHooks,
  StartOptions,
  Wizard,
  WizardEvents,
  WizardOptions,
  WizardState,
} from './types.js';

/** The public events, and the one behind `subscribe`. */
export type CoreEvents<Data> = WizardEvents<Data> & { state: undefined };

/** What the parts of one wizard share: its model, and the ways to tell of a change in it. */
export interface Core<Data> {
  readonly wizard: Wizard<Data>;
  readonly options: WizardOptions<Data>;
  readonly events: Emitter<CoreEvents<Data>>;
  readonly model: Model<Data>;
  readonly hooks: Set<PluginHooks<Data>>;
  readonly turns: Turns;
  /** The current step, while the wizard runs. */
  readonly active: StepRecord<Data> | undefined;
  records: StepRecords<Data>;
  state: WizardState<Data>;
  /** Aborts when the current step is left. */
  stay: AbortController;
  /** May answer a `start` with another plan, or refuse it with `false`. */
  replan?: ((options: StartOptions) => MaybePromise<Plan<Data> | false | undefined>) | undefined;
  publish(): void;
  /** Asks each `when` again, so that counts are right between moves, and publishes. */
  refresh(): void;
  report(thrown: unknown): void;
  contextFor(record: StepRecord<Data>, payload?: unknown, turn?: Turn): HookContext<Data>;
}

export function createCore<Data>(
  wizard: Wizard<Data>,
  options: WizardOptions<Data>,
  events: Emitter<CoreEvents<Data>>,
): Core<Data> {
  const records = toRecords(options.steps);
  const model: Model<Data> = {
    all: [...records.values()],
    history: [],
    status: 'idle',
    data: { ...options.data } as Data,
    linear: options.linear,
  };

  function publish(): void {
    const old = core.state;
    core.state = toState(model, core.turns.pending, old);
    if (core.state !== old) events.emit('state', undefined);
  }

  function report(thrown: unknown): void {
    const error = toError(thrown);
    if (!events.emit('error', { step: model.current?.name, error })) console.error(error);
  }

  function contextFor(record: StepRecord<Data>, payload?: unknown, turn?: Turn): HookContext<Data> {
    return {
      data: model.data,
      payload,
      signal: (turn ?? core.stay).signal,
      wizard: wizard,
      step: record.name,
      report: (message) => {
        if (turn) turn.message = message;
        publish();
      },
    };
  }

  function refresh(): void {
    const { data } = model;
    for (const record of model.all) {
      // A `when` that fails keeps its last answer. The move that needs it reports the failure.
      try {
        const answer = record.step.when ? record.step.when(contextFor(record)) : true;
        if (!(answer instanceof Promise)) record.applies = !!answer;
        else {
          const accept = (applies: unknown): void => {
            if (data !== model.data) return;
            record.applies = !!applies;
            publish();
          };
          answer.then(accept, () => {});
        }
      } catch {}
    }
    publish();
  }

  const core: Core<Data> = {
    wizard,
    options,
    events,
    model,
    records,
    hooks: new Set(),
    state: toState(model),
    stay: new AbortController(),
    turns: createTurns(publish, (thrown) => {
      const error = toError(thrown);
      model.failure = error;
      publish();
      report(error);
    }),
    get active() {
      return model.status === 'active' ? model.current : undefined;
    },
    publish,
    refresh,
    report,
    contextFor,
  };
  return core;
}

/** How `persist`, the tour and the stepper reach a wizard's core. It is not public. */
export const CORE: unique symbol = Symbol.for('footlight');

export const coreOf = <Data = Record<string, unknown>>(wizard: object): Core<Data> =>
  (wizard as { [CORE]: Core<Data> })[CORE];
