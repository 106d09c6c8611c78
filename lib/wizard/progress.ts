import type { Core } from './core.js';
import type { Progress } from './memory.js';
import { findRecord, type Plan, type StepRecord } from './route.js';
import type { StepName } from './types.js';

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

/** Stored progress without the steps that no longer exist. If its own step is one, the step before takes its place. */
export function withoutLostSteps(progress: Progress, exists: (name: StepName) => boolean): Progress {
  const only = progress.only?.filter(exists);
  const history = progress.history.filter(exists);
  return {
    step: progress.step !== undefined && exists(progress.step) ? progress.step : history.pop(),
    only: only?.length ? only : undefined,
    history,
    done: progress.done.filter(exists),
    skipped: progress.skipped.filter(exists),
  };
}

/** Plans to go on from `stored`. */
export function toPlan<Data>({ records }: Core<Data>, stored: Progress): Plan<Data> {
  const progress = withoutLostSteps(stored, (name) => records.has(name));
  const find = (name: StepName): StepRecord<Data> => findRecord(records, name);
  const marks = (['done', 'skipped'] as const).flatMap((mark) =>
    progress[mark].map((name) => [find(name), mark] as const),
  );
  return {
    only: progress.only?.map(find),
    current: progress.step === undefined ? undefined : find(progress.step),
    history: progress.history.map(find),
    marks: new Map(marks),
  };
}
