// What `footlight check` prints, as lines of text or as JSON.
import { steadinessOf } from '../../selectors/selectors-for.js';
import { isAlike } from '../../shared/objects.js';
import { counted, oneLine, print, warn } from '../terminal.js';
import type { CheckedTour, Repair, StepResult } from './findings.js';
import { fullName } from './repair/acceptances.js';
import { fieldOf } from './repair/mentions.js';
import { describeCandidates, describeProblems, describeRepair, messageOf } from './wording.js';

interface OutputFlags {
  json?: boolean;
  fix?: boolean;
}

const UNDER_STEP = ' '.repeat(8);

export function printStep(run: CheckedTour, result: StepResult, { json }: OutputFlags): void {
  const { ok, id, index, title, problems, warnings } = result;
  const isOfFile = problems[0]?.kind === 'file';
  const told = describeProblems(result);
  const details = isOfFile
    ? told
    : problems.flatMap((problem) => describeCandidates(problem, fullName(run.name, id)));
  const lines = [
    ...(index ? [] : [isOfFile ? run.heading : `${run.heading} at ${run.viewport}`]),
    `  ${ok ? 'ok  ' : 'FAIL'}  ${id}  ${ok ? title : isOfFile ? 'the file is missing or wrong' : told.join('. ')}`,
    ...details.map((line) => UNDER_STEP + line),
  ];
  if (!json) for (const line of lines) print(oneLine(line).trimEnd());
  for (const warning of warnings) warn(oneLine(`  warning: step ${id}: ${warning}`));
}

function linesOf(id: StepResult['id'], repair: Repair, to: string[]): string[] {
  const from = repair.mention.selectors;
  const change = isAlike(from, to) ? 'stays' : `→ ${to.join(' or ')}`;
  return [
    `  fixed  ${id}  ${from.join(' or ')} ${change}`,
    ` ${UNDER_STEP}${describeRepair(repair)}`,
    ...(steadinessOf(to) === 'brittle'
      ? [` ${UNDER_STEP}only its position finds it: give it a data-tour attribute`]
      : []),
  ];
}

export function printRepairs(runs: CheckedTour[], { json }: OutputFlags): void {
  if (json) return;
  print(oneLine(`${runs[0]?.heading} is repaired`));
  for (const { steps, selectorsOf } of runs)
    for (const { id, repairs } of steps)
      for (const repair of repairs)
        for (const line of linesOf(id, repair, selectorsOf(repair.mention))) print(oneLine(line));
}

function countsOf(runs: CheckedTour[]): Record<'passed' | 'failed' | 'warnings' | 'repaired', number> {
  const results = runs.flatMap(({ steps }) => steps);
  const failed = results.filter(({ ok }) => !ok).length;
  return {
    passed: results.length - failed,
    failed,
    warnings: results.flatMap(({ warnings }) => warnings).length,
    repaired: results.flatMap(({ repairs }) => repairs).length,
  };
}

export function summaryOf(runs: CheckedTour[]): string {
  const { passed, failed, warnings, repaired } = countsOf(runs);
  return [
    `${counted(passed, 'step')} passed`,
    `${failed} failed`,
    ...(warnings ? [counted(warnings, 'warning')] : []),
    ...(repaired ? [`${counted(repaired, 'target')} repaired`] : []),
  ].join(', ');
}

/** A step in version 1 of the JSON. */
function toJson(result: StepResult, { selectorsOf }: CheckedTour): object {
  const { id, index, ok, title, body, warnings } = result;
  const problems = result.problems.map((problem) => {
    const { kind, suggestion, candidates, doubt } = problem;
    return { kind, message: messageOf(problem), suggestion, candidates, doubt };
  });
  const repairs = result.repairs.map(({ mention, candidate: { summary, likeness, reasons } }) => ({
    field: fieldOf(mention),
    from: mention.selectors,
    to: selectorsOf(mention),
    summary,
    likeness,
    reasons,
  }));
  return { id, index, ok, title, body, problems, warnings, ...(repairs.length && { repairs }) };
}

export function printSummary(runs: CheckedTour[], { json, fix }: OutputFlags): void {
  const { repaired, ...counts } = countsOf(runs);
  const listed = runs.map((run) => ({
    file: run.file,
    name: run.name,
    viewport: run.viewport,
    steps: run.steps.map((step) => toJson(step, run)),
  }));
  const whole = { version: 1, ok: !counts.failed, ...counts, ...(fix && { repaired }), runs: listed };
  print(json ? JSON.stringify(whole, null, 2) : summaryOf(runs));
}
