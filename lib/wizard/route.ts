import { mistake, quote, quoteAll } from './errors.js';
import type { Enabled, Problem, StepName, Wizard, WizardStep } from './types.js';

/** A step, and all that the wizard knows about it. */
export interface Entry<Data> {
  step: WizardStep<Data>;
  name: StepName;
  index: number;
  /** The last answer of its `when`. */
  applies: boolean;
  /** What `enable` has changed. */
  enabled: Enabled;
  mark?: 'done' | 'skipped' | undefined;
  problem?: Problem | undefined;
  /** The wizard nested in it. */
  inner?: Pick<Wizard, 'state'> | undefined;
}

/** One run through the steps. */
export interface Route<Data> {
  /** The subset being played, in its order. */
  only?: Entry<Data>[] | undefined;
  history: Entry<Data>[];
  current?: Entry<Data> | undefined;
}

/** A run that is about to start, with the marks that it brings back from an earlier one. */
export interface Plan<Data> extends Route<Data> {
  marks?: Map<Entry<Data>, Entry<Data>['mark']>;
}

export type Entries<Data> = Map<StepName, Entry<Data>>;

/** Checks the steps, and lists them by name in their order. */
export function toEntries<Data>(steps: readonly WizardStep<Data>[]): Entries<Data> {
  if (!Array.isArray(steps) || !steps.length) throw mistake('"steps" must be a list of at least one step.');
  const entries: Entries<Data> = new Map();
  steps.forEach((step, index) => {
    if (!step || typeof step !== 'object') throw mistake(`step ${index} must be an object.`);
    if (typeof (step.id ?? '') !== 'string') throw mistake(`step ${index}: "id" must be a string.`);
    const name = step.id ?? index;
    if (entries.has(name)) throw mistake(`step ${index}: duplicate "id" ${quote(name)}; ids must be unique.`);
    entries.set(name, { step, name, index, applies: true, enabled: {} });
  });
  return entries;
}

export function findEntry<Data>(entries: Entries<Data>, name: StepName): Entry<Data> {
  const entry = entries.get(name) ?? (typeof name === 'number' && [...entries.values()][name]);
  if (!entry) throw mistake(`unknown step ${quote(name)}. The steps are ${quoteAll([...entries.keys()])}.`);
  return entry;
}

export const isEnabled = <Data>(entry: Entry<Data>, move: keyof Enabled): boolean =>
  entry.enabled[move] ?? entry.step.enabled?.[move] ?? true;

/** Plans a run that begins at `from`. A mistake in either name throws. */
export function planRoute<Data>(
  entries: Entries<Data>,
  from: StepName | undefined,
  names: readonly StepName[] | undefined,
): Route<Data> {
  if (names && !(Array.isArray(names) && names.length)) {
    throw mistake('"only" must be a list of at least one step.');
  }
  const only = names && [...new Set(names.map((name) => findEntry(entries, name)))];
  const current = from === undefined ? undefined : findEntry(entries, from);
  if (only && current && !only.includes(current)) {
    throw mistake(`"from" is ${quote(from)}, which is not in "only": ${quoteAll(names)}.`);
  }
  return { only, current, history: [] };
}
