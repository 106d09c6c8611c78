import { type BigIntStats, constants, fstatSync } from 'node:fs';
import { access, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Where a write to a path ends up. */
export interface Destination {
  /** The absolute path, with every link followed. */
  place: string;
  /** What is there now. */
  existing: BigIntStats | undefined;
}

/** What a path leads to, if anything. Windows has file numbers that are too large for a `number`. */
export const statOf = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

const isSame = (one: BigIntStats | undefined, other: BigIntStats | undefined): boolean =>
  !!one?.ino && one.ino === other?.ino && one.dev === other.dev;

export const cannotWrite = (path: string, thrown: unknown): Failure =>
  thrown instanceof Failure ? thrown : new Failure(`Cannot write to ${path}: ${reasonOf(thrown)}`);

/** As `realpath`, but also through folders and link targets that do not exist yet. */
async function placeOf(path: string, links = 0): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real || dirname(path) === path) return real ?? path;
  const folder = await placeOf(dirname(path), links);
  const place = join(folder, basename(path));
  const target = await readlink(place).catch(() => undefined);
  if (!target) return place;
  if (links === MOST_LINKS) throw new Error('its links go round in a circle');
  return placeOf(resolve(folder, target), links + 1);
}

export async function destinationOf(path: string): Promise<Destination> {
  const existing = await statOf(path);
  // A pipe or a device may have no other name.
  if (existing && !existing.isFile()) return { place: resolve(path), existing };
  const place = await placeOf(path);
  return { place, existing: existing ?? (await statOf(place)) };
}

/** Standard output or standard error, if a file is one of them. */
export const standardStreamAt = (file: BigIntStats | undefined): NodeJS.WriteStream | undefined =>
  [process.stdout, process.stderr].find(({ fd }) => isSame(file, fstatSync(fd, { bigint: true })));

/** If so, whatever else is printed would end up in the file. */
export const isStandardOutput = async (path: string): Promise<boolean> =>
  standardStreamAt(await statOf(path)) === process.stdout;

async function checkFolder(folder: string): Promise<void> {
  const found = await statOf(folder);
  if (!found && dirname(folder) !== folder) return checkFolder(dirname(folder));
  if (found && !found.isDirectory()) throw new Error(`${basename(folder)} is not a folder`);
  await access(folder, constants.W_OK);
}

/** Refuses, with nothing changed, a path that cannot be written or that is one of the inputs under any name. */
export async function checkDestination(path: string, inputs: (string | undefined)[] = []): Promise<void> {
  try {
    const { place, existing } = await destinationOf(path);
    if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
    if (existing && !existing.isFile()) return;
    for (const input of inputs) {
      if (input && isSame(existing, await statOf(input))) throw new Error(`it is the input, ${input}`);
    }
    if (!standardStreamAt(existing)) await checkFolder(dirname(place));
  } catch (thrown) {
    throw cannotWrite(path, thrown);
  }
}
