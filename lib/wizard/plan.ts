// Only moves take up stored progress, so this is apart from progress.ts, which a lazy tour loads with the page.
import type { Core } from './core.js';
import { withoutLostSteps } from './lost-steps.js';
import type { InnerPlace, NestedProgress } from './progress.js';
import { findRecord, type Plan, type StepRecord } from './route.js';
import type { StepName } from './types.js';

/** A stored place that is malformed is left out, so its wizard begins at its first step. */
function isInnerPlace(place: Partial<InnerPlace> | null): boolean {
  const { history, done, skipped, only } = place?.progress ?? {};
  return [history, done, skipped, only ?? []].every(Array.isArray);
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
