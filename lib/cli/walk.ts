import type { Page } from 'playwright-core';
import { toAddress } from '../tour/address.js';
import { prepareSteps } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';
import type { Findings, LinkedWindow, Parcel, Setback } from './agent/protocol.js';
import { type AppFlags, openApp } from './browser.js';
import { call, PageLost } from './call.js';
import type { LoadedTour } from './files.js';
import { goToStep, redirection, type StepPage } from './step-page.js';
import { showProgress } from './terminal.js';

export interface StepResult extends Findings {
  /** The step's id, or its index if it has none. */
  id: StepName;
  index: number;
  ok: boolean;
}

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
}

const inspectIn = (page: Page, ...args: [Parcel, number]): Promise<Findings> =>
  page.evaluate((given) => (window as LinkedWindow).__footlightAgent.inspect(...given), args);

const actIn = (page: Page, ...args: [Parcel, number, number]): Promise<Setback | undefined> =>
  page.evaluate((given) => (window as LinkedWindow).__footlightAgent.act(...given), args);

/** Takes a page through a tour, and gives each step's result as it is known. A failed step does not end it. */
export async function* walk({
  page,
  tour,
  flags,
  takesScreenshots,
  isRecording,
}: Walk): AsyncIterable<StepReport> {
  const steps = prepareSteps(tour.options);
  const parcel: Parcel = { json: tour.json, locale: flags.locale, isRecording };
  let isCommitted = false;
  /** The first step that had actions left out. */
  let unfinished: StepResult | undefined;
  await page.exposeFunction('__footlightCommit', () => (isCommitted = true));
  await openApp(page, flags.url);
  const base = page.url();

  async function act({ actions = [] }: TourStep, result: StepResult): Promise<void> {
    const { index, problems, warnings } = result;
    const isTargetGone = problems.some(({ kind }) => kind === 'missing' || kind === 'hidden');
    for (const [at, action] of actions.entries()) {
      // That failure is told already.
      if (isTargetGone && !action.target) continue;
      isCommitted = false;
      const setback = await call(
        page,
        () => actIn(page, parcel, index, at),
        () => isCommitted,
      );
      if (!setback) continue;
      const name = `action ${at} ("${action.do}")`;
      if (setback.type === 'failed')
        problems.push({ kind: 'action', message: `${name} failed: ${setback.reason}` });
      else {
        warnings.push(`${name} and any after it were left out, since its target is covered`);
        unfinished ??= result;
      }
      return;
    }
  }

  /** Fills in a report, so that what is known survives the loss of the page. */
  async function checkStep(step: TourStep, report: StepReport): Promise<void> {
    const { result } = report;
    const { index } = result;
    const address = step.url ? toAddress(step.url, base) : undefined;
    const wanted: StepPage = { address, route: step.route };
    let wrongPage = await goToStep(page, wanted, step, !!steps[index - 1]?.actions?.length);
    if (!wrongPage) {
      Object.assign(result, await call(page, () => inspectIn(page, parcel, index)));
      // An app may turn a visitor away by script, after it has loaded.
      if (result.problems.length) wrongPage = redirection(wanted, page);
    }
    // A login that has run out would otherwise look like missing targets.
    const detour =
      !index && !address && result.problems.length && redirection({ address: new URL(flags.url) }, page);
    if (detour) result.warnings.push(detour);
    if (takesScreenshots) report.screenshot = await call(page, () => page.screenshot({ caret: 'initial' }));
    if (wrongPage) result.problems = [{ kind: 'page', message: wrongPage }];
    else await act(step, result);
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
    const cause =
      unfinished !== result && result.problems.some(({ kind }) => kind !== 'covered') && unfinished;
    if (cause) result.warnings.push(`this may be because actions of step ${cause.id} were left out`);
    yield report;
  }
}

/** A step's problems in words, each with its suggestion. */
export const describeProblems = ({ problems }: Findings): string[] =>
  problems.map(({ message, suggestion }) =>
    suggestion ? `${message}; did you mean ${suggestion}?` : message,
  );
