import type { Browser, ViewportSize } from 'playwright-core';
import { type AppFlags, DEFAULT_VIEWPORT, newPage, withBrowser } from './browser.js';
import { printRepairs, printStep, printSummary, summaryOf } from './check-output.js';
import { DOES_NOT_FIT, Failure, FITS } from './failure.js';
import { type LoadedTour, loadTour } from './files.js';
import { RememberedTour, type RepairFlags } from './repair/remembered-tour.js';
import { type ReviewOrders, TargetReview } from './repair/target-review.js';
import { isTargetsFile } from './repair/targets-file.js';
import { checkReport, type Run, writeReport } from './report.js';
import { oneLine, warn } from './terminal.js';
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

interface ReviewedRun extends Run {
  review: TargetReview | undefined;
}

/** Takes a tour through the app at each size. A pass that repairs prints nothing, as it may not be the last. */
async function runAtEachSize(
  browser: Browser,
  job: Job,
  fixing: ReviewOrders['fixing'],
): Promise<ReviewedRun[]> {
  const { tour, remembered, flags } = job;
  const runs: ReviewedRun[] = [];
  for (const size of flags.viewport ?? [DEFAULT_VIEWPORT]) {
    const page = await newPage(browser, tour, flags, size);
    const viewport = `${size.width}x${size.height}`;
    const takesScreenshots = !!flags.report;
    const setting = { viewport, locale: flags.locale };
    const review =
      remembered &&
      new TargetReview(page, remembered, {
        setting,
        remembers: !!flags.remember,
        fixing,
        takesPictures: takesScreenshots,
      });
    const repairPictures = review?.pictures ?? new Map();
    const run: ReviewedRun = {
      file: tour.path,
      viewport,
      steps: [],
      screenshots: [],
      repairPictures,
      review,
    };
    runs.push(run);
    for await (const { result, screenshot } of walk({
      page,
      tour,
      flags,
      takesScreenshots,
      isRecording: false,
      review,
    })) {
      run.steps.push(result);
      run.screenshots.push(screenshot);
      if (fixing !== 'rewrite') printStep(run, result, flags);
    }
    await page.context().close();
  }
  return runs;
}

/** Repairs what it can, and then checks the file as it has been written, in a new profile. */
async function fixAndCheck(browser: Browser, job: Job, remembered: RememberedTour): Promise<ReviewedRun[]> {
  const { tour, flags } = job;
  const repairing = await runAtEachSize(browser, job, 'rewrite');
  if (!remembered.isChanged) {
    for (const run of repairing) for (const result of run.steps) printStep(run, result, flags);
    return repairing;
  }
  await remembered.saveTour();
  await remembered.saveTargets();
  printRepairs(repairing, flags);
  const runs = await runAtEachSize(
    browser,
    { ...job, tour: await loadTour(tour.path, flags.locale) },
    'refuse',
  );
  return runs.map((run, number) => {
    const { steps, repairPictures } = repairing[number] as Run;
    return {
      ...run,
      repairPictures,
      steps: run.steps.map((result, at) => ({ ...result, repairs: steps[at]?.repairs })),
    };
  });
}

async function remember(
  { tour, flags }: Job,
  remembered: RememberedTour,
  runs: ReviewedRun[],
): Promise<void> {
  if (runs.some(({ steps }) => steps.some(({ ok }) => !ok)))
    return warn(oneLine(`Nothing was remembered of ${tour.path}, since a step failed.`));
  for (const { viewport, review } of runs)
    if (review) remembered.memories.replace({ viewport, locale: flags.locale }, review.seen);
  const hasChanged = await remembered.saveTargets();
  warn(oneLine(`Remembered: ${remembered.targetsPath}${hasChanged ? '' : ' (no change)'}`));
}

async function readJobs(paths: string[], flags: CheckFlags): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const path of paths) {
    // `tours/*.json` takes in the targets files too.
    if (await isTargetsFile(path)) continue;
    const tour = await loadTour(path, flags.locale);
    jobs.push({ tour, remembered: await RememberedTour.open(tour, flags), flags });
  }
  if (!jobs.length) throw new Failure(`${paths[0]}: it is a targets file. Name the tour file beside it.`);
  return jobs;
}

export async function check(paths: string[], flags: CheckFlags, signal: AbortSignal): Promise<number> {
  const jobs = await readJobs(paths, flags);
  const sizes = flags.viewport ?? [DEFAULT_VIEWPORT];
  const stepCounts = jobs.flatMap(({ tour }) => sizes.map(() => tour.options.steps.length));
  if (flags.report) await checkReport(flags.report, stepCounts);
  const runs: Run[] = [];

  await withBrowser(true, signal, async (browser) => {
    for (const job of jobs) {
      const { remembered } = job;
      const own = await (flags.fix && remembered
        ? fixAndCheck(browser, job, remembered)
        : runAtEachSize(browser, job, undefined));
      if (flags.remember && remembered) await remember(job, remembered, own);
      runs.push(...own);
    }
  });

  if (flags.report) warn(`Report: ${await writeReport(flags.report, runs, summaryOf(runs), signal)}`);
  printSummary(runs, flags);
  return runs.every(({ steps }) => steps.every(({ ok }) => ok)) ? FITS : DOES_NOT_FIT;
}
