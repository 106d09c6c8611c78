// What a check finds, and the words for it that the terminal and the report share.
import type { Candidate, Doubt } from '../repair/types.js';
import type { StepName } from '../wizard/types.js';
import type { Findings, Problem } from './agent/protocol.js';

/** A selector that `--fix` has rewritten. */
export interface Repair extends Omit<Candidate, 'selectors'> {
  /** Where it is in the step, such as `actions[0].target`. */
  field: string;
  from: string[];
  to: string[];
}

export interface StepResult extends Findings {
  /** The step's id, or its index if it has none. */
  id: StepName;
  index: number;
  ok: boolean;
  repairs?: Repair[];
}

const DOUBTS: Record<Doubt, string> = {
  unlike: 'nothing on the page is enough like it',
  tied: 'several elements are as like it',
  'look-alike': 'the likeliest element was there beside it before',
  hidden: 'it seems to be on the page still, but hidden',
  'off-course': 'an earlier action was left out, so this may be the wrong screen',
};

const evidenceOf = ({ likeness, reasons }: Pick<Candidate, 'likeness' | 'reasons'>): string =>
  [`${Math.round(likeness * 100)}% alike`, reasons.join(', ')].filter(Boolean).join(': ');

export const describeCandidate = (candidate: Candidate): string =>
  `${candidate.summary} at ${candidate.selectors[0]} (${evidenceOf(candidate)})`;

export const describeRepair = (repair: Repair): string =>
  `${repair.field} is now ${repair.summary} (${evidenceOf(repair)})`;

export function describeProblem({ message, suggestion, candidates, doubt }: Problem): string {
  if (doubt) return `${message}; ${DOUBTS[doubt]}`;
  if (candidates?.[0]) return `${message}; it has become ${describeCandidate(candidates[0])}`;
  return suggestion ? `${message}; did you mean ${suggestion}?` : message;
}

export const describeProblems = ({ problems }: Findings): string[] => problems.map(describeProblem);

/** A line for each element that a person could choose, where the command would not. */
export const describeCandidates = ({ candidates = [], doubt }: Problem): string[] =>
  doubt ? candidates.map((candidate) => `candidate: ${describeCandidate(candidate)}`) : [];
