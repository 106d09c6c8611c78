import type { TourFault } from '../../../format/error.js';
import { type Path, quoted } from '../../../format/fault.js';
import { nearest } from '../../../format/nearest.js';
import { locate } from '../../../format/read/locate.js';
import { readSource } from '../../../format/read/source.js';
import { didYouMean } from '../../../format/schema/explain.js';
import type { Subject } from '../subject.js';
import type { LoadedOnboarding } from './parts.js';

/** The steps that a hint or a task plays with `only`, and that its tour does not have. A page cannot know, since it fetches no tour until one is due. */
export function unknownSteps({ file, text }: LoadedOnboarding, tours: Subject[]): TourFault[] {
  const inList = (
    list: { tour?: string | undefined; only?: (string | number)[] | undefined }[] = [],
    path: Path,
  ) =>
    list.flatMap(({ tour = '', only = [] }, index) => {
      const steps = tours.find(({ name }) => name === tour)?.tour?.options.steps;
      const ids = steps?.flatMap(({ id }) => id ?? []) ?? [];
      return only.flatMap((step, at) => {
        if (!steps || (typeof step === 'number' ? step < steps.length : ids.includes(step))) return [];
        const advice = didYouMean(nearest(`${step}`, ids));
        const message = `The tour ${quoted(tour)} has no step ${quoted(`${step}`)}.${advice}`;
        return { path: [...path, index, 'only', at], message };
      });
    });
  const findings = [
    ...inList(file.hints, ['hints']),
    ...inList(file.checklist?.tasks, ['checklist', 'tasks']),
  ];
  return locate(findings, readSource(text).written);
}
