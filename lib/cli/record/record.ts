import { existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Page } from 'playwright-core';
import { withoutSecrets } from '../../shared/address-secrets.js';
import { DEFAULT_VIEWPORT, newPage, openApp, originsOf, withBrowser } from '../browser/browser.js';
import { unlessFrozen } from '../browser/call.js';
import { DOES_NOT_FIT, Failure, FITS } from '../failure.js';
import { type LoadedTour, loadTour } from '../files.js';
import { checkDestination, isStandardOutput } from '../output/destination.js';
import { writeWhole } from '../output/write-whole.js';
import { print, showProgress } from '../terminal.js';
import { type Caption, checkCaptions, toWebVtt } from './captions.js';
import { makeClickThrough } from './click-through.js';
import { withConcealment } from './conceal.js';
import { needFfmpeg } from './ffmpeg.js';
import type { RecordFlags } from './flags.js';
import { checkHowTo, writeHowTo } from './how-to.js';
import { Secrets } from './secrets.js';
import { startShow } from './show.js';
import { type Camera, FORMATS, type Format, film } from './video.js';
import { type Shot, ZOOM_DENSITY } from './zoom.js';

/** A page that the demo has no step on gets this many ms to send the browser onward. */
const REDIRECT_PATIENCE = 5000;

/** The format that `out` asks for; none for a folder. */
function formatOf(out: string): Format | 'html' | undefined {
  if (/[\\/]$/.test(out) || (existsSync(out) && statSync(out).isDirectory())) return;
  const ending = extname(out).slice(1).toLowerCase();
  if (/^html?$/.test(ending)) return 'html';
  if (ending && !Object.hasOwn(FORMATS, ending)) {
    throw new Failure(
      `--out cannot make a .${ending} file. Name an .html, .mp4, .webm or .gif file, or a folder.`,
    );
  }
  return (ending || undefined) as Format | undefined;
}

/** Plays the demo to its end, and returns when each step showed and what it showed. */
async function playThrough(
  page: Page,
  json: string,
  flags: RecordFlags,
  camera: Camera,
): Promise<(Caption & Shot)[]> {
  const steps: (Caption & Shot)[] = [];
  const secrets = new Secrets();
  await page.exposeFunction('__footlightSecret', secrets.add);
  const redacted = (step: Caption & Shot) => ({
    ...step,
    title: secrets.redactLabel(step.title),
    body: secrets.redactLabel(step.body),
  });
  let lastPosition = -1;
  let isOnLastStep = false;
  let timer: NodeJS.Timeout | undefined;
  return new Promise<(Caption & Shot)[]>((resolve, reject) => {
    const fail = (message: string): void => reject(new Failure(message, DOES_NOT_FIT));
    page.on('close', () => fail('The page closed before the demo ended.'));
    page.on('crash', () => fail('The page crashed.'));
    const orders = {
      json,
      locale: flags.locale,
      speed: flags.speed,
      isRecording: true,
      zooms: flags.zoom,
      origins: originsOf(flags),
    };
    startShow(page, orders, (news) => {
      clearTimeout(timer);
      if (news.type === 'sight') steps.at(-1)?.sights.push({ ...news, time: camera.time() });
      else if (news.type === 'show') {
        const { title, body, position, count } = news;
        // After a page load, a step shows a second time.
        if (position !== lastPosition) steps.push({ start: camera.time(), title, body, sights: [] });
        lastPosition = position;
        isOnLastStep = position === count - 1;
        showProgress(position + 1, count, title);
      } else if (news.type === 'trouble') fail(news.message);
      else if (news.type === 'end' || isOnLastStep) resolve(steps.map(redacted));
      else
        timer = setTimeout(
          () => fail(`The demo has no step on ${withoutSecrets(page.url())}.`),
          REDIRECT_PATIENCE,
        );
    }).catch(reject);
  }).finally(() => clearTimeout(timer));
}

const withPage = (
  tour: LoadedTour,
  flags: RecordFlags,
  signal: AbortSignal,
  use: (page: Page) => Promise<void>,
): Promise<void> =>
  withBrowser(
    true,
    signal,
    async (browser) => {
      const page = await newPage(browser, tour, flags, flags.viewport ?? DEFAULT_VIEWPORT);
      await withConcealment(page, flags, () => use(page));
    },
    flags.zoom ? ZOOM_DENSITY : 1,
  );

async function recordVideo(
  tour: LoadedTour,
  format: Format,
  flags: RecordFlags,
  signal: AbortSignal,
): Promise<void> {
  const { out } = flags;
  const captionsPath = `${out.slice(0, -format.length)}vtt`;
  needFfmpeg();
  for (const path of [out, captionsPath]) await checkDestination(path, [tour.path, flags.storageState]);
  await checkCaptions(captionsPath);

  await withPage(tour, flags, signal, async (page) => {
    let webVtt = '';
    async function fillVideo(partial: string): Promise<void> {
      const camera = await film(page, partial, format, flags);
      signal.addEventListener('abort', camera.abandon);
      try {
        const steps = await unlessFrozen(page, playThrough(page, tour.json, flags, camera));
        webVtt = toWebVtt(steps, await camera.finish(steps));
      } finally {
        await camera.abandon();
      }
    }
    async function fillCaptions(partial: string): Promise<void> {
      // They may have been edited during the run.
      await checkCaptions(captionsPath);
      await writeFile(partial, webVtt);
    }
    await openApp(page, flags.url);
    await writeWhole(
      [
        { path: out, contents: fillVideo },
        { path: captionsPath, contents: fillCaptions },
      ],
      signal,
    );
    if (!(await isStandardOutput(out))) print(`${out}\n${captionsPath}`);
  });
}

async function recordClickThrough(tour: LoadedTour, flags: RecordFlags, signal: AbortSignal): Promise<void> {
  const { out } = flags;
  const forVideo = (['zoom', 'fps'] as const).find((name) => flags[name]);
  if (forVideo)
    throw new Failure(`--${forVideo} is for a video, and ${out} is a click-through demo. Leave it out.`);
  await checkDestination(out, [tour.path, flags.storageState]);
  await withPage(tour, flags, signal, async (page) => {
    await writeWhole([{ path: out, contents: await makeClickThrough(page, tour, flags) }], signal);
    if (!(await isStandardOutput(out))) print(out);
  });
}

export async function record(path: string, flags: RecordFlags, signal: AbortSignal): Promise<number> {
  const tour = await loadTour(path, flags.locale);
  const format = formatOf(flags.out);
  if (format === 'html') await recordClickThrough(tour, flags, signal);
  else if (format) await recordVideo(tour, format, flags, signal);
  else {
    if (flags.zoom) throw new Failure(`--zoom is for a video, and ${flags.out} is a folder. Leave it out.`);
    await checkHowTo(flags.out, tour);
    await withPage(tour, flags, signal, async (page) =>
      print(await writeHowTo(flags.out, { page, tour, flags }, signal)),
    );
  }
  return FITS;
}
