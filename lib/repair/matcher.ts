// Decides which element of a page a remembered target is, or that it cannot tell.
import { Comparer, type Comparison, type Respect } from './likeness.js';
import { isNested, isSameThing } from './nesting.js';
import { MASK } from './redact.js';
import { inReadingOrder } from './shapes.js';
import { type Described, type Description, type Doubt, type RememberedTarget, TRAITS } from './types.js';

export const LIMITS = {
  /** The least likeness of a repair. */
  goodEnough: 0.52,
  /** The same, on a page that the tour may not have meant, since an earlier action was left out. */
  offCourse: 0.8,
  /** The same, for a long text that has been rewritten. */
  reworded: 0.67,
  /** Or it must have kept this share of its words. */
  prose: 0.5,
  /** Below this, an element is something else. */
  different: 0.4,
  /** With this much more likeness, one element is well ahead of another. */
  gap: 0.09,
  /** With less, it needs this lead in the words that tell the two apart. */
  lead: 0.9,
};

const MOST_LOOK_ALIKES = 3;
/** One more than a target and its look-alikes, so that a newcomer among them is seen. */
const MOST_CONTENDERS = MOST_LOOK_ALIKES + 2;
/** In words. */
const LONGEST_LABEL = 5;
/** From here on, two elements agree in a respect. */
const AGREES = 0.85;

/** The respects that say which thing an element is, where the others say what it looks like and where it is. */
const NAMING: Respect[] = ['title', 'test id', 'id', 'field name', 'address', 'name in code'];

export interface Contender extends Comparison {
  described: Described;
}

export interface Verdict {
  /** The likeliest elements that are shown, best first. */
  contenders: Contender[];
  /** With none, the first contender is the target. */
  doubt?: Doubt | undefined;
}

const agrees = ({ respects }: Comparison, respect: Respect): boolean => (respects[respect] ?? 0) >= AGREES;

const isProse = ({ text = '' }: Description): boolean => text.split(' ').length > LONGEST_LABEL;

/** The first few of a ranking that are shown and not plainly something else, with each thing on the page only once. */
function firstOf(ranking: Contender[], most: number): Contender[] {
  const taken: Contender[] = [];
  for (const contender of ranking) {
    const { described, likeness } = contender;
    if (taken.length === most || likeness < LIMITS.different) break;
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

/** Twins that only their places tell apart are known if all are still there, in the same order. */
function keepTheirPlaces(
  target: Description,
  best: Description,
  twins: Description[],
  rivals: Description[],
): boolean {
  // There may have been more of them, or a number that is not remembered may have told them apart.
  if (twins.length !== rivals.length || twins.length === MOST_LOOK_ALIKES) return false;
  if (`${target.text}${target.beside}${target.around}`.includes(MASK)) return false;
  return (
    [target, ...twins].sort(inReadingOrder).indexOf(target) ===
    [best, ...rivals].sort(inReadingOrder).indexOf(best)
  );
}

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
    const contenders = firstOf(ranking, MOST_CONTENDERS);
    const [best] = contenders;
    const hidden = ranking.find(({ described }) => !described.isShown);
    if (hidden && this.#hasGoneIntoHiding(target, hidden, best, ranking))
      return { contenders, doubt: 'hidden' };
    if (!best || !this.#isGoodEnough(target, best, ranking)) return { contenders, doubt: 'unlike' };
    const isUnsure = isOffCourse && best.likeness < LIMITS.offCourse;
    return {
      contenders,
      doubt: this.#doubtAmong(target, best, contenders.slice(1)) ?? (isUnsure ? 'off-course' : undefined),
    };
  }

  /** Whether what a selector finds is plainly not what it used to find. */
  isDifferent(target: RememberedTarget, found: Described): boolean {
    const contender = this.#compare(target, found);
    if (contender.likeness < LIMITS.different) return true;
    const wording = this.#comparer.wordingOf(target, found.description);
    const isControl = /^(button|link|tab|menuitem)$/.test(target.role ?? '');
    // An id may have been given to another control, but a test id is kept true on purpose.
    const isVouchedFor = agrees(contender, 'test id') || agrees(contender, 'address');
    if (
      wording === 'other' &&
      isControl &&
      !isVouchedFor &&
      !(contender.respects.text && agrees(contender, 'id'))
    )
      return true;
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

  /** Looks and place are not enough: "Delete account" is not "Delete project", however well it fills that one's place. */
  #isGoodEnough(target: Description, contender: Contender, ranking: Contender[]): boolean {
    const { likeness, described, respects } = contender;
    if (likeness < LIMITS.goodEnough) return false;
    const wording = this.#comparer.wordingOf(target, described.description);
    const isAloneIn = (respect: Respect): boolean =>
      agrees(contender, respect) &&
      !ranking.some(
        (other) =>
          other.likeness > likeness - LIMITS.gap * 2 &&
          other.described.isShown &&
          agrees(other, respect) &&
          !isNested(other.described, described),
      );
    if (wording === 'same' || NAMING.some(isAloneIn)) return true;
    // The words in a paragraph or a table are its contents, and not its name.
    if (wording === 'other')
      return (
        isProse(target) &&
        (respects.title ?? 1) >= AGREES &&
        (likeness >= LIMITS.reworded || (respects.text ?? 0) >= LIMITS.prose)
      );
    if (respects.icon !== undefined) return this.#comparer.hasSameIcon(target, described.description);
    return wording === 'none' && (agrees(contender, 'neighbours') || agrees(contender, 'heading'));
  }

  /** A hidden element has no place or size to differ in, and many a page has a hidden copy of its menu for phones. */
  #hasGoneIntoHiding(
    target: RememberedTarget,
    hidden: Contender,
    best: Contender | undefined,
    ranking: Contender[],
  ): boolean {
    if (!this.#isGoodEnough(target, hidden, ranking)) return false;
    return !best || hidden.likeness - best.likeness >= LIMITS.gap;
  }

  #doubtAmong(target: RememberedTarget, best: Contender, others: Contender[]): Doubt | undefined {
    const { description } = best.described;
    const isAhead = (gap: number, lead: number): boolean =>
      gap >= LIMITS.gap || (gap > 0 && lead >= LIMITS.lead);
    // A wrapper or a part of the best is hardly another thing, so it need only be behind.
    const rivals = others
      .filter(
        ({ likeness, described }) =>
          !isNested(described, best.described) || best.likeness - likeness < LIMITS.gap / 2,
      )
      .filter(
        ({ likeness, described }) =>
          !isAhead(best.likeness - likeness, this.#comparer.lead(target, description, described.description)),
      )
      .map(({ described }) => described.description);
    const twins = (target.lookAlikes ?? [])
      .map((other): Description => ({ ...target, ...other }))
      .filter(
        (other) =>
          !isAhead(
            best.likeness - this.#compare(other, best.described).likeness,
            this.#comparer.lead(description, target, other),
          ),
      );
    // A look-alike that is plainly some other element now has no claim on this one.
    const isElsewhere = (twin: Description): boolean =>
      others.some(
        ({ described }) =>
          this.#compare(twin, described).likeness - this.#compare(twin, best.described).likeness >=
          LIMITS.gap,
      );
    if (!rivals.length && twins.every(isElsewhere)) return;
    const isClaimed = twins.some((twin) => this.#comparer.lead(description, twin, target) >= LIMITS.lead);
    if (!isClaimed && keepTheirPlaces(target, description, twins, rivals)) return;
    return rivals.length && !isClaimed ? 'tied' : 'look-alike';
  }
}

/** What a contender has in common with the target, the weightiest first. */
export function reasonsFor({ respects }: Contender): string[] {
  const told: Respect[] = [
    'text',
    ...NAMING,
    'icon',
    'heading',
    'neighbours',
    'classes',
    'kind',
    'place',
    'size',
  ];
  return told
    .flatMap((respect) => {
      const share = respects[respect] ?? 0;
      const isSame = share >= (respect === 'place' || respect === 'size' ? 0.9 : 1);
      return share < 0.6 ? [] : `${isSame ? 'same' : 'similar'} ${respect}`;
    })
    .slice(0, 4);
}
