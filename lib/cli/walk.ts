import type { Page } from 'playwright-core';
import { isAt, toAddress } from '../tour/address.js';
import { prepareSteps } from '../tour/tour.js';
import type { TourStep } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';
import type { Findings, Link, Parcel, Problem } from './agent/protocol.js';
import { type AppFlags, load, openApp } from './browser.js';
import { reasonOf } from './failure.js';
import type { LoadedTour } from './files.js';
import { showProgress } from './terminal.js';

/** After an action, the app gets this many ms to go to the next step's address by itself. */
const GRACE = 3000;

/** A page that reloads more often than this during one call is not going to settle. */
const MOST_RELOADS = 5;

export interface StepResult extends Findings {
  /** The step's id, or its index if it has none. */
  id: StepName;
  index: number;
  ok: boolean;
}

export interface Walk {
  page: Page;
  tour: LoadedTour;
  flags: AppFlags;
  takesScreenshots: boolean;
}

/** Calls into the page. If it loads another meanwhile, the call is made again there, unless `isOver` says not to. */
async function call<Result>(
  page: Page,
  ask: () => Promise<Result>,
  isOver = () => false,
): Promise<Result | undefined> {
  for (let reloads = 0; ; reloads++) {
    try {
      await page.waitForLoadState('domcontentloaded');
      return await ask();
    } catch (thrown) {
      if (reloads === MOST_RELOADS || !/context was destroyed|navigat/i.test(reasonOf(thrown))) throw thrown;
      if (isOver()) return;
    }
  }
}

async function goToPageOf(
  page: Page,
  step: TourStep,
  base: string,
  mayBeOnItsWay: boolean,
): Promise<Problem | undefined> {
  const address = step.url && toAddress(step.url, base);
  if (!address) return;
  const isThere = (url: URL = new URL(page.url())): boolean => isAt(address, url);
  // Running out of time only means that the app is not going there by itself.
  if (mayBeOnItsWay) await page.waitForURL(isThere, { timeout: GRACE, waitUntil: 'commit' }).catch(() => {});
  const message = isThere() ? undefined : await load(page, address.href);
  if (message || !isThere())
    return { kind: 'page', message: message ?? `${address.href} redirects to ${page.url()}` };
}

/** Takes a page through a tour, and gives each step's result as it is known. A failed step does not end it. */
export async function* walk({
  page,
  tour,
  flags,
  takesScreenshots,
}: Walk): AsyncIterable<{ result: StepResult; screenshot: Buffer | undefined }> {
  const steps = prepareSteps(tour.options);
  const parcel: Parcel = { json: tour.json, locale: flags.locale };
  let isCommitted = false;
  await page.exposeFunction('__footlightCommit', () => (isCommitted = true));
  await openApp(page, flags.url);
  const base = page.url();

  for (const [index, step] of steps.entries()) {
    const id = step.id ?? index;
    showProgress(index, steps.length, `${id}`);
    const wrongPage = await goToPageOf(page, step, base, !!steps[index - 1]?.actions?.length);
    const inspect = (): Promise<Findings> =>
      page.evaluate((args) => (window as unknown as Link).__footlightAgent.inspect(...args), [
        parcel,
        index,
      ] as const);
    const findings = (!wrongPage && (await call(page, inspect))) || {
      title: step.title ?? '',
      body: step.body ?? '',
      problems: wrongPage ? [wrongPage] : [],
      warnings: [],
    };
    const screenshot = takesScreenshots
      ? await call(page, () => page.screenshot({ caret: 'initial' }))
      : undefined;

    const isTargetGone = findings.problems.some(({ kind }) => kind === 'missing' || kind === 'hidden');
    for (const [at, action] of (wrongPage ? [] : (step.actions ?? [])).entries()) {
      // That failure is told already.
      if (isTargetGone && !action.target) continue;
      isCommitted = false;
      const act = (): Promise<string | undefined> =>
        page.evaluate((args) => (window as unknown as Link).__footlightAgent.act(...args), [
          parcel,
          index,
          at,
        ] as const);
      const reason = await call(page, act, () => isCommitted);
      if (!reason) continue;
      findings.problems.push({ kind: 'action', message: `action ${at} ("${action.do}") failed: ${reason}` });
      break;
    }
    yield { result: { id, index, ok: !findings.problems.length, ...findings }, screenshot };
  }
}

/** A step's problems in words, each with its suggestion. */
export const describeProblems = ({ problems }: Findings): string[] =>
  problems.map(({ message, suggestion }) =>
    suggestion ? `${message}; did you mean ${suggestion}?` : message,
  );
