import { safeParse } from 'valibot';
import { type Finding, isRecord, quoted } from '../fault.js';
import { MAX_FAULTS } from '../limits.js';
import type { TourFile } from '../types.js';
import { step, tourFile, VERSION } from './definition.js';
import { explain } from './explain.js';

/** A fault that makes all others beside the point. */
function wrongKindOfFile({ version, title, steps }: Record<string, unknown>): Finding | undefined {
  if (typeof version === 'number' && version > VERSION) {
    const message = `The file is version ${version}, and this Footlight reads version ${VERSION}. Update Footlight.`;
    return { path: ['version'], message };
  }
  if (title !== undefined && Array.isArray(steps) && steps.length && steps.every((step) => step?.type)) {
    const message =
      'This is a Chrome Recorder export. Convert it with `footlight import` or fromRecording().';
    return { path: [], message };
  }
  return undefined;
}

function repeatedIds(steps: unknown): Finding[] {
  const firstUse = new Map<string, number>();
  return (Array.isArray(steps) ? steps : []).flatMap((step, index) => {
    if (typeof step?.id !== 'string') return [];
    if (!firstUse.has(step.id)) firstUse.set(step.id, index);
    const first = firstUse.get(step.id);
    const message = `The id ${quoted(step.id)} is already that of steps[${first}].`;
    return first === index ? [] : { path: ['steps', index, 'id'], message };
  });
}

/** Checks a value against the definition. `file` can be trusted only when there are no findings. */
export function validate(value: unknown): { file: TourFile; findings: Finding[] } {
  const record = isRecord(value) ? value : {};
  const wrongKind = wrongKindOfFile(record);
  if (wrongKind) return { file: value as TourFile, findings: [wrongKind] };
  const given: unknown[] = Array.isArray(record.steps) ? record.steps : [];
  const findings: Finding[] = [];
  const steps: unknown[] = [];
  // Valibot words every issue that it finds, so it gets one step at a time, until an error can list no more.
  for (let at = 0; at < given.length && findings.length <= MAX_FAULTS; at++) {
    const { output, issues } = safeParse(step, given[at]);
    steps.push(output);
    findings.push(...explain(issues, ['steps', at]));
  }
  const { output, issues } = safeParse(tourFile, given.length ? { ...record, steps: [{}] } : value);
  const file = { ...(output as TourFile), steps } as TourFile;
  return { file, findings: [...findings, ...explain(issues), ...repeatedIds(given)] };
}
