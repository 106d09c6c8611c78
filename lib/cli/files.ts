import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parseTour } from '../format/parse.js';
import { readSource } from '../format/source.js';
import type { ParsedTour } from '../format/types.js';
import { Failure, reasonOf } from './failure.js';

export interface LoadedTour {
  path: string;
  options: ParsedTour;
  /** The file as plain JSON, for the page to parse again: its targets may be functions. */
  json: string;
}

/** Reads a file, and gives it to `read`. What goes wrong in either is told with the file's name. */
export async function withFile<Result>(path: string, read: (bytes: Buffer) => Result): Promise<Result> {
  try {
    return read(await readFile(path));
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT' ? 'there is no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new Failure(`${path}: ${reason.replace(/^Footlight: /, '')}`);
  }
}

export const loadTour = (path: string, locale: string | undefined): Promise<LoadedTour> =>
  withFile(path, (bytes) => ({
    path,
    options: parseTour(bytes, { locale }),
    json: JSON.stringify(readSource(bytes).value),
  }));

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((thrown) => {
    throw new Failure(`Cannot write to ${path}: ${reasonOf(thrown)}`);
  });
}

/** Has `make` fill a draft beside `path`, and puts it in place only when it is whole. */
export async function writeWhole<Result>(
  path: string,
  make: (draft: string) => Promise<Result>,
): Promise<Result> {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.partial`);
  await makeFolder(dirname(path));
  try {
    const result = await make(draft);
    await rename(draft, path);
    return result;
  } finally {
    await rm(draft, { force: true });
  }
}

export const saveFile = (path: string, contents: string | Buffer): Promise<void> =>
  writeWhole(path, (draft) => writeFile(draft, contents)).catch((thrown) => {
    throw thrown instanceof Failure ? thrown : new Failure(`Cannot write ${path}: ${reasonOf(thrown)}`);
  });
