import { type BigIntStats, constants } from 'node:fs';
import { type FileHandle, mkdir, open, readFile, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeOut } from '../terminal.js';
import { cannotWrite, type Destination, destinationOf, standardStreamAt } from './destination.js';
import { clearAbandonedPartialFiles, newPartialFileIn } from './partial-files.js';

const READER_INTERVAL = 50;

export interface Output {
  path: string;
  /** What to write, or a function that fills the file whose path it is given. */
  contents: string | Uint8Array | ((partial: string) => Promise<void>);
}

interface PartialFile extends Destination, Output {
  partialPath: string;
  /** The outermost folder that was made for it. */
  newFolder?: string | undefined;
}

/** It must be written to, not replaced: a pipe, a device, or the file that the shell has given us to print in. */
const isStream = (file: BigIntStats | undefined): boolean =>
  !!file && (!file.isFile() || !!standardStreamAt(file));

async function plan(output: Output): Promise<PartialFile> {
  const destination = await destinationOf(output.path);
  const folder = isStream(destination.existing) ? tmpdir() : dirname(destination.place);
  // The file's own name may leave no room for more.
  return { ...output, ...destination, partialPath: await newPartialFileIn(folder) };
}

async function fill(partial: PartialFile): Promise<void> {
  const { partialPath, contents, existing } = partial;
  partial.newFolder = await mkdir(dirname(partialPath), { recursive: true });
  const file = await open(partialPath, 'wx', existing ? 0o600 : 0o666);
  try {
    await (typeof contents === 'function' ? contents(partialPath) : file.writeFile(contents));
    if (existing && !isStream(existing)) {
      // Only root may give a file away, and some disks keep neither owners nor modes.
      await file.chown(Number(existing.uid), Number(existing.gid)).catch(() => {});
      await file.chmod(Number(existing.mode) & 0o777).catch(() => {});
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Opening a pipe in the usual way waits for a reader where no signal can reach. */
async function whenRead(pipe: string, signal: AbortSignal | undefined): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(pipe, constants.O_WRONLY | constants.O_NONBLOCK);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'ENXIO') throw thrown;
      await sleep(READER_INTERVAL, undefined, { signal });
    }
  }
}

async function publish({ partialPath, place, existing }: PartialFile, signal?: AbortSignal): Promise<void> {
  if (!isStream(existing)) return rename(partialPath, place);
  const bytes = await readFile(partialPath);
  const standard = standardStreamAt(existing);
  if (standard === process.stdout) return writeOut(bytes);
  if (standard) return void standard.write(bytes);
  const pipe = existing?.isFIFO() ? await whenRead(place, signal) : undefined;
  await writeFile(place, bytes).finally(() => pipe?.close());
}

async function discard({ partialPath, newFolder }: PartialFile): Promise<void> {
  // It may never have been made, and a folder that now holds a file stays.
  await rm(partialPath).catch(() => {});
  for (
    let folder = dirname(partialPath);
    newFolder && folder.startsWith(newFolder);
    folder = dirname(folder)
  ) {
    await rmdir(folder).catch(() => {});
  }
}

/**
 * Writes files whole or not at all. Each is written, in order, as a partial file beside its place, and they are
 * renamed only when the last is whole. Links and modes survive, and missing folders are made.
 */
export async function writeWhole(outputs: Output[], signal?: AbortSignal): Promise<void> {
  const partials: PartialFile[] = [];
  let path = '';
  try {
    for (const output of outputs) {
      path = output.path;
      const partial = await plan(output);
      const folder = dirname(partial.partialPath);
      if (!partials.some(({ partialPath }) => dirname(partialPath) === folder))
        await clearAbandonedPartialFiles(folder);
      partials.push(partial);
      await fill(partial);
      signal?.throwIfAborted();
    }
    for (const partial of partials) {
      path = partial.path;
      await publish(partial, signal);
    }
  } catch (thrown) {
    // What a caller's own function throws may have nothing to do with the disk.
    throw (thrown as NodeJS.ErrnoException)?.code ? cannotWrite(path, thrown) : thrown;
  } finally {
    for (const partial of partials.reverse()) await discard(partial);
  }
}
