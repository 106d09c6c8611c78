// The words for what a check finds, which the terminal, the JSON and the report share.
import { nameAction } from '../../actions/failure.js';
import type { Candidate, Doubt } from '../../repair/types.js';
import type { StepName } from '../../wizard/types.js';
import type { StepProblem } from '../in-page/protocol.js';
import type { Findings, Repair } from './findings.js';
import { fieldOf } from './repair/mentions.js';

const DOUBTS: Record<Doubt, string> = {
  unlike: 'nothing on the page is enough like it',
  tied: 'several elements are as like it',
  'look-alike': 'the likeliest element was there beside it before',
  hidden: 'it seems to be on the page still, but hidden',
  'off-course': 'an earlier action was left out, so this may be the wrong screen',
  'other-words': 'the likeliest element has another role or other words, so it was not used',
  'other-row': 'the likeliest element is not in the row that was remembered, so it was not used',
};

const evidenceOf = ({ likeness, reasons }: Candidate): string =>
  [`${Math.round(likeness * 100)}% alike`, reasons.join(', ')].filter(Boolean).join(': ');

export const describeCandidate = (candidate: Candidate): string =>
  `${candidate.summary} at ${candidate.selectors[0]} (${evidenceOf(candidate)})`;

export const describeRepair = ({ mention, candidate }: Repair): string =>
  `${fieldOf(mention)} is now ${candidate.summary} (${evidenceOf(candidate)})`;

/** What is wrong and where, without the advice. */
export function messageOf({ place, reason }: StepProblem): string {
  if (place?.do && (place.option === 'prepare' || place.option === 'actions'))
    return `${nameAction({ option: place.option, at: place.at, do: place.do })} failed: ${reason}`;
  return place?.option === 'advanceOn' ? `advanceOn: ${reason}` : reason;
}

export function describeProblem(problem: StepProblem): string {
  const { suggestion, candidates, doubt } = problem;
  const message = messageOf(problem);
  if (doubt) return `${message}; ${DOUBTS[doubt]}`;
  if (candidates?.[0]) return `${message}; it has become ${describeCandidate(candidates[0])}`;
  return suggestion ? `${message}; did you mean ${suggestion}?` : message;
}

export const describeProblems = ({ problems }: Findings): string[] => problems.map(describeProblem);

/** A word that a shell takes as it is written. */
const forShell = (word: string): string =>
  /^[\w.=/:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A line for each element that a person could choose, where the command would not, and how to choose one. */
export function describeCandidates({ candidates = [], doubt }: StepProblem, step: StepName): string[] {
  if (!doubt || !candidates.length) return [];
  // Once the earlier step is settled, the screen is another, and so are the candidates.
  const advice =
    doubt === 'off-course'
      ? 'Settle the earlier step first.'
      : `To take one, run again with: --fix --accept ${forShell(`${step}=${candidates.length > 1 ? 'N' : 1}`)}`;
  return [
    ...candidates.map((candidate, at) => `${at + 1}. candidate: ${describeCandidate(candidate)}`),
    advice,
  ];
}
