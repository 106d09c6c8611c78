import { mistake, quote, quoteAll } from './errors.js';
import type { Enabled, Problem, Progress, StepName, WizardStep } from './types.js';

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
}

/** One run through the steps. */
export interface Route<Data> {
  /** The subset being played, in its order. */
  only?: Entry<Data>[] | undefined;
  history: Entry<Data>[];
  current?: Entry<Data> | undefined;
}

export type Entries<Data> = Map<StepName, Entry<Data>>;

/** Checks the steps and lists them by name, in order. Entries in `known` are carried over. */
export function toEntries<Data>(steps: readonly WizardStep<Data>[], known?: Entries<Data>): Entries<Data> {
  if (!Array.isArray(steps) || !steps.length) throw mistake('"steps" must be a list of at least one step.');
  const names = new Set<StepName>();
  steps.forEach((step, index) => {
    if (!step || typeof step !== 'object') throw mistake(`step ${index} must be an object.`);
    const name = step.id ?? index;
    if (typeof (step.id ?? '') !== 'string') throw mistake(`step ${index}: "id" must be a string.`);
    if (names.has(name)) throw mistake(`step ${index}: duplicate "id" ${quote(name)}; ids must be unique.`);
    names.add(name);
  });
  return new Map(
    steps.map((step, index) => {
      const name = step.id ?? index;
      const entry = known?.get(name) ?? { name, applies: true, enabled: {} };
      return [name, Object.assign(entry, { step, index })];
    }),
  );
}

export function findEntry<Data>(entries: Entries<Data>, name: StepName): Entry<Data> {
  const entry = entries.get(name) ?? (typeof name === 'number' && [...entries.values()][name]);
  if (!entry) throw mistake(`unknown step ${quote(name)}. The steps are ${quoteAll([...entries.keys()])}.`);
  return entry;
}

export const namesOf = <Data>(entries: Entry<Data>[]): StepName[] => entries.map(({ name }) => name);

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

/** Rebuilds a run from stored progress, without the steps that no longer exist. */
export function restoreRoute<Data>(entries: Entries<Data>, progress: Progress): Route<Data> {
  const surviving = (names: StepName[]): Entry<Data>[] => names.flatMap((name) => entries.get(name) ?? []);
  const only = surviving(progress.only ?? []);
  const history = surviving(progress.history);
  return {
    only: only.length ? only : undefined,
    current: entries.get(progress.step) ?? history.pop(),
    history,
  };
}
