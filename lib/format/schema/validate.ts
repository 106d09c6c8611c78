import { safeParse } from 'valibot';
import { type Finding, isRecord, type Path, pathToText, quoted } from '../fault.js';
import { isOnboardingFile, tourAddressesIn } from '../kind-of-file.js';
import { MAX_FAULTS } from '../limits.js';
import type { TourFile } from '../types.js';
import { step, tourFile, VERSION } from './definition.js';
import { explain } from './explain.js';

const MOST_NAMED = 30;

export function laterVersion({ version }: Record<string, unknown>, known: number): Finding | undefined {
  if (typeof version !== 'number' || version <= known) return undefined;
  const message = `The file is version ${version}, and this Footlight reads version ${known}. Update Footlight.`;
  return { path: ['version'], message };
}

/** A fault that makes all others beside the point. */
function wrongKindOfFile(file: Record<string, unknown>): Finding | undefined {
  const { title, steps } = file;
  if (isOnboardingFile(file)) {
    const addresses = tourAddressesIn(file).slice(0, MOST_NAMED).map(quoted).join(', ');
    const advice = addresses
      ? ` Give one of its tour files: ${addresses}.`
      : ' It names no tour file. Move a tour into a file of its own, name that as its "tour", and give that file.';
    const message = `This is an onboarding file, for loadOnboarding() or \`footlight check\`, and not a tour file.${advice}`;
    return { path: [], message };
  }
  if (title !== undefined && Array.isArray(steps) && steps.length && steps.every((step) => step?.type)) {
    const message =
      'This is a Chrome Recorder export. Convert it with `footlight import` or fromRecording().';
    return { path: [], message };
  }
  return laterVersion(file, VERSION);
}

/** `place` is the path of the list. */
export function repeatedIds(list: unknown, place: Path): Finding[] {
  const firstUse = new Map<string, number>();
  return (Array.isArray(list) ? list : []).flatMap((item, index) => {
    if (typeof item?.id !== 'string') return [];
    if (!firstUse.has(item.id)) firstUse.set(item.id, index);
    const first = firstUse.get(item.id) as number;
    const message = `The id ${quoted(item.id)} is already that of ${pathToText([...place, first])}.`;
    return first === index ? [] : { path: [...place, index, 'id'], message };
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
  return { file, findings: [...findings, ...explain(issues), ...repeatedIds(given, ['steps'])] };
}
