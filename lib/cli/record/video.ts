import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { clearAbandonedPartialFiles, newPartialFileIn } from '../output/partial-files.js';
import { warn } from '../terminal.js';
import { startFfmpeg } from './ffmpeg.js';

/** Video codecs need even sizes. */
const EVEN = ['-vf', 'scale=trunc(iw/2)*2:trunc(ih/2)*2:out_range=tv', '-pix_fmt', 'yuv420p'];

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
    args: [...EVEN, '-c:v', 'libx264', '-preset', 'veryfast', '-crf', '20', '-movflags', '+faststart'],
  },
  webm: {
    fps: 30,
    frames: 'jpeg',
    args: [
      ...EVEN,
      '-c:v',
      'libvpx-vp9',
      '-deadline',
      'realtime',
      '-cpu-used',
      '8',
      '-crf',
      '30',
      '-b:v',
      '0',
    ],
  },
  // JPEG's noise would make every pixel of a GIF differ from the frame before.
  gif: { fps: 10, frames: 'png', args: ['-c:v', 'qtrle', '-pix_fmt', 'rgb24', '-g', '1000'] },
} as const;

export type Format = keyof typeof FORMATS;

export interface Camera {
  /** Milliseconds of video so far. */
  time(): number;
  /** Ends the video, and resolves to its length once the file is whole. */
  finish(): Promise<number>;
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
export async function film(page: Page, path: string, format: Format, wantedFps?: number): Promise<Camera> {
  const fps = rateFor(format, wantedFps);
  const { frames, args } = FORMATS[format];
  let frame = await page.screenshot({ type: frames, caret: 'initial' });
  const input = ['-f', 'image2pipe', '-framerate', `${fps}`, '-c:v', frames === 'png' ? 'png' : 'mjpeg'];
  // An absolute path cannot be taken for a flag or a protocol.
  const output = resolve(path);
  const scratch = format === 'gif' ? await makeScratchFolder() : undefined;
  const master = scratch && join(scratch, 'master.mov');
  const laterPasses = master ? gifPasses(master, join(scratch, 'palette.png'), output) : [];
  let ffmpeg = startFfmpeg([...input, '-i', '-', ...args, ...(master ? [master] : ['-f', format, output])]);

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
    async finish() {
      catchUp();
      stop();
      await ffmpeg.finish();
      for (let pass = laterPasses.shift(); pass; pass = laterPasses.shift()) {
        ffmpeg = startFfmpeg(pass);
        await ffmpeg.finish();
      }
      return (written * 1000) / fps;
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
