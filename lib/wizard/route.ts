import { quote, quoteAll, usageError } from '../shared/errors.js';
import type { Progress } from './memory.js';
import type { PendingMove } from './pending-move.js';
import type { ChangeReason, Enabled, Problem, StepName, Wizard, WizardStep } from './types.js';

/** One last look at the steps before the end, of a wizard and of those nested in it. */
export interface Review {
  pending: PendingMove;
  /** Whether a field that is new in `data` is no reason to check a step again. */
  isIgnored(field: string): boolean;
  /** The last step that had to be validated. */
  lastChecked?: StepName;
}

/** A step, and all that the wizard knows about it. */
export interface StepRecord<Data> {
  step: WizardStep<Data>;
  name: StepName;
  index: number;
  /** The last answer of its `when`. */
  applies: boolean;
  /** What `enable` has changed. */
  enabled: Enabled;
  /** `enable` has turned its Next off, and the wizard has not since gone round it by a skip or a branch. */
  isLocked?: boolean;
  /** A tour could not show it, and went past. It is tried again when a move leads to it. */
  isAbsent?: boolean;
  mark?: 'done' | 'skipped' | undefined;
  problem?: Problem | undefined;
  /** There once it has passed, until it is opened again. It says whether its values are others by now. */
  hasChanged?: ((isIgnored: Review['isIgnored']) => boolean) | undefined;
  /** The payload of its last check, which a later one is given too, or of the move that completed on it. */
  payload?: unknown;
  /** The move by which it was last left. */
  leftBy?: ChangeReason;
  /** The wizard nested in it. */
  inner?: Pick<Wizard, 'state' | 'next' | 'back'> | undefined;
  /** Where that wizard should open, if one of its steps fails a review. */
  findFailingPlace?: ((review: Review) => Promise<Progress | undefined>) | undefined;
  /** Where that wizard should be, until `nest` has put it there. */
  innerPlace?: Progress | undefined;
}

/** One run through the steps. */
export interface Route<Data> {
  /** The subset being played, in its order. */
  only?: StepRecord<Data>[] | undefined;
  history: StepRecord<Data>[];
  current?: StepRecord<Data> | undefined;
}

/** A run that is about to start, with the marks that it brings back from an earlier one. */
export interface Plan<Data> extends Route<Data> {
  marks?: Map<StepRecord<Data>, StepRecord<Data>['mark']>;
  innerPlaces?: Map<StepName, Progress>;
  /** The step that it begins at keeps its validation message. */
  keepsProblem?: boolean;
}

export type StepRecords<Data> = Map<StepName, StepRecord<Data>>;

/** Checks the steps, and lists them by name in their order. */
export function toRecords<Data>(steps: readonly WizardStep<Data>[]): StepRecords<Data> {
  if (!Array.isArray(steps) || !steps.length)
    throw usageError('"steps" must be a list of at least one step.');
  const records: StepRecords<Data> = new Map();
  steps.forEach((step, index) => {
    if (!step || typeof step !== 'object') throw usageError(`step ${index} must be an object.`);
    if (typeof (step.id ?? '') !== 'string') throw usageError(`step ${index}: "id" must be a string.`);
    const name = step.id ?? index;
    if (records.has(name))
      throw usageError(`step ${index}: duplicate "id" ${quote(name)}; ids must be unique.`);
    records.set(name, { step, name, index, applies: true, enabled: {} });
  });
  return records;
}

export function findRecord<Data>(records: StepRecords<Data>, name: StepName): StepRecord<Data> {
  const record = records.get(name) ?? (typeof name === 'number' && [...records.values()][name]);
  if (!record)
    throw usageError(`unknown step ${quote(name)}. The steps are ${quoteAll([...records.keys()])}.`);
  return record;
}

export const isEnabled = <Data>(record: StepRecord<Data>, move: keyof Enabled): boolean =>
  record.enabled[move] ?? record.step.enabled?.[move] ?? true;

/** Plans a run that begins at `from`. A mistake in either name throws. */
export function planRoute<Data>(
  records: StepRecords<Data>,
  from: StepName | undefined,
  names: readonly StepName[] | undefined,
): Route<Data> {
  if (names && !(Array.isArray(names) && names.length)) {
    throw usageError('"only" must be a list of at least one step.');
  }
  const only = names && [...new Set(names.map((name) => findRecord(records, name)))];
  const current = from === undefined ? undefined : findRecord(records, from);
  if (only && current && !only.includes(current)) {
    throw usageError(`"from" is ${quote(from)}, which is not in "only": ${quoteAll(names)}.`);
  }
  return { only, current, history: [] };
}
