import { spawn, spawnSync } from 'node:child_process';
import type { Writable } from 'node:stream';
import { Failure } from '../failure.js';

export function needFfmpeg(): void {
  if (spawnSync('ffmpeg', ['-version']).error) {
    throw new Failure(
      'A video needs ffmpeg on PATH. Get it with: apt install ffmpeg, brew install ffmpeg, or winget install ffmpeg',
    );
  }
}

export interface Ffmpeg {
  input: Writable;
  /** Ends the input, and waits for the output to be whole. */
  finish(): Promise<void>;
  kill(): Promise<void>;
}

export function startFfmpeg(args: string[]): Ffmpeg {
  const child = spawn('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...args], {
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  let complaint = '';
  child.stderr.on('data', (text) => (complaint += text));
  child.on('error', ({ message }) => (complaint += message));
  // A broken pipe means that ffmpeg has ended, and its status tells why.
  child.stdin.on('error', () => {});
  const exit = new Promise<number | null>((resolve) => child.on('close', resolve));
  return {
    input: child.stdin,
    async finish() {
      child.stdin.end();
      // The first line has the cause; the rest follows from it.
      if ((await exit) !== 0) throw new Failure(`ffmpeg failed: ${complaint.trim().split('\n')[0]}`);
    },
    async kill() {
      child.kill('SIGKILL');
      await exit;
    },
  };
}
