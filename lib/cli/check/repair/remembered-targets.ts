import { isAlike } from '../../../shared/objects.js';
import type { Mention } from './mentions.js';
import type { Entry, StoredRun, StoredTarget } from './targets-file.js';

/** A box that has moved less than this many pixels has not changed. Fonts differ from machine to machine. */
const SLACK = 16;

/** The traits that tell of what is near a target, where a number is no part of what the target is. */
const SURROUNDINGS = new Set(['beside', 'around', 'inside', 'siblings', 'lookAlikes']);

/** A number in brackets or before a word counts something. One that ends a name, as in "Report 2", tells it from others. */
const COUNT = /(?<=\()\d+(?=\))|(?<!\S)\d+(?= \p{L})/gu;

export type SizeAndLanguage = Omit<StoredRun, 'targets'>;

export type TargetsByMention = Map<Mention, StoredTarget>;

const widthOf = ({ viewport }: SizeAndLanguage): number => Number.parseInt(viewport, 10);

/** The entry that was written for a mention. Steps may have been added, moved or renamed since. */
function entryFor(mention: Mention, mentions: Mention[], entries: Entry[]): Entry | undefined {
  const hasSelectors = (other: Mention | Entry): boolean => `${other.selectors}` === `${mention.selectors}`;
  const isLikeIt = (other: Mention | Entry): boolean =>
    hasSelectors(other) &&
    other.step === mention.step &&
    ('place' in other ? other.place : other).option === mention.place.option;
  const [likeMentions, likeEntries] = [mentions.filter(isLikeIt), entries.filter(isLikeIt)];
  if (likeMentions.length === likeEntries.length) return likeEntries[likeMentions.indexOf(mention)];
  const [first, ...others] = entries.filter(hasSelectors);
  return others.every(
    ({ tag, name, text }) => tag === first?.tag && name === first?.name && text === first?.text,
  )
    ? first
    : undefined;
}

function steadyPartOf({ box: _box, ...traits }: StoredTarget): Record<string, string> {
  const steady = (trait: string, value: unknown): string =>
    SURROUNDINGS.has(trait)
      ? JSON.stringify(value, (key, inner) => (key === 'box' ? undefined : inner)).replace(
          /(?<![\p{L}\d])\d+/gu,
          '0',
        )
      : `${value}`.replace(COUNT, '0');
  return Object.fromEntries(Object.entries(traits).map(([trait, value]) => [trait, steady(trait, value)]));
}

/** Counts and small shifts are no reason to change the file. */
const isAsGood = (old: StoredTarget, now: StoredTarget): boolean =>
  old.box.every((side, at) => Math.abs(side - (now.box[at] ?? 0)) < SLACK) &&
  isAlike(steadyPartOf(old), steadyPartOf(now));

/** What is remembered of one tour's targets, at each size and in each language. */
export class RememberedTargets {
  readonly #runs: (SizeAndLanguage & { targets: TargetsByMention })[];

  constructor(
    runs: StoredRun[],
    private readonly mentions: Mention[],
  ) {
    this.#runs = runs.map((run) => {
      const targets: TargetsByMention = new Map();
      for (const mention of mentions) {
        const entry = entryFor(mention, mentions, run.targets);
        if (!entry) continue;
        const { step: _step, option: _option, selectors, ...target } = entry;
        targets.set(mention, { foundBy: selectors, ...target });
      }
      return { ...run, targets };
    });
  }

  /** Those of the nearest width. Those of another language would be of no use. */
  nearest({ viewport, locale }: SizeAndLanguage): TargetsByMention | undefined {
    const distance = (run: SizeAndLanguage): number =>
      run.viewport === viewport ? -1 : Math.abs(widthOf(run) - widthOf({ viewport }));
    return this.#runs.filter((run) => run.locale === locale).sort((a, b) => distance(a) - distance(b))[0]
      ?.targets;
  }

  exactly({ viewport, locale }: SizeAndLanguage): TargetsByMention | undefined {
    return this.#runs.find((run) => run.viewport === viewport && run.locale === locale)?.targets;
  }

  /** Takes all that a run has seen, in place of what was known for its size and language. */
  replace(where: SizeAndLanguage, seen: TargetsByMention): void {
    if (!this.exactly(where)) this.#runs.push({ ...where, targets: new Map() });
    const targets = this.exactly(where) as TargetsByMention;
    const before = new Map(targets);
    targets.clear();
    for (const [mention, now] of seen) {
      const old = before.get(mention);
      targets.set(mention, old && isAsGood(old, now) ? old : now);
    }
  }

  /** `selectorsOf` gives the selectors that the tour file has for a mention by now. */
  toRuns(selectorsOf: (mention: Mention) => string[]): StoredRun[] {
    return this.#runs.map((run) => ({
      ...run,
      targets: this.mentions.flatMap((mention) => {
        const target = run.targets.get(mention);
        if (!target) return [];
        const selectors = selectorsOf(mention);
        const { foundBy = selectors, ...traits } = target;
        const { step, place } = mention;
        return {
          step,
          option: place.option,
          selectors,
          ...(!isAlike(foundBy, selectors) && { foundBy }),
          ...traits,
        };
      }),
    }));
  }
}
