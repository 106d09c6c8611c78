import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Page, ViewportSize } from 'playwright-core';
import { clearAbandonedPartialFiles, newPartialFileIn } from '../output/partial-files.js';
import { warn } from '../terminal.js';
import { startFfmpeg } from './ffmpeg.js';
import { type Shot, ZOOM_DENSITY, zoomFilter } from './zoom.js';

/** Video codecs need even sizes. */
const EVEN = 'scale=trunc(iw/2)*2:trunc(ih/2)*2:out_range=tv,format=yuv420p';

/** How a video is kept until it is zoomed: quickly, with next to no loss, and by a codec that every ffmpeg has. */
const UNZOOMED = ['-c:v', 'mpeg4', '-qmin', '1', '-q:v', '1', '-g', '300'];

/** A GIF is first filmed without loss. In one pass, ffmpeg would hold every frame in memory until it had a palette. */
const gifPasses = (master: string, palette: string, path: string): string[][] => [
  ['-i', master, '-vf', 'palettegen', '-update', '1', palette],
  ['-i', master, '-i', palette, '-lavfi', 'paletteuse=dither=none:diff_mode=rectangle', '-f', 'gif', path],
];

/** For each ending: its frame rate, how the browser sends frames, and how ffmpeg encodes them. */
export const FORMATS = {
  mp4: {
    fps: 30,
    frames: 'jpeg',
    filter: EVEN,
    args: ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '20', '-movflags', '+faststart'],
  },
  webm: {
    fps: 30,
    frames: 'jpeg',
    filter: EVEN,
    args: ['-c:v', 'libvpx-vp9', '-deadline', 'realtime', '-cpu-used', '8', '-crf', '30', '-b:v', '0'],
  },
  // JPEG's noise would make every pixel of a GIF differ from the frame before.
  gif: { fps: 10, frames: 'png', filter: 'format=rgb24', args: ['-c:v', 'qtrle', '-g', '1000'] },
} as const;

export type Format = keyof typeof FORMATS;

export interface Camera {
  /** Milliseconds of video so far. */
  time(): number;
  /** Ends the video, and resolves to its length once the file is whole. A zoom follows the shots. */
  finish(shots: Shot[]): Promise<number>;
  /** Ends ffmpeg, if it still runs, and removes its working files. */
  abandon(): Promise<void>;
}

/** A GIF times its frames in hundredths of a second, and players hold a frame of one hundredth for ten. */
const FASTEST_GIF = 50;

function rateFor(format: Format, wanted: number = FORMATS[format].fps): number {
  if (format !== 'gif' || wanted <= FASTEST_GIF) return wanted;
  warn(`warning: a GIF plays at most ${FASTEST_GIF} frames a second, so it is recorded at that rate.`);
  return FASTEST_GIF;
}

async function makeScratchFolder(): Promise<string> {
  await clearAbandonedPartialFiles(tmpdir());
  const folder = await newPartialFileIn(tmpdir());
  await mkdir(folder, { mode: 0o700 });
  return folder;
}

/** Films a page into a file. The browser sends a frame only on a change, so each is repeated until the next. */
export async function film(
  page: Page,
  path: string,
  format: Format,
  { fps: wantedFps, zoom }: { fps?: number; zoom?: boolean },
): Promise<Camera> {
  const fps = rateFor(format, wantedFps);
  const { frames, filter, args } = FORMATS[format];
  const screen = page.viewportSize() as ViewportSize;
  let frame = await page.screenshot({ type: frames, caret: 'initial' });
  const input = [
    '-f',
    'image2pipe',
    '-framerate',
    `${fps}`,
    '-c:v',
    frames === 'png' ? 'png' : 'mjpeg',
    '-i',
    '-',
  ];
  // An absolute path cannot be taken for a flag or a protocol.
  const output = resolve(path);
  const isGif = format === 'gif';
  const scratch = isGif || zoom ? await makeScratchFolder() : '';
  const [unzoomed, master] = [join(scratch, 'unzoomed.mov'), join(scratch, 'master.mov')];
  const encoding = [...args, ...(isGif ? [master] : ['-f', format, output])];
  const laterPasses = isGif ? gifPasses(master, join(scratch, 'palette.png'), output) : [];
  // The first frame is a screenshot, which is not as dense as the rest.
  const dense = `scale=${screen.width * ZOOM_DENSITY}:${screen.height * ZOOM_DENSITY}`;
  let ffmpeg = startFfmpeg(
    zoom
      ? [...input, '-vf', `${dense},${filter}`, ...(isGif ? args : UNZOOMED), unzoomed]
      : [...input, '-vf', filter, ...encoding],
  );

  const start = performance.now();
  const time = (): number => performance.now() - start;
  let written = 0;
  let isOver = false;
  function catchUp(): void {
    for (const due = (time() * fps) / 1000; written < due && !isOver; written++) ffmpeg.input.write(frame);
  }
  const pump = setInterval(catchUp, 1000 / fps);
  const stop = (): void => {
    isOver = true;
    clearInterval(pump);
  };

  const camera: Camera = {
    time,
    async finish(shots) {
      catchUp();
      stop();
      const length = (written * 1000) / fps;
      if (zoom)
        laterPasses.unshift([
          '-i',
          unzoomed,
          '-vf',
          `${zoomFilter(shots, length, screen, fps)},${filter}`,
          ...encoding,
        ]);
      await ffmpeg.finish();
      for (let pass = laterPasses.shift(); pass; pass = laterPasses.shift()) {
        ffmpeg = startFfmpeg(pass);
        await ffmpeg.finish();
      }
      return length;
    },
    async abandon() {
      stop();
      laterPasses.length = 0;
      await ffmpeg.kill();
      if (scratch) await rm(scratch, { recursive: true, force: true });
    },
  };
  try {
    const devtools = await page.context().newCDPSession(page);
    devtools.on('Page.screencastFrame', ({ data, sessionId }) => {
      catchUp();
      frame = Buffer.from(data, 'base64');
      // It fails only when the page has closed.
      devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await devtools.send('Page.startScreencast', { format: frames, quality: 92 });
  } catch (thrown) {
    await camera.abandon();
    throw thrown;
  }
  return camera;
}
