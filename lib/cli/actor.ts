import type { Page } from 'playwright-core';
import type { TourStep } from '../tour/types.js';
import type { LinkedWindow, Parcel, Setback } from './agent/protocol.js';
import { call } from './call.js';
import type { TargetReview } from './repair/target-review.js';
import type { StepResult } from './results.js';

const actIn = (page: Page, ...args: [Parcel, number, number]): Promise<Setback | undefined> =>
  page.evaluate((given) => (window as LinkedWindow).__footlightAgent.act(...given), args);

/** Performs each step's actions in a check, and notes in the step's result why any was not. */
export class Actor {
  /** The first step whose actions were left out because a target was covered. */
  unfinished: StepResult | undefined;
  /** The action has been done, so it must not be done again on a page that it has loaded. */
  #isCommitted = false;

  constructor(
    private readonly page: Page,
    private readonly parcel: () => Parcel,
    private readonly review: TargetReview | undefined,
  ) {}

  async open(): Promise<void> {
    await this.page.exposeFunction('__footlightCommit', () => (this.#isCommitted = true));
  }

  async act({ actions = [] }: TourStep, result: StepResult): Promise<void> {
    const { page, review } = this;
    const { index, problems, warnings } = result;
    const isTargetGone = problems.some(({ kind }) => kind === 'missing' || kind === 'hidden');
    for (const [at, action] of actions.entries()) {
      // That failure is told already.
      if (isTargetGone && !action.target) {
        review?.noteLeftOut();
        continue;
      }
      const name = `action ${at} ("${action.do}")`;
      const refusal = await review?.beforeAction(at);
      if (refusal) return void problems.push({ ...refusal, message: `${name} failed: ${refusal.message}` });
      this.#isCommitted = false;
      const setback = await call(
        page,
        () => actIn(page, this.parcel(), index, at),
        () => this.#isCommitted,
      );
      if (!setback) continue;
      review?.noteLeftOut();
      if (setback.type === 'failed')
        problems.push({ kind: 'action', message: `${name} failed: ${setback.reason}` });
      else {
        warnings.push(`${name} and any after it were left out, since its target is covered`);
        this.unfinished ??= result;
      }
      return;
    }
    await review?.afterActions(actions.length);
  }
}
