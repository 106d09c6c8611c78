// Reads and writes `<name>.targets.json`.
import { format, parse } from 'node:path';
import * as v from 'valibot';
import { decode } from '../../../format/read/decode.js';
import { type RememberedTarget, TRAITS } from '../../../repair/types.js';
import { type LoadedTour, MEGABYTE, withFile } from '../../files.js';
import { OPTIONS, type Place } from '../../in-page/protocol.js';
import { statOf } from '../../output/destination.js';

const VERSION = 1;
const LARGEST = 20 * MEGABYTE;

export interface StoredTarget extends RememberedTarget {
  /** For `advanceOn`: how many of the step's actions it took to bring the target about. */
  afterActions?: number;
  /** Those of its selectors that found it. The others may be for another size. The file omits it when all did. */
  foundBy?: string[];
}

export interface Entry extends StoredTarget {
  step?: string | undefined;
  option: Place['option'];
  selectors: string[];
}

/** The targets as they are at one size and in one language. */
export interface StoredRun {
  viewport: string;
  locale?: string | undefined;
  targets: Entry[];
}

const description = {
  ...Object.fromEntries(TRAITS.map((trait) => [trait, v.optional(v.string())])),
  box: v.pipe(v.array(v.number()), v.length(4)),
};

const entry = v.object({
  step: v.optional(v.string()),
  option: v.picklist(OPTIONS),
  selectors: v.array(v.string()),
  foundBy: v.optional(v.array(v.string())),
  afterActions: v.optional(v.number()),
  ...description,
  inside: v.optional(v.string()),
  siblings: v.optional(v.string()),
  turn: v.optional(v.picklist(['first', 'later'])),
  takesFirst: v.optional(v.boolean()),
  identity: v.optional(v.string()),
  looseIdentity: v.optional(v.string()),
  isInRow: v.optional(v.boolean()),
  lookAlikes: v.optional(v.array(v.object(description))),
});

const targetsFile = v.object({
  version: v.literal(VERSION),
  runs: v.array(v.object({ viewport: v.string(), locale: v.optional(v.string()), targets: v.array(entry) })),
});

export function targetsPathOf({ path, part }: LoadedTour): string {
  const { dir, name } = parse(path);
  return format({ dir, name: part ? `${name}.${part.key}` : name, ext: '.targets.json' });
}

function parseTargets(bytes: Buffer): StoredRun[] {
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(decode(bytes));
  } catch {
    throw new Error('it is not a targets file, since it is not JSON');
  }
  if (typeof value?.version === 'number' && value.version > VERSION)
    throw new Error(`it has version ${value.version}, and this Footlight reads version ${VERSION}`);
  const { success, output, issues } = v.safeParse(targetsFile, value, { abortEarly: true });
  if (!success)
    throw new Error(`it is not a targets file, since ${v.getDotPath(issues[0]) ?? 'its form'} is wrong`);
  return output.runs as StoredRun[];
}

/** Nothing, if there is no such file. */
export const readTargets = async (path: string): Promise<StoredRun[] | undefined> =>
  (await statOf(path)) && withFile(path, parseTargets, LARGEST);

export const isTargetsFile = async (path: string): Promise<boolean> =>
  path.endsWith('.targets.json') && !!(await readTargets(path).catch(() => undefined));

/** A line for each trait, so that a diff shows what has changed. A list of numbers or a look-alike takes one line. */
export function formatTargets(runs: StoredRun[]): string {
  const lines: string[] = [];
  const onOneLine = (value: unknown): string =>
    `\0${
      lines.push(
        JSON.stringify(value, null, 1)
          .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
          .replace(/\n */g, ' '),
      ) - 1
    }`;
  const text = JSON.stringify(
    { version: VERSION, runs },
    (key, value) =>
      key === 'box' || key === 'selectors' || key === 'foundBy'
        ? onOneLine(value)
        : key === 'lookAlikes'
          ? value.map(onOneLine)
          : value,
    2,
  );
  return `${text.replace(/"\\u0000(\d+)"/g, (_, at) => lines[at] as string)}\n`;
}
