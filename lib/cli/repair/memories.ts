import { isAlike } from '../../shared/objects.js';
import type { Entry, Memory, RememberedRun } from './targets-file.js';
import { keyOf, type Use } from './uses.js';

/** A box that has moved less than this many pixels has not changed. Fonts differ from machine to machine. */
const SLACK = 16;

export type Setting = Omit<RememberedRun, 'targets'>;

/** By the key of each use. */
export type RunMemories = Map<string, Memory>;

const widthOf = ({ viewport }: Setting): number => Number.parseInt(viewport, 10);

/** The entry that was written for a use. Steps may have been added, moved or renamed since. */
function entryFor(use: Use, uses: Use[], entries: Entry[]): Entry | undefined {
  const hasSelectors = (other: Use | Entry): boolean => `${other.selectors}` === `${use.selectors}`;
  const isTwin = (other: Use | Entry): boolean =>
    hasSelectors(other) && other.step === use.step && other.option === use.option;
  const [twinUses, twinEntries] = [uses.filter(isTwin), entries.filter(isTwin)];
  if (twinUses.length === twinEntries.length) return twinEntries[twinUses.indexOf(use)];
  const [first, ...others] = entries.filter(hasSelectors);
  return others.every(
    ({ tag, name, text }) => tag === first?.tag && name === first?.name && text === first?.text,
  )
    ? first
    : undefined;
}

/** Counts and small shifts are no reason to change the file. */
function isAsGood(old: Memory, now: Memory): boolean {
  const steadyPart = (memory: Memory): unknown =>
    JSON.parse(
      JSON.stringify(memory, (key, value) => (key === 'box' ? undefined : value)).replace(
        /(?<!\\u\w*)\d+/g,
        '0',
      ),
    );
  const isNear = old.box.every((side, at) => Math.abs(side - (now.box[at] ?? 0)) < SLACK);
  const isFoundAlike = old.afterActions === now.afterActions && isAlike(old.foundBy, now.foundBy);
  return isNear && isFoundAlike && isAlike(steadyPart(old), steadyPart(now));
}

/** What is remembered of one tour's targets. It holds to each use while that use's selectors are rewritten. */
export class Memories {
  readonly #runs: { setting: Setting; memories: RunMemories }[];

  constructor(runs: RememberedRun[], uses: Use[]) {
    this.#runs = runs.map(({ targets, ...setting }) => {
      const memories: RunMemories = new Map();
      for (const use of uses) {
        const entry = entryFor(use, uses, targets);
        if (!entry) continue;
        const { step: _step, option: _option, selectors, ...memory } = entry;
        memories.set(keyOf(use), { foundBy: selectors, ...memory });
      }
      return { setting, memories };
    });
  }

  /** Those of the nearest width. Those of another language would be of no use. */
  nearest(setting: Setting): RunMemories | undefined {
    const distance = (other: Setting): number =>
      other.viewport === setting.viewport ? -1 : Math.abs(widthOf(other) - widthOf(setting));
    return this.#runs
      .filter((run) => run.setting.locale === setting.locale)
      .sort((a, b) => distance(a.setting) - distance(b.setting))[0]?.memories;
  }

  #exactly({ viewport, locale }: Setting): RunMemories | undefined {
    return this.#runs.find(({ setting }) => setting.viewport === viewport && setting.locale === locale)
      ?.memories;
  }

  /** Notes what a repaired target is like, if this setting has been remembered. */
  update(setting: Setting, use: Use, memory: Memory): void {
    this.#exactly(setting)?.set(keyOf(use), memory);
  }

  /** Takes all that a run has seen, in place of what was known for its setting. */
  replace(setting: Setting, seen: RunMemories): void {
    if (!this.#exactly(setting)) this.#runs.push({ setting, memories: new Map() });
    const memories = this.#exactly(setting) as RunMemories;
    const before = new Map(memories);
    memories.clear();
    for (const [key, now] of seen) {
      const old = before.get(key);
      memories.set(key, old && isAsGood(old, now) ? old : now);
    }
  }

  toRuns(uses: Use[]): RememberedRun[] {
    return this.#runs.map(({ setting, memories }) => ({
      ...setting,
      targets: uses.flatMap((use) => {
        const memory = memories.get(keyOf(use));
        if (!memory) return [];
        const { step, option, selectors } = use;
        const { foundBy = selectors, ...traits } = memory;
        return { step, option, selectors, ...(!isAlike(foundBy, selectors) && { foundBy }), ...traits };
      }),
    }));
  }
}
