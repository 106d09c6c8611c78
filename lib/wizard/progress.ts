import type { Core } from './core.js';
import { coreOf } from './core-of.js';
import type { Progress } from './memory.js';
import type { StepRecord } from './route.js';
import type { StepName } from './types.js';

/** Progress with the places of the wizards nested in its steps. Older records have none. */
export interface NestedProgress extends Progress {
  nested?: InnerPlace[] | undefined;
}

export interface InnerPlace {
  step: StepName;
  progress: NestedProgress;
}

function innerPlaceOf<Data>({ name, inner, innerPlace }: StepRecord<Data>): InnerPlace | [] {
  // A wizard with a `persist` of its own keeps its place there.
  const progress = innerPlace ?? (inner && !coreOf(inner).memory ? toProgress(coreOf(inner)) : undefined);
  return progress ? { step: name, progress } : [];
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
