// What `footlight check` prints, as lines of text or as JSON.
import { steadinessOf } from '../selectors/selectors-for.js';
import type { Run } from './report.js';
import { describeCandidates, describeProblems, describeRepair, type StepResult } from './results.js';
import { counted, oneLine, print, warn } from './terminal.js';

interface OutputFlags {
  json?: boolean;
  fix?: boolean;
}

const UNDER_STEP = ' '.repeat(8);

export function printStep(run: Run, result: StepResult, { json }: OutputFlags): void {
  const { ok, id, index, title, problems, warnings } = result;
  const lines = [
    ...(index ? [] : [`${run.file} at ${run.viewport}`]),
    `  ${ok ? 'ok  ' : 'FAIL'}  ${id}  ${ok ? title : describeProblems(result).join('. ')}`,
    ...problems.flatMap(describeCandidates).map((line) => UNDER_STEP + line),
  ];
  if (!json) for (const line of lines) print(oneLine(line).trimEnd());
  for (const warning of warnings) warn(oneLine(`  warning: step ${id}: ${warning}`));
}

export function printRepairs(runs: Run[], { json }: OutputFlags): void {
  if (json) return;
  print(oneLine(`${runs[0]?.file} is repaired`));
  for (const { id, repairs = [] } of runs.flatMap(({ steps }) => steps)) {
    for (const repair of repairs) {
      const lines = [
        `  fixed  ${id}  ${repair.from.join(' or ')} → ${repair.to.join(' or ')}`,
        ` ${UNDER_STEP}${describeRepair(repair)}`,
      ];
      if (steadinessOf(repair.to) === 'brittle')
        lines.push(` ${UNDER_STEP}only its position finds it: give it a data-tour attribute`);
      for (const line of lines) print(oneLine(line));
    }
  }
}

function countsOf(runs: Run[]): Record<'passed' | 'failed' | 'warnings' | 'repaired', number> {
  const results = runs.flatMap(({ steps }) => steps);
  const failed = results.filter(({ ok }) => !ok).length;
  return {
    passed: results.length - failed,
    failed,
    warnings: results.flatMap(({ warnings }) => warnings).length,
    repaired: results.flatMap(({ repairs = [] }) => repairs).length,
  };
}

export function summaryOf(runs: Run[]): string {
  const { passed, failed, warnings, repaired } = countsOf(runs);
  return [
    `${counted(passed, 'step')} passed`,
    `${failed} failed`,
    ...(warnings ? [counted(warnings, 'warning')] : []),
    ...(repaired ? [`${counted(repaired, 'target')} repaired`] : []),
  ].join(', ');
}

export function printSummary(runs: Run[], { json, fix }: OutputFlags): void {
  const { repaired, ...counts } = countsOf(runs);
  const listed = runs.map(({ file, viewport, steps }) => ({ file, viewport, steps }));
  const whole = { version: 1, ok: !counts.failed, ...counts, ...(fix && { repaired }), runs: listed };
  print(json ? JSON.stringify(whole, null, 2) : summaryOf(runs));
}
