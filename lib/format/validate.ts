import { safeParse } from 'valibot';
import { tourFile, VERSION } from './definition.js';
import { explain } from './explain.js';
import { type Finding, isRecord, quoted } from './fault.js';
import type { TourFile } from './types.js';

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
  const { output, issues } = safeParse(tourFile, value);
  return { file: output as TourFile, findings: [...explain(issues), ...repeatedIds(record.steps)] };
}
