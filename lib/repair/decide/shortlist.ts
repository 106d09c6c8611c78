import { type Contender, likenessOfNames } from '../compare/contender.js';
import { areSeenAsOne } from '../compare/nesting.js';
import type { Vocabulary } from '../compare/vocabulary.js';
import type { Described, Description, Trait } from '../types.js';
import { isInSameRow } from './twins.js';

const MOST_BY_LIKENESS = 40;
/** After a rewrite, the target may have nothing left but its words. */
const MOST_BY_WORDS = 6;
const LOOKS: Trait[] = ['tag', 'name', 'text', 'icons', 'drawing'];
const STROKE = /^(path|g|use|circle|ellipse|rect|line|polyline|polygon|tspan)$/;

export const isInView = ({ isShown, description: { box } }: Described): boolean =>
  isShown && !!box[2] && !!box[3];

/** A tour points at a frame and not its body, and at a whole drawing and not one stroke. */
const mayStandFor = (target: Description, { description: { tag = '' } }: Described): boolean =>
  tag !== 'body' && (!STROKE.test(tag) || STROKE.test(target.tag ?? ''));

/** The first few of a ranking, counting elements that are seen as one only once. */
export function firstDistinctOf(ranking: Iterable<Contender>, most = Number.POSITIVE_INFINITY): Contender[] {
  const taken: Contender[] = [];
  for (const contender of ranking) {
    if (taken.length === most) break;
    if (!taken.some((other) => areSeenAsOne(other.described, contender.described))) taken.push(contender);
  }
  return taken;
}

/** The contenders that a tour could point at. */
export const showableAmong = (target: Description, ranking: Contender[]): Contender[] =>
  ranking.filter(({ described }) => isInView(described) && mayStandFor(target, described));

/** The best few by a measure, found without sorting the whole page. Of equals, the earlier ones are kept. */
function bestBy(contenders: Contender[], measure: (contender: Contender) => number): Contender[] {
  let best: { contender: Contender; value: number }[] = [];
  for (const contender of contenders) {
    const value = measure(contender);
    if (value > (best[MOST_BY_WORDS - 1]?.value ?? 0))
      best = [...best, { contender, value }].sort((a, b) => b.value - a.value).slice(0, MOST_BY_WORDS);
  }
  return best.map(({ contender }) => contender);
}

/** A closed drawer or a faded slide may repeat an element where nobody sees it. A tour passes over those too. */
function withoutFaintCopies(contenders: Contender[]): Contender[] {
  const looksOf = ({ described: { description } }: Contender): string =>
    LOOKS.map((trait) => description[trait]).join('\n');
  const plain = contenders.filter(({ described }) => !described.isFaint());
  const plainLooks = new Set(plain.map(looksOf));
  return contenders.filter((one) => plain.includes(one) || !plainLooks.has(looksOf(one)));
}

/** The contenders that are worth a closer look. */
export function shortlistOf(target: Description, ranking: Contender[], vocabulary: Vocabulary): Contender[] {
  const showable = showableAmong(target, ranking);
  const best = [
    ...showable.slice(0, MOST_BY_LIKENESS),
    ...showable.filter(({ described }) => isInSameRow(target, described.description)).slice(0, MOST_BY_WORDS),
    ...bestBy(showable, ({ respects }) => respects.text ?? 0),
    ...bestBy(showable, ({ respects }) => likenessOfNames(respects)),
    ...bestBy(showable, ({ respects }) => (respects.text ?? 1) * (respects['text around it'] ?? 0)),
    ...bestBy(showable, ({ described }) => vocabulary.rareWordsInBoth(target, described.description)),
  ];
  return firstDistinctOf(withoutFaintCopies([...new Set(best)]));
}
