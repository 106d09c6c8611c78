// A partial file's name says who is writing it, so that a later run can clear what a killed one has left.
import { randomBytes } from 'node:crypto';
import { lstat, readdir, readlink, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { digestOf } from './ownership.js';

const PARTIAL_FILE = /^\.footlight-([\da-f]{16})-(\d+)-[\da-f]{8}\.partial$/;

/** No run leaves its partial file untouched for so many ms. */
const LONGEST_REST = 24 * 60 * 60 * 1000;

/** Where a process's number means something. Containers that share a folder and a name number their own. */
const thisMachine = async (): Promise<string> =>
  digestOf(hostname(), await readlink('/proc/self/ns/pid').catch(() => ''));

export const newPartialFileIn = async (folder: string): Promise<string> =>
  join(folder, `.footlight-${await thisMachine()}-${process.pid}-${randomBytes(4).toString('hex')}.partial`);

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the partial files in a folder that nobody is writing. One that cannot be removed is in nobody's way. */
export async function clearAbandonedPartialFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [, machine, pid] = PARTIAL_FILE.exec(name) ?? [];
    const path = join(folder, name);
    const partial = machine && (await lstat(path).catch(() => undefined));
    if (!partial) continue;
    const isOrphan = machine === (await thisMachine()) && hasEnded(Number(pid));
    if (isOrphan || Date.now() - partial.mtimeMs > LONGEST_REST)
      await rm(path, { recursive: true }).catch(() => {});
  }
}
