import type { Page } from 'playwright-core';
import { toAddress } from '../tour/address.js';
import { prepareSteps } from '../tour/prepare-steps.js';
import type { TourStep } from '../tour/types.js';
import { Actor } from './actor.js';
import type { Findings, LinkedWindow, Parcel } from './agent/protocol.js';
import { type AppFlags, openApp } from './browser.js';
import { call, PageLost } from './call.js';
import type { LoadedTour } from './files.js';
import type { TargetReview } from './repair/target-review.js';
import type { StepResult } from './results.js';
import { goToStep, redirection, type StepPage } from './step-page.js';
import { showProgress } from './terminal.js';

interface StepReport {
  result: StepResult;
  screenshot?: Buffer | undefined;
}

export interface Walk {
  page: Page;
  tour: LoadedTour;
  flags: AppFlags;
  takesScreenshots: boolean;
  isRecording: boolean;
  /** Holds the targets up against a targets file. It may change the tour on the way. */
  review?: TargetReview | undefined;
}

const inspectIn = (page: Page, ...args: [Parcel, number]): Promise<Findings> =>
  page.evaluate((given) => (window as LinkedWindow).__footlightAgent.inspect(...given), args);

/** Takes a page through a tour, and gives each step's result as it is known. A failed step does not end it. */
export async function* walk({
  page,
  tour,
  flags,
  takesScreenshots,
  isRecording,
  review,
}: Walk): AsyncIterable<StepReport> {
  const steps = prepareSteps(tour.options);
  const parcel = (): Parcel => ({
    json: review?.json ?? tour.json,
    locale: flags.locale,
    isRecording,
    looksAtPrepare: !!review,
  });
  const actor = new Actor(page, parcel, review);
  await actor.open();
  await review?.open();
  await openApp(page, flags.url);
  const base = page.url();

  /** Fills in a report, so that what is known survives the loss of the page. */
  async function checkStep(step: TourStep, report: StepReport): Promise<void> {
    const { result } = report;
    const { index } = result;
    const address = step.url ? toAddress(step.url, base) : undefined;
    const wanted: StepPage = { address, route: step.route };
    let wrongPage = await goToStep(page, wanted, step, !!steps[index - 1]?.actions?.length);
    if (!wrongPage) {
      const inspect = async (): Promise<void> =>
        void Object.assign(result, await call(page, () => inspectIn(page, parcel(), index)));
      review?.beginStep(result, step);
      await inspect();
      // An app may turn a visitor away by script, after it has loaded.
      if (result.problems.length) wrongPage = redirection(wanted, page);
      if (!wrongPage) await review?.afterShowing(inspect);
    }
    // A login that has run out would otherwise look like missing targets.
    const detour =
      !index && !address && result.problems.length && redirection({ address: new URL(flags.url) }, page);
    if (detour) result.warnings.push(detour);
    if (takesScreenshots) report.screenshot = await call(page, () => page.screenshot({ caret: 'initial' }));
    if (!wrongPage) return actor.act(step, result);
    result.problems = [{ kind: 'page', message: wrongPage }];
    review?.noteLeftOut();
  }

  let loss: string | undefined;
  for (const [index, step] of steps.entries()) {
    const { id = index, title = '', body = '' } = step;
    showProgress(index, steps.length, `${id}`);
    const result: StepResult = { id, index, ok: false, title, body, problems: [], warnings: [] };
    const report: StepReport = { result };
    try {
      if (loss) result.problems.push({ kind: 'page', message: `not checked, since ${loss}` });
      else await checkStep(step, report);
    } catch (thrown) {
      if (!(thrown instanceof PageLost)) throw thrown;
      loss = thrown.message;
      result.problems.push({ kind: 'page', message: loss });
    }
    result.ok = !result.problems.length;
    const { unfinished } = actor;
    const cause =
      unfinished !== result && result.problems.some(({ kind }) => kind !== 'covered') && unfinished;
    if (cause) result.warnings.push(`this may be because actions of step ${cause.id} were left out`);
    yield report;
  }
}
