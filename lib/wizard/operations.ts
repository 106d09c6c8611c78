// What the tour, the demo, the stepper and React may do to a wizard beyond its public methods.
// With run-operations.ts, replace-steps.ts, review.ts and start.ts, this is the only way to its core from outside the folder.
import { toError } from '../shared/errors.js';
import type { Core } from './core.js';
import { CORE, coreOf } from './core-of.js';
import type { Memory, StorageRules } from './memory.js';
import { findRecord, isEnabled, planRoute, type StepRecord } from './route.js';
import { leaveStep } from './run-move.js';
import { countedSteps, includedSteps, playOrder } from './snapshot.js';
import type { StartOptions, StepName, WizardOptions, WizardState } from './types.js';

export type { MoveCode } from './core.js';
export type { StorageRules };

/** What the wizard knows of a step. It is the same object for as long as the step exists. */
export type StepInfo = Readonly<
  Pick<StepRecord<Record<string, unknown>>, 'step' | 'name' | 'index' | 'applies' | 'mark' | 'isAbsent'>
>;

/** Every step, in the order of `steps`. */
export const allStepsOf = (wizard: object): readonly StepInfo[] => coreOf(wizard).model.all;

/** The subset being played, or else every step. */
export const playOrderOf = (wizard: object): readonly StepInfo[] => playOrder(coreOf(wizard).model);

/** The steps being played whose `when` holds. */
export const includedStepsOf = (wizard: object): readonly StepInfo[] => includedSteps(coreOf(wizard).model);

/** Those of them that count, in the order of `state.position`. */
export const countedStepsOf = (wizard: object): readonly StepInfo[] => countedSteps(coreOf(wizard).model);

/** The subset being played, if it is one. */
export const subsetOf = (wizard: object): readonly StepInfo[] | undefined => coreOf(wizard).model.only;

/** The step with this name or index. An unknown one throws. */
export const findStep = (wizard: object, name: StepName): StepInfo =>
  findRecord(coreOf(wizard).records, name);

/** Throws if `start` would refuse these options, and else gives the subset that they name. */
export const checkStart = (wizard: object, { from, only }: StartOptions): readonly StepInfo[] | undefined =>
  planRoute(coreOf(wizard).records, from, only).only;

/** The state of the wizard nested in the current step. */
export const innerStateOf = (wizard: object): WizardState | undefined => coreOf(wizard).active?.inner?.state;

/** Aborts when another move takes over from the pending one. */
export const pendingSignalOf = (wizard: object): AbortSignal | undefined =>
  coreOf(wizard).gate.pending?.signal;

export const memoryOf = (wizard: object): Memory | undefined => coreOf(wizard).memory;

/** With none, nothing is stored. */
export function setMemory(wizard: object, memory: Memory | undefined): void {
  coreOf(wizard).memory = memory;
}

/** Runs a task at once, or if listeners are being told of a change, when all of them have been. */
export const afterListeners = (wizard: object, task: () => void): void => coreOf(wizard).announce(task);

/** Emits `error`. */
export const reportError = (wizard: object, thrown: unknown): void => coreOf(wizard).report(thrown);

/** Sets `state.error` until the next move, or with nothing clears it. */
export function setFailure(wizard: object, thrown: unknown): void {
  const core = coreOf(wizard);
  core.model.failure = thrown === undefined ? undefined : toError(thrown);
  core.publish();
}

/** Gives up the pending move, and leaves the wizard where it is. */
export function abortMove(wizard: object): void {
  const core = coreOf(wizard);
  core.gate.abort();
  core.publish();
}

/** Whether Back is enabled on the current step, even if it has nowhere to go. */
export function isBackEnabled(wizard: object): boolean {
  const { active } = coreOf(wizard);
  return !!active && isEnabled(active, 'back');
}

/**
 * What Back does first: gives up the pending moves of a wizard and of those around and inside it.
 * Returns whether Back has more to do, which it has not if Back was what hung, or if there is no way back.
 */
export function interrupt(wizard: object): boolean {
  let core: Core<unknown> = coreOf(wizard);
  while (core.outer) core = core.outer;
  const keys: string[] = [];
  let hasWayBack = false;
  for (
    let level: Core<unknown> | undefined = core;
    level?.active;
    level = level.active?.inner && coreOf(level.active.inner)
  ) {
    hasWayBack ||= level.state.canBack;
    if (!level.gate.pending || !isBackEnabled(level.wizard)) continue;
    keys.push(level.gate.pending.key);
    abortMove(level.wizard);
  }
  return !keys.length || (hasWayBack && !keys.includes('back') && !!coreOf(wizard).active);
}

/** Goes to an earlier step as Back would, so the way from there to here is forgotten. */
export function retreatTo(wizard: object, name: StepName): Promise<boolean> {
  const core = coreOf(wizard);
  const to = findRecord(core.records, name);
  return leaveStep(core, 'retreat', (move, from) => move.retreat(from, to, 'back'), { to });
}

/** Asks each `when` again, and tells subscribers of any change. */
export const refreshState = (wizard: object): void => coreOf(wizard).refresh();

/** Changes the options that say which moves are allowed. Subscribers hear of it at the next `refreshState`. */
export function setRules(
  wizard: object,
  { linear, ...rules }: Pick<WizardOptions, 'linear' | 'validateOnBack' | 'leaveInvalid' | 'onComplete'>,
): void {
  const core = coreOf(wizard);
  Object.assign(core.options, rules);
  core.model.linear = linear;
}

/** Gives first values to the fields that `data` lacks; `reset` returns to them too. Returns the data, which is not published yet. */
export function addFirstData(wizard: object, first: object): Record<string, unknown> {
  const { options, model } = coreOf(wizard);
  options.data = { ...first, ...options.data };
  model.data = { ...first, ...model.data };
  return model.data;
}

/** How a wizard learns of the fields in which its data lives. */
export interface FieldSource {
  /** Takes their values into `data`. An outer wizard stores and fills them too. */
  collect(): void;
  valuesOf(step: StepInfo): Record<string, unknown>;
  breaksConstraint(step: StepInfo): boolean;
  storageRules: StorageRules;
}

export function setFieldSource(wizard: object, source: FieldSource): void {
  const core = coreOf(wizard);
  core.collectData = source.collect;
  core.ownValues = source.valuesOf;
  core.breaksConstraint = source.breaksConstraint;
  core.storageRules = source.storageRules;
}

/** Makes these operations, when given `proxy`, act on whichever wizard `current` returns. */
export function forwardOperations(proxy: object, current: () => object): void {
  Object.defineProperty(proxy, CORE, { enumerable: true, get: () => coreOf(current()) });
}
