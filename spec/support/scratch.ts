import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { root } from './server.js';

/** Runs a command in a folder and returns its output. It rejects when the command fails. */
export async function run(cwd, command, ...args) {
  const shell = /^np[mx]$/.test(command) && process.platform === 'win32';
  return (await promisify(execFile)(command, args, { cwd, shell })).stdout.trim();
}

/** An empty folder outside the checkout, removed after the test. */
export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'footlight-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of the source as it is now, in which a build disturbs nobody's dist/. */
export async function copyOfCheckout({ installed, into }) {
  const copy = into ?? (await scratchFolder());
  const listing = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const files = listing
    .split('\0')
    .filter((file) => file && !file.startsWith('bench/') && existsSync(join(root, file)));
  for (const file of files) await cp(join(root, file), join(copy, file));
  if (installed) await symlink(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}
