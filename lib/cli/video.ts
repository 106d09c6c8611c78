import { spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { Failure } from './failure.js';

/** Video codecs need even sizes. */
const EVEN = ['-vf', 'scale=trunc(iw/2)*2:trunc(ih/2)*2:out_range=tv', '-pix_fmt', 'yuv420p'];

const PALETTE =
  'split[a][b];[a]palettegen=stats_mode=full[p];[b][p]paletteuse=dither=none:diff_mode=rectangle';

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
  gif: { fps: 10, frames: 'png', args: ['-filter_complex', PALETTE] },
} as const;

export type Format = keyof typeof FORMATS;

export function needFfmpeg(): void {
  if (spawnSync('ffmpeg', ['-version']).error) {
    throw new Failure(
      'A video needs ffmpeg on PATH. Get it with: apt install ffmpeg, brew install ffmpeg, or winget install ffmpeg',
    );
  }
}

export interface Camera {
  /** Milliseconds of video so far. */
  time(): number;
  /** Ends the video, and resolves to its length once the file is whole. */
  finish(): Promise<number>;
  /** Ends ffmpeg, if it still runs. */
  abandon(): Promise<void>;
}

/** Films a page into a file. The browser sends a frame only on a change, so each is repeated until the next. */
export async function film(
  page: Page,
  path: string,
  format: Format,
  fps: number = FORMATS[format].fps,
): Promise<Camera> {
  const { frames, args } = FORMATS[format];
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
  const ffmpeg = spawn('ffmpeg', ['-v', 'error', '-y', ...input, ...args, '-f', format, resolve(path)], {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  let complaint = '';
  ffmpeg.stderr.on('data', (text) => (complaint += text));
  // A broken pipe means that ffmpeg has ended, and its status tells why.
  ffmpeg.stdin.on('error', () => {});
  const exit = new Promise<number | null>((done) => ffmpeg.on('close', done));

  const start = performance.now();
  const time = (): number => performance.now() - start;
  let written = 0;
  let isOver = false;
  function catchUp(): void {
    for (const due = (time() * fps) / 1000; written < due && !isOver; written++) ffmpeg.stdin.write(frame);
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
      ffmpeg.stdin.end();
      if ((await exit) !== 0) throw new Failure(`ffmpeg failed: ${complaint.trim().split('\n').pop()}`);
      return (written * 1000) / fps;
    },
    async abandon() {
      stop();
      ffmpeg.kill('SIGKILL');
      await exit;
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
