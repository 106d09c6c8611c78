import type { ViewportSize } from 'playwright-core';
import { type AppFlags, DEFAULT_VIEWPORT, newPage, withBrowser } from './browser.js';
import { DOES_NOT_FIT, FITS } from './failure.js';
import { type LoadedTour, loadTour } from './files.js';
import { checkReport, type Run, writeReport } from './report.js';
import { counted, oneLine, print, warn } from './terminal.js';
import { describeProblems, type StepResult, walk } from './walk.js';

export interface CheckFlags extends AppFlags {
  viewport?: ViewportSize[];
  report?: string;
  json?: boolean;
}

const lineFor = (result: StepResult): string =>
  oneLine(
    `  ${result.ok ? 'ok  ' : 'FAIL'}  ${result.id}  ${result.ok ? result.title : describeProblems(result).join('. ')}`,
  ).trimEnd();

export async function check(paths: string[], flags: CheckFlags, signal: AbortSignal): Promise<number> {
  const tours: LoadedTour[] = [];
  for (const path of paths) tours.push(await loadTour(path, flags.locale));
  const sizes = flags.viewport ?? [DEFAULT_VIEWPORT];
  const stepCounts = tours.flatMap(({ options }) => sizes.map(() => options.steps.length));
  if (flags.report) await checkReport(flags.report, stepCounts);
  const runs: Run[] = [];

  await withBrowser(true, signal, async (browser) => {
    for (const tour of tours) {
      for (const size of sizes) {
        const page = await newPage(browser, tour, flags, size);
        const run: Run = {
          file: tour.path,
          viewport: `${size.width}x${size.height}`,
          steps: [],
          screenshots: [],
        };
        runs.push(run);
        for await (const { result, screenshot } of walk({
          page,
          tour,
          flags,
          takesScreenshots: !!flags.report,
          isRecording: false,
        })) {
          if (!flags.json && !run.steps.length) print(oneLine(`${run.file} at ${run.viewport}`));
          run.steps.push(result);
          run.screenshots.push(screenshot);
          if (!flags.json) print(lineFor(result));
          for (const warning of result.warnings) warn(oneLine(`  warning: step ${result.id}: ${warning}`));
        }
        await page.context().close();
      }
    }
  });

  const results = runs.flatMap(({ steps }) => steps);
  const failed = results.filter(({ ok }) => !ok).length;
  const passed = results.length - failed;
  const warnings = results.flatMap((result) => result.warnings).length;
  const summary = `${counted(passed, 'step')} passed, ${failed} failed${warnings ? `, ${counted(warnings, 'warning')}` : ''}`;
  if (flags.report) warn(`Report: ${await writeReport(flags.report, runs, summary, signal)}`);
  const listed = runs.map(({ file, viewport, steps }) => ({ file, viewport, steps }));
  print(
    flags.json
      ? JSON.stringify({ version: 1, ok: !failed, passed, failed, warnings, runs: listed }, null, 2)
      : summary,
  );
  return failed ? DOES_NOT_FIT : FITS;
}
