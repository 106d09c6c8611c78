import { type GenericSchema, safeParse } from 'valibot';
import { type Finding, isRecord, type Path } from '../../format/fault.js';
import { MAX_FAULTS, MAX_STEPS, TOO_MANY_STEPS } from '../../format/limits.js';
import { nearest } from '../../format/nearest.js';
import { didYouMean, explain } from '../../format/schema/explain.js';
import { laterVersion, repeatedIds, validate } from '../../format/schema/validate.js';
import { OPERATORS } from '../audience.js';
import { checkOnboarding } from '../check.js';
import { hintEntry, onboardingFile, taskEntry, tourEntry } from './definition.js';
import { FILE_VERSION, MAX_ENTRIES } from './limits.js';

const LISTS: [Path, GenericSchema][] = [
  [['tours'], tourEntry],
  [['hints'], hintEntry],
  [['checklist', 'tasks'], taskEntry],
];

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((holder, key) => Object(holder)[key], root);

function listAt(root: unknown, path: Path): unknown[] {
  const list = valueAt(root, path);
  return Array.isArray(list) ? list : [];
}

/** A fault that makes all others beside the point. */
function wrongKindOfFile(file: Record<string, unknown>): Finding | undefined {
  if ('steps' in file) {
    const message =
      'This is a tour file, and not an onboarding file. Name it in one: { "tours": [{ "id": "…", "tour": "…" }] }.';
    return { path: [], message };
  }
  const [path] = LISTS.find(([list]) => listAt(file, list).length > MAX_ENTRIES) ?? [];
  return (
    laterVersion(file, FILE_VERSION) ?? (path && { path, message: 'There are more than the limit of 1,000.' })
  );
}

function faultsOfTour(tour: Record<string, unknown>, path: Path): Finding[] {
  if (listAt(tour, ['steps']).length > MAX_STEPS)
    return [{ path: [...path, 'steps'], message: TOO_MANY_STEPS }];
  return validate(tour).findings.map((finding) => ({ ...finding, path: [...path, ...finding.path] }));
}

function faultsOfEntry(entry: unknown, schema: GenericSchema, path: Path): Finding[] {
  const { tour, only } = Object(entry);
  if (schema === tourEntry && isRecord(tour)) {
    const rest = safeParse(schema, { ...(entry as object), tour: { steps: [{}] } });
    return [...explain(rest.issues, path), ...faultsOfTour(tour, [...path, 'tour'])];
  }
  const findings = explain(safeParse(schema, entry).issues, path);
  if (schema !== tourEntry && only && tour === undefined)
    findings.push({
      path: [...path, 'only'],
      isInKey: true,
      message: 'It needs a "tour" to take these steps from.',
    });
  return findings;
}

/** Valibot words every issue that it finds, so it gets one entry at a time, until an error can list no more. */
function faultsOfForm(value: unknown): Finding[] {
  const findings: Finding[] = [];
  const rest = structuredClone(value);
  for (const [path, schema] of LISTS) {
    const entries = listAt(rest, path).splice(0);
    for (const [at, entry] of entries.entries())
      if (findings.length <= MAX_FAULTS) findings.push(...faultsOfEntry(entry, schema, [...path, at]));
    findings.push(...repeatedIds(entries, path));
  }
  return [...explain(safeParse(onboardingFile, rest).issues), ...findings];
}

/** Adds the name that an unknown operator or tour is a likely slip for. */
function withNearest(finding: Finding, value: unknown): Finding {
  const { path, isInKey, message } = finding;
  const ids = listAt(value, ['tours']).map((entry) => `${Object(entry).id}`);
  const operators = [...Object.keys(OPERATORS), '$and', '$or'];
  const isTourId = !path.includes('audience') && (path.at(-1) === 'tour' || path.at(-2) === 'after');
  const [word, names] = isInKey ? [path.at(-1), operators] : [valueAt(value, path), isTourId ? ids : []];
  const meant = typeof word === 'string' && !names.includes(word) ? nearest(word, names) : undefined;
  return { ...finding, message: message + didYouMean(meant) };
}

const overlap = (one: Path, other: Path): boolean =>
  one.every((key, at) => at >= other.length || key === other[at]);

/** Every fault of an onboarding file's value, which must have no reserved names. */
export function validateOnboarding(value: unknown): Finding[] {
  const wrongKind = isRecord(value) && wrongKindOfFile(value);
  if (wrongKind) return [wrongKind];
  const ofForm = faultsOfForm(value);
  if (ofForm.length > MAX_FAULTS) return ofForm;
  // Where both find a fault, the definition's words are those of a file.
  const ofMeaning = checkOnboarding(value).filter(
    ({ path }) => !ofForm.some((found) => overlap(found.path, path)),
  );
  return [...ofForm, ...ofMeaning.slice(0, MAX_FAULTS + 1).map((finding) => withNearest(finding, value))];
}
