import { type Core, coreOf } from './core.js';
import { createMove } from './move.js';
import type { Plan, StepRecord } from './route.js';
import type { StepName } from './types.js';

/** Where a wizard is and how it got there, as plain data. Stored, it is part of format 1. */
export interface Progress {
  step: StepName;
  only?: StepName[] | undefined;
  history: StepName[];
  done: StepName[];
  skipped: StepName[];
}

export function toProgress<Data>({ model }: Core<Data>): Progress | undefined {
  const namesOf = (records: StepRecord<Data>[]): StepName[] => records.map(({ name }) => name);
  const marked = (mark: string): StepName[] => namesOf(model.all.filter((record) => record.mark === mark));
  return (
    model.current && {
      step: model.current.name,
      only: model.only && namesOf(model.only),
      history: namesOf(model.history),
      done: marked('done'),
      skipped: marked('skipped'),
    }
  );
}

/** Plans to go on from `progress`, without the steps that no longer exist. */
export function toPlan<Data>({ records }: Core<Data>, progress: Progress): Plan<Data> {
  const surviving = (names: StepName[]): StepRecord<Data>[] =>
    names.flatMap((name) => records.get(name) ?? []);
  const only = surviving(progress.only ?? []);
  const history = surviving(progress.history);
  const marks = (['done', 'skipped'] as const).flatMap((mark) =>
    surviving(progress[mark]).map((record) => [record, mark] as const),
  );
  return {
    only: only.length ? only : undefined,
    current: records.get(progress.step) ?? history.pop(),
    history,
    marks: new Map(marks),
  };
}

/** Starts an ended wizard again where it was, or an idle one at its beginning. */
export function reopen(wizard: object): Promise<boolean> {
  const core = coreOf(wizard);
  const progress = toProgress(core);
  if (!progress) return core.wizard.start();
  return core.turns.take('reopen', (turn) => createMove(core, turn).start(toPlan(core, progress)));
}
