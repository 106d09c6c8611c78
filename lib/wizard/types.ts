import type { Cleanup, MaybePromise } from '../shared/types.js';

export type { Cleanup, MaybePromise };

/** A step's `id`, or its 0-based index in `steps`. */
export type StepName = string | number;

/** The names that a list of steps answers to: the union of its ids, and any index. */
export type NameOf<Step> =
  number | (Step extends { id?: infer Id } ? ('id' extends keyof Step ? Extract<Id, string> : never) : never);

/** Why a step is invalid: one message, or messages by field. */
export type Problem = string | Record<string, string>;

/** What every hook is given. */
export interface HookContext<Data> {
  /** The wizard's data when the hook was called. */
  data: Data;
  /** What was given to `next` or `goTo`. */
  payload: unknown;
  /** Why the move is made, as in its `change` event. Completing is `next` or `skip`. Outside a move there is none. */
  reason: ChangeReason | undefined;
  /** Aborts when another move takes over. After the change, it aborts when the step is left. */
  signal: AbortSignal;
  /** The wizard that runs the hook. */
  wizard: Wizard<Data>;
  /** The name of the step that the hook is about. */
  step: StepName;
  /** Sets `state.message` while the move is pending. */
  report: (message: string) => void;
}

/** A step hook, sync or async. */
export type Hook<Data, Result = unknown> = (context: HookContext<Data>) => MaybePromise<Result>;

// biome-ignore lint/suspicious/noConfusingVoidType: a hook may end with no return
type Nothing = undefined | null | void;

/** The part of Standard Schema (Zod, Valibot, ArkType) that the wizard reads. */
export interface StandardSchema {
  /** Where such a schema keeps its validator. */
  readonly '~standard': {
    readonly validate: (value: unknown) => MaybePromise<{
      readonly issues?:
        | readonly {
            readonly message: string;
            readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
          }[]
        | undefined;
    }>;
  };
}

/** Which of a step's moves are allowed. */
export interface Enabled {
  /** @default true */
  next?: boolean;
  /** @default true */
  back?: boolean;
  /** @default true, on an optional step */
  skip?: boolean;
}

/** One step. It may carry fields of your own. */
export interface WizardStep<Data = Record<string, unknown>> {
  /** Its name. @default its index */
  id?: string;
  /** Lets `skip` pass it. @default false in a wizard, true in a tour */
  optional?: boolean;
  /** The moves allowed at the start; `wizard.enable` changes them later. */
  enabled?: Enabled;
  /** The step is played only while this holds. Keep it free of side effects: each `update` asks it. */
  when?: Hook<Data>;
  /** Returns a problem to block the way forward. A Standard Schema checks all of `data`. */
  validate?: Hook<Data, Problem | Nothing> | StandardSchema;
  /** Names the step that Next goes to, or nothing for the following one. */
  next?: Hook<Data, StepName | Nothing>;
  /** Names the step that Back goes to, or nothing to retrace the way taken. */
  back?: Hook<Data, StepName | Nothing>;
  /** Runs before the step is left, and blocks the move. */
  onLeave?: Hook<Data>;
  /** Runs before the step is entered, and blocks the move. */
  onEnter?: Hook<Data>;
  /** Runs after the step was left, by any move. */
  onLeft?: Hook<Data>;
  /** Runs after the step was entered. */
  onEntered?: Hook<Data>;
}

/** What `start` takes. */
export interface StartOptions<Name = StepName> {
  /** Where to begin. @default the first step played */
  from?: Name | undefined;
  /** Plays just these steps, in this order. @default all */
  only?: readonly Name[] | undefined;
}

/** Hooks for every step, added by `wizard.use`. They block the move, as a step's own do. */
export interface PluginHooks<Data> {
  /** Runs after validation and before `onLeave`. Returning `false` refuses the move. */
  onBeforeChange?: (change: WizardEvents['change']) => unknown;
  /** Runs after a step's own `onLeave`. */
  onLeave?: Hook<Data>;
  /** Runs after a step's own `onEnter`. */
  onEnter?: Hook<Data>;
}

/** Runs once at creation. What it returns runs at `destroy`. */
export type Plugin<Data = Record<string, unknown>> = (wizard: Wizard<Data>) => Cleanup | Nothing;

/** A plugin that suits a wizard with any data. */
export type AnyPlugin = <Data>(wizard: Wizard<Data>) => Cleanup | undefined;

/** What `createWizard` takes. */
export interface WizardOptions<Data = Record<string, unknown>, Step = WizardStep<Data>> {
  /** The steps, in order. */
  steps: readonly Step[];
  /** The data to begin with. @default {} */
  data?: Data;
  /** A step can be jumped to only when all before it are done or skipped. @default false */
  linear?: boolean;
  /** Validates before Back and backward jumps too. @default false */
  validateOnBack?: boolean;
  /** Lets an invalid step be left. It stays marked, and must pass before the wizard completes. @default false */
  leaveInvalid?: boolean;
  /** Runs before the wizard completes. It blocks, and by throwing keeps the wizard on its step. */
  onComplete?: Hook<NoInfer<Data>>;
  /** @default [] */
  plugins?: readonly Plugin<NoInfer<Data>>[];
}

/** How one step stands. */
export interface StepState<Name = StepName> {
  /** Its id, or its index if it has none. */
  readonly id: Name;
  /** `error` outranks `current`, which outranks `done` and `skipped`. */
  readonly status: 'upcoming' | 'current' | 'done' | 'skipped' | 'error';
  /** It is in the subset being played, and its `when` holds. */
  readonly included: boolean;
  /** A jump to it is allowed. */
  readonly reachable: boolean;
  /** Its problem, kept until it next passes validation. */
  readonly error: Problem | undefined;
}

/** An immutable snapshot: the same object until something changes. */
export interface WizardState<Data = Record<string, unknown>, Step = WizardStep<Data>> {
  /** `idle` before the first start and after `reset`. */
  readonly status: 'idle' | 'active' | 'completed' | 'stopped';
  /** The current step's id, or its index if it has none. After the end, that of the last step shown. */
  readonly id: NameOf<Step> | undefined;
  /** The current step, with your own fields. */
  readonly step: Step | undefined;
  /** Its index in `steps`, or -1. */
  readonly index: number;
  /** Its 0-based place in what is being played, or -1. */
  readonly position: number;
  /** How many steps are being played. */
  readonly count: number;
  /** No step is played before this one. */
  readonly isFirst: boolean;
  /** No step is played after this one. */
  readonly isLast: boolean;
  /** Next is enabled. Validation may still refuse it. */
  readonly canNext: boolean;
  /** Back is enabled and has somewhere to go. */
  readonly canBack: boolean;
  /** The step is optional and Skip is enabled. */
  readonly canSkip: boolean;
  /** Every step being played is done or skipped. */
  readonly allDone: boolean;
  /** A move is pending. */
  readonly busy: boolean;
  /** What the pending hook last gave to `report`. */
  readonly message: string | undefined;
  /** What a hook of the last move threw, or else the current step's problem. */
  readonly error: Problem | Error | undefined;
  /** What was passed to the move that led to this step. */
  readonly payload: unknown;
  /** The data; `update` changes it. */
  readonly data: Data;
  /** One record for each of `steps`, in that order. */
  readonly steps: readonly StepState<NameOf<Step>>[];
}

/** Why the step changed. `disabled`: Next was disabled on an earlier step. `removed`: it left a stepper. */
export type ChangeReason = 'start' | 'next' | 'back' | 'skip' | 'goTo' | 'disabled' | 'removed';

/** Each event's name, and what its listener is given. */
export interface WizardEvents<Data = Record<string, unknown>, Name = StepName> {
  /** The wizard started; a `change` follows. */
  start: { step: Name };
  /** Another step is current. */
  change: { from: Name | undefined; to: Name; reason: ChangeReason };
  /** A step failed its validation. */
  invalid: { step: Name; error: Problem };
  /** The last step was passed. */
  complete: { step: Name; data: Data };
  /** The wizard was stopped before its end. */
  stop: { step: Name | undefined };
  /** The wizard is idle again, with its first data. */
  reset: { step: Name | undefined };
  /** Back was asked for where there is no way back. */
  return: { step: Name };
  /** One of a step's moves was enabled or disabled. */
  enable: { step: Name; move: keyof Enabled; enabled: boolean };
  /** A callback threw. With no listener, it goes to the console. */
  error: { step: Name | undefined; error: Error };
}

/** A headless wizard. Each move resolves to whether it happened. */
export interface Wizard<
  Data = Record<string, unknown>,
  Step = WizardStep<Data>,
  Events = WizardEvents<Data, NameOf<Step>>,
> {
  /** The present state. */
  readonly state: WizardState<Data, Step>;
  /** Starts, or starts again. */
  start(options?: StartOptions<NameOf<Step>>): Promise<boolean>;
  /** Validates and goes forward. On the last step it completes. */
  next(payload?: unknown): Promise<boolean>;
  /** Retraces the way taken. */
  back(): Promise<boolean>;
  /** Passes an optional step without validating it. */
  skip(): Promise<boolean>;
  /** Jumps to a step, and leaves those between untouched. */
  goTo(step: NameOf<Step>, payload?: unknown): Promise<boolean>;
  /** Jumps to the last step being played. */
  goToLast(): Promise<boolean>;
  /** Ends at once; no hook can hold it up. */
  stop(): Promise<boolean>;
  /** Returns to `idle`, with the first data and no marks. */
  reset(): Promise<boolean>;
  /** Merges a patch into `data`. */
  update(patch: Partial<Data>): void;
  /** Enables or disables a step's moves. Disabling Next on an earlier step sends the wizard back there. */
  enable(step: NameOf<Step>, moves: Enabled): void;
  /** Marks a step done, or not done. @default done */
  markDone(step: NameOf<Step>, done?: boolean): void;
  /** Adds hooks for every step. */
  use(hooks: PluginHooks<Data>): Cleanup;
  /** Calls the listener with every new state. */
  subscribe(listener: (state: WizardState<Data, Step>) => void): Cleanup;
  /** Calls the listener on an event. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): Cleanup;
  /** Cleans up the plugins, stops, and drops all listeners. Later moves resolve `false`. */
  destroy(): void;
}
