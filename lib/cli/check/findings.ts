// What a check finds, as data. wording.ts puts it into words.
import type { Candidate } from '../../repair/types.js';
import type { StepName } from '../../wizard/types.js';
import type { StepProblem } from '../in-page/protocol.js';
import type { Mention } from './repair/mentions.js';

/** A target that `--fix` has found again. */
export interface Repair {
  mention: Mention;
  candidate: Candidate;
  /** The new target, with a ring around it. */
  picture: Buffer | undefined;
}

/** What one stage of a step's check gives. */
export interface Findings {
  problems: readonly StepProblem[];
  warnings: readonly string[];
  repairs: readonly Repair[];
}

export const NOTHING: Findings = { problems: [], warnings: [], repairs: [] };

export const together = (...stages: Findings[]): Findings => ({
  problems: stages.flatMap(({ problems }) => problems),
  warnings: [...new Set(stages.flatMap(({ warnings }) => warnings))],
  repairs: stages.flatMap(({ repairs }) => repairs),
});

export interface StepResult extends Findings {
  /** The step's id, or its index if it has none. */
  id: StepName;
  index: number;
  ok: boolean;
  title: string;
  body: string;
  screenshot: Buffer | undefined;
}

/** One file at one viewport. */
export interface CheckedTour {
  file: string;
  /** Its name in an onboarding file. */
  name: string | undefined;
  /** The file, with the part of it if that is not the whole. */
  heading: string;
  viewport: string;
  steps: StepResult[];
  /** The selectors that the file has for a mention, once the check is over. */
  selectorsOf(mention: Mention): string[];
}
