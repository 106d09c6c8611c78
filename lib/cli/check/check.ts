import type { Browser, ViewportSize } from 'playwright-core';
import { describeFault, type TourFault, TourFileError } from '../../format/error.js';
import { type AppFlags, DEFAULT_VIEWPORT, newPage, withBrowser } from '../browser/browser.js';
import { DOES_NOT_FIT, FITS } from '../failure.js';
import type { LoadedTour } from '../files.js';
import { oneLine, warn } from '../terminal.js';
import { printRepairs, printStep, printSummary, summaryOf } from './check-output.js';
import { type CheckedTour, NOTHING, type StepResult } from './findings.js';
import { type Job, readJobs } from './jobs.js';
import { fullName } from './repair/acceptances.js';
import type { RememberedTour, RepairFlags } from './repair/remembered-tour.js';
import { TargetReview } from './repair/target-review.js';
import { checkReport, writeReport } from './report.js';
import { walk } from './walk.js';

export interface CheckFlags extends AppFlags, RepairFlags {
  viewport?: ViewportSize[];
  report?: string;
  json?: boolean;
}

interface Orders extends Job {
  tour: LoadedTour;
  flags: CheckFlags;
}

const sizesOf = ({ viewport = [DEFAULT_VIEWPORT] }: CheckFlags): ViewportSize[] => viewport;

const headingOf = ({ path, tour }: Job): string => (tour?.part ? `${path} (${tour.part.name})` : path);

const emptyRun = (job: Job, { width, height }: ViewportSize): CheckedTour => ({
  file: job.path,
  name: job.name,
  heading: headingOf(job),
  viewport: `${width}x${height}`,
  steps: [],
  selectorsOf: (mention) => job.remembered?.overrides.keptOf(mention) ?? mention.selectors,
});

/** Takes a tour through the app at one size. With `--fix` nothing is printed yet, since the repairs come first. */
async function checkAtSize(
  browser: Browser,
  orders: Orders,
  size: ViewportSize,
): Promise<{ checked: CheckedTour; review: TargetReview | undefined }> {
  const { tour, route, remembered, flags } = orders;
  const page = await newPage(browser, tour, flags, size);
  const checked = emptyRun(orders, size);
  const takesScreenshots = !!flags.report;
  const review =
    remembered &&
    new TargetReview(page, remembered, {
      where: { viewport: checked.viewport, locale: flags.locale },
      remembers: !!flags.remember,
      fixes: !!flags.fix,
      takesPictures: takesScreenshots,
    });
  for await (const result of walk({
    page,
    tour,
    route,
    flags,
    takesScreenshots,
    isRecording: false,
    review,
  })) {
    checked.steps.push(result);
    if (!flags.fix) printStep(checked, result, flags);
  }
  await page.context().close();
  return { checked, review };
}

const passes = ({ steps }: CheckedTour): boolean => steps.every(({ ok }) => ok);

async function finishFix({ name, remembered, flags }: Orders, runs: CheckedTour[]): Promise<void> {
  if (remembered && runs.some(({ steps }) => steps.some(({ repairs }) => repairs.length))) {
    await remembered.saveTour();
    await remembered.saveTargets();
    printRepairs(runs, flags);
  }
  for (const checked of runs) for (const result of checked.steps) printStep(checked, result, flags);
  for (const { step, candidate } of remembered?.acceptances.unused ?? [])
    warn(
      oneLine(
        `warning: --accept ${fullName(name, step)}=${candidate} did nothing, since no such candidate was in doubt.`,
      ),
    );
}

async function remember(remembered: RememberedTour, reviews: TargetReview[]): Promise<void> {
  for (const { orders, seen } of reviews) remembered.targets.replace(orders.where, seen);
  const hasChanged = await remembered.saveTargets();
  warn(oneLine(`Remembered: ${remembered.targetsPath}${hasChanged ? '' : ' (no change)'}`));
}

/** One pass at each size, and then whatever there is to write. */
async function checkFile(browser: Browser, job: Orders): Promise<CheckedTour[]> {
  const { remembered, flags } = job;
  const runs: CheckedTour[] = [];
  const reviews: TargetReview[] = [];
  for (const size of sizesOf(flags)) {
    const { checked, review } = await checkAtSize(browser, job, size);
    runs.push(checked);
    if (review) reviews.push(review);
  }
  if (flags.fix) await finishFix(job, runs);
  if (!flags.remember || !remembered) return runs;
  if (runs.every(passes)) await remember(remembered, reviews);
  else warn(oneLine(`Nothing was remembered of ${headingOf(job)}, since a step failed.`));
  return runs;
}

/** A file's faults count as one failed step, where the rest of an onboarding file can still be checked. */
function failFile(job: Job, faults: readonly TourFault[], flags: CheckFlags): CheckedTour {
  const problems = faults.map((fault) => ({ kind: 'file' as const, reason: describeFault(fault) }));
  const result: StepResult = {
    ...NOTHING,
    id: job.name ?? 0,
    index: 0,
    ok: false,
    title: '',
    body: '',
    screenshot: undefined,
    problems,
  };
  const checked = { ...emptyRun(job, sizesOf(flags)[0] as ViewportSize), steps: [result] };
  printStep(checked, result, flags);
  return checked;
}

async function checkJob(browser: Browser, job: Job, flags: CheckFlags): Promise<CheckedTour[]> {
  const { tour, name, faults = [] } = job;
  if (!tour) return [failFile(job, faults, flags)];
  try {
    return await checkFile(browser, { ...job, tour, flags });
  } catch (thrown) {
    // Some faults are found only by the browser.
    const { cause } = thrown as Error;
    if (name === undefined || tour.part || !(cause instanceof TourFileError)) throw thrown;
    return [failFile(job, cause.faults, flags)];
  }
}

export async function check(paths: string[], flags: CheckFlags, signal: AbortSignal): Promise<number> {
  const jobs = await readJobs(paths, flags);
  const stepCounts = jobs.flatMap(({ tour }) =>
    tour ? sizesOf(flags).map(() => tour.options.steps.length) : 0,
  );
  if (flags.report) await checkReport(flags.report, stepCounts);
  const runs: CheckedTour[] = [];

  await withBrowser(true, signal, async (browser) => {
    for (const job of jobs) runs.push(...(await checkJob(browser, job, flags)));
  });

  if (flags.report) warn(`Report: ${await writeReport(flags.report, runs, summaryOf(runs), signal)}`);
  printSummary(runs, flags);
  return runs.every(passes) ? FITS : DOES_NOT_FIT;
}
