// A target's look-alikes are searched for too. An element that turns out to be one of them is not the target.

import { GAP } from '../limits.js';
import type { Description, RememberedTarget } from '../types.js';
import type { Contender } from './contender.js';
import { codeWordsOf } from './labels.js';
import type { Comparer } from './likeness.js';
import { isNested } from './nesting.js';
import { turnAmong, wayBetween } from './shapes.js';

/** With this likeness, a look-alike has been found again. */
const FOUND = 0.55;
/** With this, it may have been. */
const PERHAPS_FOUND = 0.45;
/** At this many pixels from where it would be, a contender is half in its place. */
const HALF_OFF = 60;
/** With this likeness to the target, a look-alike was a close one. */
const CLOSE = 0.6;
/** A look-alike's claim on a contender is 1 when it leads the target by this much likeness. */
const STRONG_CLAIM = 0.25;
/** A lead in words counts up to this much, in the units of the likeness's weights. */
const FULL_LEAD = 4;

/** These values of `data-toggle` and the like name a kind of widget, and no particular one. */
const WIDGETS = /^(dropdown|modal|collapse|tooltip|popover|tab|pill|offcanvas|button)$/;

export const lookAlikesOf = (target: RememberedTarget): Description[] =>
  (target.lookAlikes ?? []).map((differences) => ({ ...target, ...differences }));

/** Whether an element shares a word in code with the target that none of the look-alikes had. */
export function hasOwnCodeWord(target: RememberedTarget, other: Description): boolean {
  const [ours, taken] = [codeWordsOf(target), lookAlikesOf(target).map(codeWordsOf)];
  const isOwn = (word: string): boolean =>
    word.length > 2 && ours.has(word) && !taken.some((words) => words.has(word));
  return [...codeWordsOf(other)].some(isOwn);
}

/** Whether an element has the `data-action`, or the like, that none of the look-alikes had. */
export const hasOwnAction = (target: RememberedTarget, { action }: Description): boolean =>
  !!action &&
  action === target.action &&
  !WIDGETS.test(action) &&
  !lookAlikesOf(target).some((one) => one.action === action);

interface LookAlike {
  description: Description;
  likenessTo: Map<Contender, number>;
  /** The contender that is most like it. */
  likeliest: Contender | undefined;
  likeness: number;
}

/** The way from a look-alike to the target, and from the element most like it to a contender. */
interface Way {
  was: [x: number, y: number];
  now: [x: number, y: number];
  /** How like the look-alike that element is, and how like the target. */
  likeness: number;
  likenessToTarget: number;
}

const within = (most: number, value: number): number => Math.max(0, Math.min(1, value / most));

const claimOf = (lead: number): number => Math.max(0, lead + GAP) / STRONG_CLAIM;

const meanOf = (values: number[]): number => values.reduce((sum, one) => sum + one, 0) / (values.length || 1);

export class LookAlikes {
  readonly #all: LookAlike[];
  /** The look-alikes with the target's tag. The others are often an icon or a caption that may now be a part of the target. */
  readonly #ofSameTag: LookAlike[];
  readonly #close: Description[];

  constructor(
    private readonly comparer: Comparer,
    private readonly target: RememberedTarget,
    private readonly contenders: Contender[],
  ) {
    this.#all = lookAlikesOf(target).map((description) => {
      const likenesses = contenders.map(
        ({ described }) => comparer.compare(description, described.description).likeness,
      );
      const likeness = Math.max(0, ...likenesses);
      return {
        description,
        likenessTo: new Map(contenders.map((contender, at) => [contender, likenesses[at] ?? 0])),
        likeliest: contenders[likenesses.indexOf(likeness)],
        likeness,
      };
    });
    this.#ofSameTag = this.#all.filter(({ description }) => description.tag === target.tag);
    this.#close = this.#all
      .map(({ description }) => description)
      .filter((one) => comparer.compare(target, one).likeness > CLOSE);
  }

  /** How little the look-alikes have changed, from -1 to 1. If they are unchanged, a much changed contender is unlikely to be the target. */
  get steadiness(): number {
    return meanOf(this.#all.map(({ likeness }) => likeness * 2 - 1));
  }

  /** How much more a contender is like a look-alike with the target's tag than like the target. */
  claimOn(contender: Contender): number {
    const likenesses = this.#ofSameTag.map(({ likenessTo }) => likenessTo.get(contender) ?? 0);
    return claimOf(Math.max(0, ...likenesses) - contender.likeness);
  }

  /** Like `claimOn`, but for every look-alike that has no equally good match elsewhere on the page. */
  soleClaimOn(contender: Contender): number {
    const others = this.contenders.filter(({ described }) => !isNested(described, contender.described));
    const leads = this.#all.map(({ likenessTo }) => {
      const elsewhere = others.map((other) => likenessTo.get(other) ?? 0);
      return (likenessTo.get(contender) ?? 0) - Math.max(contender.likeness, ...elsewhere);
    });
    return claimOf(Math.max(...leads));
  }

  /** Whether a contender is the best match of some look-alike, and is more like that than like the target. */
  haveTaken(contender: Contender): boolean {
    return this.#all.some(
      ({ likeliest, likeness }) =>
        likeliest === contender && likeness > Math.max(PERHAPS_FOUND, contender.likeness),
    );
  }

  /** How far a contender's words side with the target against every look-alike. */
  wordsFor(contender: Contender): number {
    return this.#all.length ? within(FULL_LEAD, this.#leastLead(contender, this.#all)) : 0.5;
  }

  /** How far they side with a look-alike of the same tag against the target. */
  wordsAgainst(contender: Contender): number {
    return within(FULL_LEAD, -this.#leastLead(contender, this.#ofSameTag));
  }

  /** How well a contender's direction from the look-alikes matches the target's old direction from them, from -1 to 1. */
  bearingOf(contender: Contender): number {
    const agreements = this.#waysTo(contender)
      .filter(({ likeness, likenessToTarget }) => likeness >= Math.max(FOUND, likenessToTarget + GAP / 2))
      .map(({ was: [x, y], now: [nowX, nowY] }) => Math.cos(Math.atan2(y, x) - Math.atan2(nowY, nowX)));
    return meanOf(agreements);
  }

  /** How nearly a contender is where the target would be, had it moved together with a look-alike. */
  nearnessOf(contender: Contender): number {
    const agreements = this.#waysTo(contender)
      .filter(({ likeness }) => likeness > PERHAPS_FOUND)
      .map(
        ({ likeness, was: [x, y], now: [nowX, nowY] }) =>
          (likeness * HALF_OFF) / (HALF_OFF + Math.hypot(x - nowX, y - nowY)),
      );
    return Math.max(0, ...agreements);
  }

  /** Whether a contender comes first, second and so on among its rivals, as the target did among its close look-alikes. */
  keepsItsTurn(contender: Contender): boolean {
    if (!this.#close.length) return false;
    const rivals: Contender[] = [contender];
    for (const other of this.contenders) {
      const isApart = !rivals.some((rival) => isNested(rival.described, other.described));
      if (isApart && other.likeness > contender.likeness - GAP) rivals.push(other);
    }
    const [own, ...others] = rivals.map(({ described }) => described.description);
    return !!own && !!others.length && turnAmong(this.target, this.#close) === turnAmong(own, others);
  }

  #leastLead({ described: { description } }: Contender, lookAlikes: LookAlike[]): number {
    return Math.min(
      ...lookAlikes.map((one) => this.comparer.lead(description, this.target, one.description)),
    );
  }

  #waysTo({ described }: Contender): Way[] {
    return this.#all.flatMap(({ description, likeliest, likeness }) => {
      if (!likeliest || isNested(likeliest.described, described)) return [];
      return {
        was: wayBetween(description, this.target),
        now: wayBetween(likeliest.described.description, described.description),
        likeness,
        likenessToTarget: likeliest.likeness,
      };
    });
  }
}
