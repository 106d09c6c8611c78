import type { BaseIssue } from 'valibot';
import { type Finding, isRecord, type Path, quoted } from '../fault.js';
import { MAX_FAULTS } from '../limits.js';
import { nearest } from '../nearest.js';
import { isReserved } from '../read/inspect.js';

type Issue = BaseIssue<unknown>;

/** What other tour libraries call an option, and where it is here. */
const ALSO_KNOWN_AS = new Map([
  ...['element', 'selector', 'attachTo'].map((word) => [word, 'target'] as const),
  ...['text', 'content', 'description', 'intro'].map((word) => [word, 'body'] as const),
  ...['placement', 'position', 'side'].map((word) => [word, 'label.placement'] as const),
  ...['shape', 'padding', 'radius'].map((word) => [word, `hole.${word}`] as const),
]);

const CODE = /^(when|validate|next|back|paint|plugins|navigate|on[A-Z]\w*)$/;

export const didYouMean = (name: string | undefined): string => (name ? ` Did you mean "${name}"?` : '');

function explainName(key: string, names: string[]): string {
  const alias = ALSO_KNOWN_AS.get(key);
  const meant = names.includes(alias?.split('.')[0] ?? '') ? alias : nearest(key, names);
  const advice = CODE.test(key)
    ? ' A file never holds code: add it to the parsed tour.'
    : didYouMean(meant) || ` The options here are ${names.join(', ')}.`;
  return `Unknown option ${quoted(key)}.${advice}`;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return value && typeof value === 'object' ? `a ${value.constructor?.name}` : String(value);
}

function explainValue({ type, input, expected, message }: Issue): string {
  const wanted = type === 'variant' ? `one of ${expected?.match(/"\w+"/g)?.join(', ')}` : message;
  if (input === undefined && type === 'variant') return `It is missing. It must be ${wanted}.`;
  const choices = wanted.startsWith('one of') ? (wanted.match(/(?<=")\w+(?=")/g) ?? []) : [];
  const meant = typeof input === 'string' ? nearest(input, choices) : undefined;
  return `It must be ${wanted}, not ${describeValue(input)}.${didYouMean(meant)}`;
}

function* findingsOf(issues: readonly Issue[], base: Path): Iterable<Finding> {
  for (const issue of issues) {
    const path = [...base, ...(issue.path ?? []).map(({ key }) => key as string | number)];
    // Reading the file has found a reserved name already.
    if (issue.type === 'never' && isReserved(path.at(-1) as string)) continue;
    const isInKey = issue.path?.at(-1)?.origin === 'key';
    // Of a union's choices, only the one of the right type has anything useful to say.
    const deeper = issue.issues?.filter((inner) => inner.path || inner.kind === 'validation');
    if (deeper?.length) yield* findingsOf(deeper, path);
    else if (issue.type === 'never') {
      yield { path, isInKey: true, message: explainName(`${path.at(-1)}`, issue.message.split(' ')) };
    } else if (issue.kind === 'validation') yield { path, isInKey, message: issue.message };
    else yield { path, message: isInKey ? 'It is missing.' : explainValue(issue) };
  }
}

/** Puts Valibot's issues in plain words, up to one more than an error lists. */
export function explain(issues: readonly Issue[] = [], base: Path = []): Finding[] {
  const findings: Finding[] = [];
  for (const finding of findingsOf(issues, base)) if (findings.push(finding) > MAX_FAULTS) break;
  return findings;
}
