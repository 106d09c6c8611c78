import type { Emitter } from './emitter.js';
import { toError } from './errors.js';
import { type Entries, type Entry, type Plan, toEntries } from './route.js';
import { type Model, toState } from './snapshot.js';
import { createTurns, type Turn, type Turns } from './turns.js';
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
export class Core<Data> {
  readonly model: Model<Data>;
  readonly hooks = new Set<PluginHooks<Data>>();
  readonly turns: Turns = createTurns(
    () => this.publish(),
    (thrown) => {
      this.model.failure = toError(thrown);
      this.publish();
      this.report(this.model.failure);
    },
  );
  entries: Entries<Data>;
  state: WizardState<Data>;
  /** May answer a `start` with another plan, or refuse it with `false`. */
  replan?:
    | ((options: StartOptions, planned: Plan<Data>) => MaybePromise<Plan<Data> | false | undefined>)
    | undefined;
  /** Aborts when the current step is left. */
  stay = new AbortController();

  constructor(
    readonly wizard: Wizard<Data>,
    readonly options: WizardOptions<Data>,
    readonly events: Emitter<CoreEvents<Data>>,
  ) {
    this.entries = toEntries(options.steps);
    this.model = {
      all: [...this.entries.values()],
      history: [],
      status: 'idle',
      data: { ...options.data } as Data,
      linear: options.linear,
    };
    this.state = toState(this.model, undefined, undefined);
  }

  /** The current step, while the wizard runs. */
  get active(): Entry<Data> | undefined {
    return this.model.status === 'active' ? this.model.current : undefined;
  }

  publish(): void {
    const old = this.state;
    this.state = toState(this.model, this.turns.pending, old);
    if (this.state !== old) this.events.emit('state', undefined);
  }

  report(thrown: unknown): void {
    const error = toError(thrown);
    if (!this.events.emit('error', { step: this.model.current?.name, error })) console.error(error);
  }

  contextFor(entry: Entry<Data>, payload?: unknown, turn?: Turn): HookContext<Data> {
    return {
      data: this.model.data,
      payload,
      signal: (turn ?? this.stay).signal,
      wizard: this.wizard,
      step: entry.name,
      report: (message) => {
        if (turn) turn.message = message;
        this.publish();
      },
    };
  }

  /** Asks each `when` again, so that counts are right between moves, and publishes. */
  refresh(): void {
    const { data } = this.model;
    for (const entry of this.model.all) {
      // A `when` that fails keeps its last answer. The move that needs it reports the failure.
      try {
        const answer = entry.step.when ? entry.step.when(this.contextFor(entry)) : true;
        if (!(answer instanceof Promise)) entry.applies = !!answer;
        else {
          const accept = (applies: unknown): void => {
            if (data !== this.model.data) return;
            entry.applies = !!applies;
            this.publish();
          };
          answer.then(accept, () => {});
        }
      } catch {}
    }
    this.publish();
  }
}

/** How `persist`, the tour and the stepper reach a wizard's core. It is not public. */
export const CORE: unique symbol = Symbol.for('footlight');

export const coreOf = <Data = Record<string, unknown>>(wizard: object): Core<Data> =>
  (wizard as { [CORE]: Core<Data> })[CORE];
