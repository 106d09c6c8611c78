import { createHash } from 'node:crypto';
import { lstat, readFile } from 'node:fs/promises';
import { Failure } from '../failure.js';
import { statOf } from './destination.js';

/** No page, picture or caption file of ours is larger. */
const LARGEST = 64 * 2 ** 20;

/** A short sum, by which a later run can tell that something is still as it was written. */
export function digestOf(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 16);
}

/** Git may change the line endings of a file that nobody has edited. */
export const withUnixLines = (text: string | Buffer): string => `${text}`.replaceAll('\r\n', '\n');

/** A file's bytes, unless it is of a kind or a size that we never write. */
export async function readEarlier(path: string): Promise<Buffer | undefined> {
  const file = await statOf(path);
  return file?.isFile() && file.size <= LARGEST ? readFile(path).catch(() => undefined) : undefined;
}

/** Refuses a path at which there is anything, even a dead link. */
export async function refuseIfTaken(path: string): Promise<void> {
  if (!(await lstat(path).catch(() => undefined))) return;
  throw new Failure(
    `${path}: Footlight did not write this, or it has been changed since. Move it away, or write elsewhere.`,
  );
}
