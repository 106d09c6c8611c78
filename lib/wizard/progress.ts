import type { Core } from './core.js';
import { coreOf } from './core-of.js';
import type { Progress } from './memory.js';
import { findRecord, type Plan, type StepRecord } from './route.js';
import type { StepName } from './types.js';

/** Progress with the places of the wizards nested in its steps. Older records have none. */
export interface NestedProgress extends Progress {
  nested?: InnerPlace[] | undefined;
}

interface InnerPlace {
  step: StepName;
  progress: NestedProgress;
}

function innerPlaceOf<Data>({ name, inner, innerPlace }: StepRecord<Data>): InnerPlace | [] {
  // A wizard with a `persist` of its own keeps its place there.
  const progress = innerPlace ?? (inner && !coreOf(inner).memory ? toProgress(coreOf(inner)) : undefined);
  return progress ? { step: name, progress } : [];
}

/** A stored place that is malformed is left out, so its wizard begins at its first step. */
function isInnerPlace(place: Partial<InnerPlace> | null): boolean {
  const { history, done, skipped, only } = place?.progress ?? {};
  return [history, done, skipped, only ?? []].every(Array.isArray);
}

export function toProgress<Data>({ model }: Core<Data>): NestedProgress | undefined {
  const namesOf = (records: StepRecord<Data>[]): StepName[] => records.map(({ name }) => name);
  const marked = (mark: string): StepName[] => namesOf(model.all.filter((record) => record.mark === mark));
  const nested = model.all.flatMap(innerPlaceOf);
  return (
    model.current && {
      step: model.current.name,
      only: model.only && namesOf(model.only),
      history: namesOf(model.history),
      done: marked('done'),
      skipped: marked('skipped'),
      ...(nested.length > 0 && { nested }),
    }
  );
}

/** Stored progress without the steps that no longer exist. If its own step is one, the step before takes its place. */
export function withoutLostSteps(progress: Progress, exists: (name: StepName) => boolean): Progress {
  const only = progress.only?.filter(exists);
  const history = progress.history.filter(exists);
  return {
    ...progress,
    step: progress.step !== undefined && exists(progress.step) ? progress.step : history.pop(),
    only: only?.length ? only : undefined,
    history,
    done: progress.done.filter(exists),
    skipped: progress.skipped.filter(exists),
  };
}

/** Plans to go on from `stored`. */
export function toPlan<Data>({ records }: Core<Data>, stored: NestedProgress): Plan<Data> {
  const progress = withoutLostSteps(stored, (name) => records.has(name));
  const find = (name: StepName): StepRecord<Data> => findRecord(records, name);
  const marks = (['done', 'skipped'] as const).flatMap((mark) =>
    progress[mark].map((name) => [find(name), mark] as const),
  );
  const nested = Array.isArray(stored.nested) ? stored.nested.filter(isInnerPlace) : [];
  return {
    innerPlaces: new Map(nested.map((place) => [place.step, place.progress])),
    only: progress.only?.map(find),
    current: progress.step === undefined ? undefined : find(progress.step),
    history: progress.history.map(find),
    marks: new Map(marks),
  };
}
