import type { Page } from 'playwright-core';
import { nameAction } from '../../actions/failure.js';
import { isAlike } from '../../shared/objects.js';
import type { Action } from '../../tour/action-types.js';
import { DEFAULT_WAIT } from '../../tour/steps.js';
import type { TourStep } from '../../tour/types.js';
import { askOnce, call } from '../browser/call.js';
import type { Permission, SentTour, ShownStep, StepProblem } from '../in-page/protocol.js';
import { type Findings, NOTHING, together } from './findings.js';
import type { Mention } from './repair/mentions.js';
import type { TargetReview } from './repair/target-review.js';

/** What the check of one step needs of the walk. */
export interface StepSetup {
  page: Page;
  step: TourStep;
  index: number;
  /** The tour with the repairs so far. */
  sentTour(): SentTour;
  review: TargetReview | undefined;
  /** An action of an earlier step was left out. */
  isOffCourse: boolean;
}

const isAboutLostTarget = ({ kind, place }: StepProblem): boolean =>
  place?.option === 'target' && (kind === 'missing' || kind === 'hidden' || kind === 'changed');

const needsStepTarget = (action: Action): boolean =>
  !action.target && !(action.do === 'wait' && action.ms !== undefined);

/** The stages of one step's check, once its page is open. Each returns what it finds. No action is performed twice. */
export class StepCheck {
  /** One of its actions, or of those in its `prepare`, was not performed. */
  hasLeftOut = false;
  /** What the review made of the targets in `prepare`. The page asks for those while it is showing the step. */
  ofPrepare: Findings = NOTHING;
  #isPrepared = false;
  /** The action has been done, so it must not be done again on a page that it has loaded. */
  #isCommitted = false;
  readonly #reviewed = new Map<Mention, Findings>();

  constructor(private readonly setup: StepSetup) {}

  noteCommitted(): void {
    this.#isCommitted = true;
  }

  /** Answers the page, which is about to perform an action of the step's `prepare`. */
  async permitPrepare(at: number, kind: Action['do']): Promise<Permission> {
    const { review, index } = this.setup;
    const [stepTarget] =
      review?.mentionsOf(index, 'target').filter(({ isActedOn }) => isActedOn && kind !== 'wait') ?? [];
    const own = review?.mentionsOf(index, 'prepare').find(({ place }) => place.at === at);
    const mention = own ?? stepTarget;
    const findings = mention ? await this.#review(mention, 0) : NOTHING;
    if (own) this.ofPrepare = together(this.ofPrepare, findings);
    if (findings.problems.length) {
      this.hasLeftOut = true;
      return { isGiven: false };
    }
    this.#isPrepared ||= kind !== 'wait';
    const isRepaired = mention && (own || findings.repairs.length);
    return { isGiven: true, selectors: isRepaired ? review?.tour.overrides.selectorsOf(mention) : undefined };
  }

  /** Runs the step's `prepare`, shows the step, and waits for its targets. */
  async show(): Promise<ShownStep> {
    const { page, index, sentTour } = this.setup;
    const shown = (await call(page, () =>
      askOnce(page, 'inspect', sentTour(), index, this.#isPrepared),
    )) as ShownStep;
    this.hasLeftOut ||= shown.problems.some(({ kind }) => kind === 'action');
    return shown;
  }

  /** Holds the step's targets up against their records. One that is repaired is shown again, which tests its new selectors. */
  async reviewTargets(shown: ShownStep): Promise<Findings> {
    const { review, index } = this.setup;
    let reviewed = NOTHING;
    for (const mention of review?.mentionsOf(index, 'target', 'also') ?? [])
      reviewed = together(reviewed, await this.#review(mention, 0));
    const failures = shown.problems.filter(({ kind }) => kind === 'action');
    const { problems, warnings } = reviewed.repairs.length ? await this.#showAgain(failures) : shown;
    // A record knows better than a guess from the selector's words. Without one, the page's own account stands.
    const known = reviewed.problems.filter(({ candidates }) => candidates);
    const others = problems.filter(({ place }) => !known.some((one) => isAlike(one.place, place)));
    return together({ ...reviewed, problems: known }, { ...NOTHING, problems: others, warnings });
  }

  /** Performs the step's actions, up to the first that cannot or must not be. */
  async act({ problems }: Findings, afterEach: (actionsDone: number) => unknown): Promise<Findings> {
    const { actions = [] } = this.setup.step;
    // That failure is told already. The actions belong together, so none is performed without the others.
    if (problems.some(isAboutLostTarget) && actions.some(needsStepTarget)) {
      this.hasLeftOut = true;
      return NOTHING;
    }
    let findings = NOTHING;
    for (const [at, action] of actions.entries()) {
      findings = together(findings, await this.#reviewAdvanceOn(at));
      const { isDone, ...ofAction } = await this.#perform(action, at);
      findings = together(findings, ofAction);
      if (!isDone) {
        this.hasLeftOut = true;
        return findings;
      }
      await afterEach(at + 1);
    }
    return together(findings, await this.#reviewAdvanceOn(actions.length));
  }

  async #showAgain(failures: StepProblem[]): Promise<ShownStep> {
    this.#isPrepared = true;
    const shown = await this.show();
    return { ...shown, problems: [...failures, ...shown.problems] };
  }

  async #perform(action: Action, at: number): Promise<Findings & { isDone: boolean }> {
    const { page, index, sentTour, review } = this.setup;
    const mention = review?.mentionsOf(index, 'actions').find(({ place }) => place.at === at);
    const reviewed = mention ? await this.#review(mention, this.#wait) : NOTHING;
    if (reviewed.problems.length) return { ...reviewed, isDone: false };
    this.#isCommitted = false;
    const setback = await call(
      page,
      () => askOnce(page, 'act', sentTour(), index, at),
      () => this.#isCommitted,
    );
    if (!setback) return { ...reviewed, isDone: true };
    const place = { option: 'actions', at, do: action.do } as const;
    const told: Partial<Findings> =
      setback.type === 'failed'
        ? { problems: [{ kind: 'action', place, reason: setback.reason }] }
        : { warnings: [`${nameAction(place)} and any after it were left out, since its target is covered`] };
    return { ...together(reviewed, { ...NOTHING, ...told }), isDone: false };
  }

  /** This target may come only with the step's actions, or never in a check. It is expected only where it was once seen. */
  async #reviewAdvanceOn(actionsDone: number): Promise<Findings> {
    const { review, index, step } = this.setup;
    const [mention] = review?.mentionsOf(index, 'advanceOn') ?? [];
    if (!review || !mention || this.#reviewed.has(mention)) return NOTHING;
    const remembered = review.rememberedAs(mention);
    const dueAfter = Math.min(remembered?.afterActions ?? 0, step.actions?.length ?? 0);
    if (remembered ? actionsDone < dueAfter : !review.orders.remembers) return NOTHING;
    const findings = await this.#review(mention, remembered ? this.#wait : 0, actionsDone);
    if (remembered || !findings.problems.length) return findings;
    // It may yet come with the next action.
    this.#reviewed.delete(mention);
    return NOTHING;
  }

  /** A target that has passed is not looked at again, since an action may have changed it. */
  async #review(mention: Mention, wait: number, afterActions = 0): Promise<Findings> {
    const before = this.#reviewed.get(mention);
    if (before && !before.problems.length) return mention.place.do ? NOTHING : before;
    const isOffCourse = this.setup.isOffCourse || this.hasLeftOut;
    const findings = await (this.setup.review as TargetReview).review(mention, {
      wait,
      isOffCourse,
      afterActions,
    });
    this.#reviewed.set(mention, findings);
    return findings;
  }

  get #wait(): number {
    return this.setup.step.wait ?? DEFAULT_WAIT;
  }
}
