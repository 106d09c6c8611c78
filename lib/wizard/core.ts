import { createEmitter, type Emitter } from '../shared/emitter.js';
import { toError } from '../shared/errors.js';
import { guard, isThenable } from '../shared/guard.js';
import type { MaybePromise } from '../shared/types.js';
import type { Memory, StorageRules } from './memory.js';
import { MoveGate, type PendingMove } from './pending-move.js';
import { type StepRecord, type StepRecords, toRecords } from './route.js';
import { type Model, toState } from './snapshot.js';
import type {
  ChangeReason,
  HookContext,
  PluginHooks,
  Wizard,
  WizardEvents,
  WizardOptions,
  WizardState,
} from './types.js';
import type { Validator } from './validate.js';

/** The public events, and the one behind `subscribe`. */
export type CoreEvents<Data> = WizardEvents<Data> & { state: undefined };

/** What a move tells each of its hooks. */
export interface Cause {
  reason: ChangeReason;
  payload?: unknown;
}

/** The class of move.ts, which cannot be named here, since it needs the core. */
export interface MoveCode {
  Move: {
    new <Data>(core: Core<Data>, pending: PendingMove, payload?: unknown): object;
    enter<Data>(core: Core<Data>, from: StepRecord<Data>, to: StepRecord<Data>, cause: Cause): Promise<true>;
  };
}

/** How something that is built on a wizard, such as a tour, takes part in it. */
export interface WizardOwner<Data> {
  /** A wizard that never starts makes no move, so a lazy tour fetches this only when it must. */
  loadMoves(): MaybePromise<MoveCode>;
  /** Gives the fields to add to an event. It is asked at the moment of which the event tells. */
  decorateEvent?(name: keyof WizardEvents<Data>): object;
  /** Runs once every listener has heard of a change. The move resolves when this has. */
  afterChange?(change: WizardEvents['change']): unknown;
  /** Runs as the wizard ends, before anyone hears of it. */
  onEnd?(): void;
}

/** What the parts of one wizard share. Code outside this folder goes through operations.ts. */
export class Core<Data> {
  readonly events: Emitter<CoreEvents<Data>> = createEmitter();
  readonly model: Model<Data>;
  readonly hooks = new Set<PluginHooks<Data>>();
  readonly gate = new MoveGate(
    () => this.publish(),
    (thrown) => this.#fail(thrown),
  );
  /** The object that users hold, which hooks and plugins are given. */
  wizard!: Wizard<Data>;
  records: StepRecords<Data>;
  state: WizardState<Data>;
  /** Aborts when the current step is left. */
  stay = new AbortController();
  /** Set by the `persist` plugin. */
  memory: Memory | undefined;
  /** The wizard that this one is nested in. */
  outer: Core<unknown> | undefined;
  /** Set when its data lives in fields that an outer wizard fills too. It reads them. */
  collectData: (() => void) | undefined;
  /** Set by a stepper: the values that a step holds, whether or not its validator reads them. */
  ownValues: ((record: StepRecord<Data>) => Record<string, unknown>) | undefined;
  /** Set by a stepper: a field may become invalid with no change of its value. */
  breaksConstraint: ((record: StepRecord<Data>) => boolean) | undefined;
  /** Set by a stepper: what `persist` may keep. */
  storageRules: StorageRules | undefined;
  /** Makes a validator remember the values that passed. This and `review` are set from outside, so a tour ships neither. */
  watch: ((record: StepRecord<Data>, validator: Validator<Data>) => Validator<Data>) | undefined;
  /** Validates the steps that are in doubt, and calls `goOn` at a moment when none is. */
  review:
    | ((
        pending: PendingMove,
        isLastSkipped: boolean,
        isIgnored: (field: string) => boolean,
        goOn: () => MaybePromise<boolean>,
      ) => Promise<boolean>)
    | undefined;
  isDestroyed = false;
  #announcements: (() => unknown)[] = [];

  constructor(
    readonly options: WizardOptions<Data>,
    readonly owner: WizardOwner<Data>,
  ) {
    this.records = toRecords(options.steps);
    this.model = {
      all: [...this.records.values()],
      history: [],
      status: 'idle',
      data: { ...options.data } as Data,
      linear: options.linear,
    };
    this.state = toState(this.model);
  }

  /** The current step, while the wizard runs. */
  get active(): StepRecord<Data> | undefined {
    return this.model.status === 'active' ? this.model.current : undefined;
  }

  /** Derives the state from the model, and returns the function that tells subscribers. */
  prepareState(): () => unknown {
    const old = this.state;
    const state = toState(this.model, this.gate.pending, old);
    this.state = state;
    return () => state !== old && this.events.emit('state', undefined);
  }

  /** Makes an event now, and returns the function that emits it and says whether anyone heard. */
  prepareEvent<Name extends keyof WizardEvents<Data>>(
    name: Name,
    event: CoreEvents<Data>[Name],
  ): () => boolean {
    const whole = { ...this.owner.decorateEvent?.(name), ...event };
    return () => this.events.emit(name, whole);
  }

  publish(): void {
    this.prepareState()();
  }

  emit<Name extends keyof WizardEvents<Data>>(name: Name, event: CoreEvents<Data>[Name]): boolean {
    return this.prepareEvent(name, event)();
  }

  /** Tells of a change or an end. When a listener causes another, that is told afterwards, so the order stays true. */
  announce(...tasks: (() => unknown)[]): void {
    const isUnderWay = this.#announcements.length > 0;
    this.#announcements.push(...tasks);
    if (isUnderWay) return;
    for (const task of this.#announcements) guard(task, (thrown) => this.report(thrown));
    this.#announcements = [];
  }

  /** Asks each `when` again, so that counts are right between moves. */
  askConditions(): void {
    const { data } = this.model;
    for (const record of this.model.all) {
      const { when } = record.step;
      // A `when` that fails keeps its last answer. The move that needs it reports the failure.
      try {
        const answer = when ? when.call(record.step, this.contextFor(record)) : true;
        if (isThenable(answer)) this.#awaitCondition(record, answer, data).catch(() => {});
        else record.applies = !!answer;
      } catch {}
    }
  }

  refresh(): void {
    this.askConditions();
    this.publish();
  }

  /** Emits `error`, which goes to the console if nobody listens. */
  report(thrown: unknown): void {
    const error = toError(thrown);
    if (!this.emit('error', { step: this.model.current?.name, error })) console.error(error);
  }

  /** Reports an error, and keeps it in `state.error` until the next move. */
  #fail(thrown: unknown): void {
    const error = toError(thrown);
    this.model.failure = error;
    this.publish();
    this.report(error);
  }

  contextFor(record: StepRecord<Data>, cause?: Cause, move?: PendingMove): HookContext<Data> {
    return {
      data: this.model.data,
      payload: cause?.payload,
      reason: cause?.reason,
      signal: (move ?? this.stay).signal,
      wizard: this.wizard,
      step: record.name,
      report: (message) => move?.report(message),
    };
  }

  async #awaitCondition(record: StepRecord<Data>, answer: PromiseLike<unknown>, data: Data): Promise<void> {
    const applies = await answer;
    if (data !== this.model.data) return;
    record.applies = !!applies;
    this.publish();
  }
}
