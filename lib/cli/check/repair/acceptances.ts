import { quote, quoteAll } from '../../../shared/errors.js';
import { Failure } from '../../failure.js';
import type { LoadedTour } from '../../files.js';
import type { Subject } from '../subject.js';
import type { Mention } from './mentions.js';

/** One `--accept STEP=N`. */
export interface Acceptance {
  step: string;
  candidate: number;
}

const stepNamesOf = (tour: LoadedTour | undefined): string[] =>
  tour?.options.steps.map(({ id }, index) => id ?? `${index}`) ?? [];

/** A step of an onboarding file, as `--accept` takes it. */
export const fullName = (subject: string | undefined, step: string | number): string =>
  subject === undefined ? `${step}` : `${subject}/${step}`;

/** Gives each acceptance to the tour that has its step. In an onboarding file, a name that is unique needs no `tour/`. */
export function shareOut(given: readonly Acceptance[], subjects: Subject[]): Map<Subject, Acceptance[]> {
  const shares = new Map(subjects.map((subject) => [subject, [] as Acceptance[]]));
  const [first] = subjects;
  if (given.length && first && subjects.every(({ name }) => name === undefined)) {
    if (subjects.length > 1) throw new Failure('--accept names a step of one tour. Give only that file.');
    return shares.set(first, [...given]);
  }
  const steps = subjects.flatMap((subject) =>
    stepNamesOf(subject.tour).map((step) => ({ subject, step, full: fullName(subject.name, step) })),
  );
  for (const { step: name, candidate } of given) {
    const exact = steps.filter(({ full }) => full === name);
    const meant = exact.length ? exact : steps.filter(({ step }) => step === name);
    const [only] = meant;
    if (!only || meant.length > 1) {
      const choices = quoteAll((only ? meant : steps).map(({ full }) => full));
      throw new Failure(
        `--accept: ${only ? 'several steps are' : 'no step is'} named ${quote(name)}. Give one of ${choices}.`,
      );
    }
    shares.get(only.subject)?.push({ step: only.step, candidate });
  }
  return shares;
}

/** A step may name one element twice, as its target and in an action. */
const keyOf = ({ index, selectors }: Mention): string => JSON.stringify([index, selectors]);

/** The candidates that the person has chosen. Each settles one target: the first of its step that is in doubt. */
export class Acceptances {
  /** By the step's index. */
  readonly #open = new Map<number, Acceptance>();
  readonly #chosen = new Map<string, string[]>();

  constructor(given: readonly Acceptance[], tour: LoadedTour) {
    const names = stepNamesOf(tour);
    for (const acceptance of given) {
      const { step } = acceptance;
      const index = names.indexOf(step);
      if (index < 0)
        throw new Failure(`--accept: ${tour.path} has no step ${quote(step)}. It has ${quoteAll(names)}.`);
      if (this.#open.has(index))
        throw new Failure(`--accept names step ${quote(step)} twice. Settle one of its targets at a time.`);
      this.#open.set(index, acceptance);
    }
  }

  /** Those that have settled nothing. */
  get unused(): Acceptance[] {
    return [...this.#open.values()];
  }

  /** A candidate's number, or the selectors of the element that was chosen for this target before. */
  choiceFor(mention: Mention): number | string[] | undefined {
    return this.#chosen.get(keyOf(mention)) ?? this.#open.get(mention.index)?.candidate;
  }

  settle(mention: Mention, selectors: string[]): void {
    this.#open.delete(mention.index);
    this.#chosen.set(keyOf(mention), selectors);
  }
}
