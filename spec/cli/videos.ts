// What a video file holds, as ffprobe and ffmpeg read it.
import { readFile } from 'node:fs/promises';
import { Picture } from '../support/picture.js';
import { run } from '../support/scratch.js';

/** Its codec and size, and the time of each frame in seconds. */
export async function probe(shell, name) {
  const entries = 'stream=codec_name,width,height:packet=pts_time';
  const args = ['-v', 'error', '-show_entries', entries, '-of', 'json', name];
  const { streams, packets } = JSON.parse(await run(shell.folder, 'ffprobe', ...args));
  return { ...streams[0], times: packets.map((packet) => Number(packet.pts_time)).sort((a, b) => a - b) };
}

export async function frameAt(shell, name, seconds) {
  const args = ['-v', 'error', '-y', '-i', name, '-ss', seconds.toFixed(3), '-frames:v', '1', 'frame.png'];
  await run(shell.folder, 'ffmpeg', ...args);
  return new Picture(await readFile(shell.path('frame.png')));
}

/** The cues of a WebVTT file, with times in seconds. */
export function cuesOf(vtt) {
  const toSeconds = (stamp) => Date.parse(`1970-01-01T${stamp}Z`) / 1000;
  return [...vtt.matchAll(/\n\n(\S+) --> (\S+)\n(.+(?:\n.+)*)/g)].map(([, start, end, text]) => ({
    start: toSeconds(start),
    end: toSeconds(end),
    text,
  }));
}

/** Every frame, as red, green and blue bytes. */
export async function everyFrame(shell, name) {
  const { width, height } = await probe(shell, name);
  await run(shell.folder, 'ffmpeg', '-v', 'error', '-y', '-i', name, '-pix_fmt', 'rgb24', 'frames.rgb');
  const bytes = await readFile(shell.path('frames.rgb'));
  const size = width * height * 3;
  return Array.from({ length: bytes.length / size }, (_, at) => ({
    width,
    bytes: bytes.subarray(at * size, (at + 1) * size),
  }));
}

/** The box around the pixels of a frame whose colour passes a test, if there are any. */
export function boundsIn({ width, bytes }, passes) {
  let found;
  for (let at = 0; at < bytes.length / 3; at++) {
    if (!passes(bytes[at * 3], bytes[at * 3 + 1], bytes[at * 3 + 2])) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    found ??= { left: x, top: y, right: x, bottom: y };
    found.left = Math.min(found.left, x);
    found.right = Math.max(found.right, x + 1);
    found.bottom = y + 1;
  }
  return found;
}
