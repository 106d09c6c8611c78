import type { Page } from 'playwright-core';
import { isAt, toAddress } from '../tour/address.js';
import { prepareSteps } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';
import type { Findings, LinkedWindow, Parcel, Problem } from './agent/protocol.js';
import { type AppFlags, load, openApp } from './browser.js';
import { call, PageLost } from './call.js';
import type { LoadedTour } from './files.js';
import { showProgress } from './terminal.js';

/** After an action, the app gets this many ms to go to the next step's address by itself. */
const GRACE = 3000;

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
}

const redirection = (from: URL | undefined, page: Page): string | undefined =>
  from && !isAt(from, new URL(page.url())) ? `${from.href} redirects to ${page.url()}` : undefined;

/** Gets the page to an address, and returns why not if it could not. */
async function goTo(page: Page, address: URL, mayBeOnItsWay: boolean): Promise<string | undefined> {
  const isThere = (url: URL): boolean => isAt(address, url);
  // Running out of time only means that the app is not going there by itself.
  if (mayBeOnItsWay) await page.waitForURL(isThere, { timeout: GRACE, waitUntil: 'commit' }).catch(() => {});
  if (!isThere(new URL(page.url()))) return (await load(page, address.href)) ?? redirection(address, page);
}

/** Takes a page through a tour, and gives each step's result as it is known. A failed step does not end it. */
export async function* walk({ page, tour, flags, takesScreenshots }: Walk): AsyncIterable<StepReport> {
  const steps = prepareSteps(tour.options);
  const parcel: Parcel = { json: tour.json, locale: flags.locale };
  let isCommitted = false;
  await page.exposeFunction('__footlightCommit', () => (isCommitted = true));
  await openApp(page, flags.url);
  const base = page.url();

  async function act({ actions = [] }: TourStep, index: number, problems: Problem[]): Promise<void> {
    const isTargetGone = problems.some(({ kind }) => kind === 'missing' || kind === 'hidden');
    for (const [at, action] of actions.entries()) {
      // That failure is told already.
      if (isTargetGone && !action.target) continue;
      isCommitted = false;
      const perform = (): Promise<string | undefined> =>
        page.evaluate((args) => (window as LinkedWindow).__footlightAgent.act(...args), [
          parcel,
          index,
          at,
        ] as const);
      const reason = await call(page, perform, () => isCommitted);
      if (reason)
        return void problems.push({
          kind: 'action',
          message: `action ${at} ("${action.do}") failed: ${reason}`,
        });
    }
  }

  /** Fills in a report, so that what is known survives the loss of the page. */
  async function checkStep(step: TourStep, report: StepReport): Promise<void> {
    const { result } = report;
    const { index } = result;
    const address = step.url ? toAddress(step.url, base) : undefined;
    let wrongPage = address && (await goTo(page, address, !!steps[index - 1]?.actions?.length));
    if (!wrongPage) {
      const inspect = (): Promise<Findings> =>
        page.evaluate((args) => (window as LinkedWindow).__footlightAgent.inspect(...args), [
          parcel,
          index,
        ] as const);
      Object.assign(result, await call(page, inspect));
      // An app may turn a visitor away by script, after it has loaded.
      if (result.problems.length) wrongPage = redirection(address, page);
    }
    // A login that has run out would otherwise look like missing targets.
    const detour = !index && !address && result.problems.length && redirection(new URL(flags.url), page);
    if (detour) result.warnings.push(detour);
    if (takesScreenshots) report.screenshot = await call(page, () => page.screenshot({ caret: 'initial' }));
    if (wrongPage) result.problems = [{ kind: 'page', message: wrongPage }];
    else await act(step, index, result.problems);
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
    yield report;
  }
}

/** A step's problems in words, each with its suggestion. */
export const describeProblems = ({ problems }: Findings): string[] =>
  problems.map(({ message, suggestion }) =>
    suggestion ? `${message}; did you mean ${suggestion}?` : message,
  );
