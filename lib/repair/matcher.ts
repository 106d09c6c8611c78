// Decides which element of a page a remembered target is, or that it cannot tell.
import { agrees, type Contender } from './contender.js';
import { isGoodEnough } from './good-enough.js';
import { Comparer } from './likeness.js';
import { GAP, LEAST, MOST_LOOK_ALIKES } from './limits.js';
import { holds, isNested, isSameThing } from './nesting.js';
import { isControl } from './sense.js';
import { type Described, type Description, type Doubt, type RememberedTarget, TRAITS } from './types.js';
import { doubtAmong } from './well-ahead.js';

/** One more than a target and its look-alikes, so that a newcomer among them is seen. */
const MOST_CONTENDERS = MOST_LOOK_ALIKES + 2;

export interface Verdict {
  /** The likeliest elements that are shown, best first. */
  contenders: Contender[];
  /** With none, the first contender is the target. */
  doubt?: Doubt | undefined;
}

/** The first few of a ranking that are shown, with each thing on the page only once. */
function firstOf(ranking: Contender[], most: number): Contender[] {
  const taken: Contender[] = [];
  for (const contender of ranking) {
    const { described, likeness } = contender;
    if (taken.length === most || likeness < LEAST.toList) break;
    // A frame's body is pointed at through its frame.
    if (described.description.tag === 'body') continue;
    if (described.isShown && !taken.some((other) => isSameThing(other.described, described)))
      taken.push(contender);
  }
  return taken;
}

/** The traits of `description` that `base` has otherwise. One that it lacks is empty. */
function differences(description: Description, base: Partial<Description> = {}): Description {
  const traits = TRAITS.filter((trait) => (description[trait] ?? '') !== (base[trait] ?? ''));
  return {
    ...Object.fromEntries(traits.map((trait) => [trait, description[trait] ?? ''])),
    box: description.box,
  };
}

const isCardAround = (outer: Contender, inner: Contender): boolean =>
  outer.likeness > inner.likeness &&
  outer.likeness - inner.likeness < GAP &&
  holds(outer.described, inner.described) &&
  !isControl(outer.described.description);

export class Matcher {
  readonly #comparer: Comparer;

  constructor(private readonly page: readonly Described[]) {
    this.#comparer = new Comparer(page.map(({ description }) => description));
  }

  remember(target: Described): RememberedTarget {
    const { description } = target;
    const others = this.#rank(description).filter(({ described }) => !isNested(described, target));
    const lookAlikes = firstOf(others, MOST_LOOK_ALIKES).map(({ described }) =>
      differences(described.description, description),
    );
    return { ...differences(description), ...(lookAlikes.length && { lookAlikes }) };
  }

  /** `ruledOut` is what the target's selector finds now, which is known to be something else. */
  find(target: RememberedTarget, isOffCourse = false, ruledOut?: Described): Verdict {
    const ranking = this.#rank(target).filter(
      ({ described }) => !ruledOut || !isSameThing(described, ruledOut),
    );
    const fits = (contender: Contender): boolean => isGoodEnough(this.#comparer, target, contender, ranking);
    const likeliest = firstOf(ranking, MOST_CONTENDERS);
    const fitting = likeliest.find(fits);
    // The words that tell may be in one part of a card, while the whole card is more like the target.
    const best = fitting && (likeliest.find((other) => isCardAround(other, fitting)) ?? fitting);
    const marginOf = (other: Contender | undefined): number => (other?.likeness ?? 0) - (best?.likeness ?? 0);
    // A hidden element must lead, since many a page has a hidden copy of its menu for phones.
    const hidden = ranking.find(({ described }) => !described.isShown);
    if (hidden && fits(hidden) && marginOf(hidden) >= GAP) return { contenders: likeliest, doubt: 'hidden' };
    if (!best || marginOf(likeliest[0]) >= GAP) return { contenders: likeliest, doubt: 'unlike' };

    const others = likeliest.filter(({ described }) => !isNested(described, best.described));
    const doubt = doubtAmong(this.#comparer, target, { best, others, fitting: others.filter(fits) });
    // Two screens may have the very same buttons, under other headings.
    const isUnderOtherHeading = 'heading' in best.respects && !agrees(best, 'heading');
    const isUnsure = isOffCourse && (best.likeness < LEAST.toRepairOffCourse || isUnderOtherHeading);
    return { contenders: [best, ...others], doubt: doubt ?? (isUnsure ? 'off-course' : undefined) };
  }

  /** Whether what a selector finds is plainly not what it used to find. */
  isDifferent(target: RememberedTarget, found: Described): boolean {
    const contender = this.#compare(target, found);
    if (contender.likeness < LEAST.toBeTheSame) return true;
    const wording = this.#comparer.wordingOf(target, found.description);
    // An id alone may have been given to another control, but a test id is kept true on purpose.
    const isVouchedFor =
      agrees(contender, 'test id') ||
      agrees(contender, 'address') ||
      (agrees(contender, 'id') && !!contender.respects.text);
    if ((wording === 'other' || wording === 'opposite') && isControl(target) && !isVouchedFor) return true;
    if (agrees(contender, 'text')) return false;
    const { contenders, doubt } = this.find(target);
    return !doubt && !!contenders[0] && !isNested(contenders[0].described, found);
  }

  #compare(target: Description, described: Described): Contender {
    return { described, ...this.#comparer.compare(target, described.description) };
  }

  #rank(target: Description): Contender[] {
    return this.page
      .map((described) => this.#compare(target, described))
      .sort((a, b) => b.likeness - a.likeness);
  }
}
