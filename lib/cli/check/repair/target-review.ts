import type { Page } from 'playwright-core';
import { ask, askOnce, call } from '../../browser/call.js';
import type { Place, Replacement, StepProblem, TargetAnswer } from '../../in-page/protocol.js';
import { type Findings, NOTHING } from '../findings.js';
import { describeCandidate } from '../wording.js';
import type { Mention } from './mentions.js';
import type { Proposal } from './overrides.js';
import type { SizeAndLanguage, TargetsByMention } from './remembered-targets.js';
import type { RememberedTour } from './remembered-tour.js';
import type { StoredTarget } from './targets-file.js';

export interface ReviewOrders {
  where: SizeAndLanguage;
  remembers: boolean;
  fixes: boolean;
  takesPictures: boolean;
}

/** How things stand when a target's time comes. */
export interface Moment {
  /** Milliseconds to wait for it. */
  wait: number;
  isOffCourse: boolean;
  /** How many of the step's actions it took to bring it about. */
  afterActions?: number;
}

const nameOf = ({ selectors }: Mention): string => selectors.join(' or ');

function problemOf(mention: Mention, { state, summary, candidates, doubt }: TargetAnswer): StepProblem {
  const { place } = mention;
  const evidence = {
    place,
    suggestion: doubt ? undefined : candidates?.[0]?.selectors[0],
    candidates,
    doubt,
  };
  const name = nameOf(mention);
  if (state === 'changed')
    return {
      kind: state,
      reason: `${name} now finds ${summary}, which is not what was remembered`,
      ...evidence,
    };
  return place.do
    ? { kind: 'action', reason: `${name} is not on the page, or is hidden`, ...evidence }
    : { kind: state as StepProblem['kind'], reason: `${name} is ${state}`, ...evidence };
}

/** Holds the targets of one run up against the targets file: to remember each, to say what has become of it, or to repair it. */
export class TargetReview {
  /** What each target that was found is like. */
  readonly seen: TargetsByMention = new Map();
  readonly #remembered: TargetsByMention | undefined;

  constructor(
    private readonly page: Page,
    readonly tour: RememberedTour,
    readonly orders: ReviewOrders,
  ) {
    this.#remembered = tour.targets.nearest(orders.where);
  }

  mentionsOf(index: number, ...options: Place['option'][]): Mention[] {
    return this.tour.mentions.filter((one) => one.index === index && options.includes(one.place.option));
  }

  rememberedAs(mention: Mention): StoredTarget | undefined {
    return this.#remembered?.get(mention);
  }

  /** With no problem among the findings, the target is what was remembered, and may be used. */
  async review(mention: Mention, moment: Moment): Promise<Findings> {
    const { remembers, fixes } = this.orders;
    const { overrides, acceptances } = this.tour;
    const answer = await ask(this.page, 'look', {
      selectors: overrides.selectorsOf(mention),
      remembered: this.rememberedAs(mention),
      wait: moment.wait,
      remembers,
      fixes,
      accepted: acceptances.choiceFor(mention),
      isActedOn: mention.isActedOn,
      isOffCourse: moment.isOffCourse,
    });
    const { state, now, foundBy, replacement } = answer;
    const { afterActions } = moment;
    const repaired = replacement && (await this.#repair(mention, answer, replacement, afterActions));
    if (repaired) return repaired;
    // Only `--remember` alone says that a change was meant.
    const isMeant = state === 'changed' && remembers && !fixes;
    if (state === 'found' || isMeant) {
      overrides.noteWorking(mention, foundBy);
      if (now) this.seen.set(mention, { foundBy, ...(afterActions && { afterActions }), ...now });
    }
    if (state === 'found') return NOTHING;
    const problem = problemOf(mention, answer);
    // Waiting does nothing to an element, so it needs only that the one it names is there.
    const isHarmless = state === 'changed' && mention.place.do === 'wait';
    if (!isMeant && !isHarmless) return { ...NOTHING, problems: [problem] };
    if (!isMeant) this.seen.set(mention, this.rememberedAs(mention) as StoredTarget);
    const [best] = answer.doubt ? [] : (answer.candidates ?? []);
    const warning = best ? `${problem.reason}; that has become ${describeCandidate(best)}` : problem.reason;
    return { ...NOTHING, warnings: [warning] };
  }

  /** Nothing, if the new selectors cannot be made to find the element without harm to another size or step. */
  async #repair(
    mention: Mention,
    { state, foundBy }: TargetAnswer,
    { candidate, now, isAccepted, isFound }: Replacement,
    afterActions: number | undefined,
  ): Promise<Findings | undefined> {
    const { overrides, acceptances, targets } = this.tour;
    const proposal: Proposal = isFound
      ? { added: foundBy, lost: [], misleading: [] }
      : {
          added: candidate.selectors,
          lost: this.rememberedAs(mention)?.foundBy ?? mention.selectors,
          misleading: state === 'changed' ? foundBy : [],
        };
    const list = isFound ? overrides.selectorsOf(mention) : overrides.listFor(mention, proposal);
    if (!list || !(await ask(this.page, 'findSame', list, candidate.selectors))) return;
    overrides.take(mention, list, proposal);
    if (isAccepted) acceptances.settle(mention, candidate.selectors);

    const stored = {
      foundBy: list.filter((one) => proposal.added.includes(one)),
      ...(afterActions && { afterActions }),
      ...now,
    };
    this.seen.set(mention, stored);
    // The record of another size keeps its own place and size, unless it would raise the same doubt again.
    (isAccepted ? this.#remembered : targets.exactly(this.orders.where))?.set(mention, stored);
    const picture = this.orders.takesPictures ? await this.#photograph(candidate.selectors) : undefined;
    return { ...NOTHING, repairs: [{ mention, candidate, picture }] };
  }

  #photograph(selectors: string[]): Promise<Buffer | undefined> {
    const { page } = this;
    return call(page, async () => {
      await askOnce(page, 'ring', selectors);
      return page.screenshot({ caret: 'initial' }).finally(() => askOnce(page, 'ring', []));
    });
  }
}
