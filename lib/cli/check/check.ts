import type { Browser, ViewportSize } from 'playwright-core';
import { type AppFlags, DEFAULT_VIEWPORT, newPage, withBrowser } from '../browser/browser.js';
import { DOES_NOT_FIT, Failure, FITS } from '../failure.js';
import { type LoadedTour, loadTour } from '../files.js';
import { oneLine, warn } from '../terminal.js';
import { printRepairs, printStep, printSummary, summaryOf } from './check-output.js';
import type { CheckedTour } from './findings.js';
import { RememberedTour, type RepairFlags } from './repair/remembered-tour.js';
import { TargetReview } from './repair/target-review.js';
import { isTargetsFile } from './repair/targets-file.js';
import { checkReport, writeReport } from './report.js';
import { walk } from './walk.js';

export interface CheckFlags extends AppFlags, RepairFlags {
  viewport?: ViewportSize[];
  report?: string;
  json?: boolean;
}

interface Job {
  tour: LoadedTour;
  remembered: RememberedTour | undefined;
  flags: CheckFlags;
}

/** Takes a tour through the app at one size. With `--fix` nothing is printed yet, since the repairs come first. */
async function checkAtSize(
  browser: Browser,
  { tour, remembered, flags }: Job,
  size: ViewportSize,
): Promise<{ checked: CheckedTour; review: TargetReview | undefined }> {
  const page = await newPage(browser, tour, flags, size);
  const viewport = `${size.width}x${size.height}`;
  const takesScreenshots = !!flags.report;
  const review =
    remembered &&
    new TargetReview(page, remembered, {
      where: { viewport, locale: flags.locale },
      remembers: !!flags.remember,
      fixes: !!flags.fix,
      takesPictures: takesScreenshots,
    });
  const checked: CheckedTour = {
    file: tour.path,
    viewport,
    steps: [],
    selectorsOf: (mention) => remembered?.overrides.keptOf(mention) ?? mention.selectors,
  };
  for await (const result of walk({ page, tour, flags, takesScreenshots, isRecording: false, review })) {
    checked.steps.push(result);
    if (!flags.fix) printStep(checked, result, flags);
  }
  await page.context().close();
  return { checked, review };
}

const passes = ({ steps }: CheckedTour): boolean => steps.every(({ ok }) => ok);

async function finishFix({ remembered, flags }: Job, runs: CheckedTour[]): Promise<void> {
  if (remembered && runs.some(({ steps }) => steps.some(({ repairs }) => repairs.length))) {
    await remembered.saveTour();
    await remembered.saveTargets();
    printRepairs(runs, flags);
  }
  for (const checked of runs) for (const result of checked.steps) printStep(checked, result, flags);
  for (const { step, candidate } of remembered?.acceptances.unused ?? [])
    warn(
      oneLine(`warning: --accept ${step}=${candidate} did nothing, since no such candidate was in doubt.`),
    );
}

async function remember(remembered: RememberedTour, reviews: TargetReview[]): Promise<void> {
  for (const { orders, seen } of reviews) remembered.targets.replace(orders.where, seen);
  const hasChanged = await remembered.saveTargets();
  warn(oneLine(`Remembered: ${remembered.targetsPath}${hasChanged ? '' : ' (no change)'}`));
}

/** One pass at each size, and then whatever there is to write. */
async function checkFile(browser: Browser, job: Job): Promise<CheckedTour[]> {
  const { tour, remembered, flags } = job;
  const runs: CheckedTour[] = [];
  const reviews: TargetReview[] = [];
  for (const size of flags.viewport ?? [DEFAULT_VIEWPORT]) {
    const { checked, review } = await checkAtSize(browser, job, size);
    runs.push(checked);
    if (review) reviews.push(review);
  }
  if (flags.fix) await finishFix(job, runs);
  if (!flags.remember || !remembered) return runs;
  if (runs.every(passes)) await remember(remembered, reviews);
  else warn(oneLine(`Nothing was remembered of ${tour.path}, since a step failed.`));
  return runs;
}

async function readJobs(paths: string[], flags: CheckFlags): Promise<Job[]> {
  const tourPaths: string[] = [];
  // `tours/*.json` takes in the targets files too.
  for (const path of paths) if (!(await isTargetsFile(path))) tourPaths.push(path);
  if (!tourPaths.length)
    throw new Failure(`${paths[0]}: it is a targets file. Name the tour file beside it.`);
  if (flags.accept && !flags.fix) throw new Failure('--accept rewrites the tour file, so it needs --fix.');
  if (flags.accept && tourPaths.length > 1)
    throw new Failure('--accept names a step of one tour. Give only that file.');
  const jobs: Job[] = [];
  for (const path of tourPaths) {
    const tour = await loadTour(path, flags.locale);
    jobs.push({ tour, remembered: await RememberedTour.open(tour, flags), flags });
  }
  return jobs;
}

export async function check(paths: string[], flags: CheckFlags, signal: AbortSignal): Promise<number> {
  const jobs = await readJobs(paths, flags);
  const sizes = flags.viewport ?? [DEFAULT_VIEWPORT];
  const stepCounts = jobs.flatMap(({ tour }) => sizes.map(() => tour.options.steps.length));
  if (flags.report) await checkReport(flags.report, stepCounts);
  const runs: CheckedTour[] = [];

  await withBrowser(true, signal, async (browser) => {
    for (const job of jobs) runs.push(...(await checkFile(browser, job)));
  });

  if (flags.report) warn(`Report: ${await writeReport(flags.report, runs, summaryOf(runs), signal)}`);
  printSummary(runs, flags);
  return runs.every(passes) ? FITS : DOES_NOT_FIT;
}
