import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { JSONPath } from 'jsonc-parser';
import { isOnboardingFile } from '../format/kind-of-file.js';
import { MAX_BYTES } from '../format/limits.js';
import { parseTour } from '../format/parse.js';
import { decode } from '../format/read/decode.js';
import { readSource } from '../format/read/source.js';
import type { ParsedTour } from '../format/types.js';
import { Failure } from './failure.js';

/** What a tour has that is no file of its own, but a part of an onboarding file. */
export interface Part {
  /** As the results call it, such as `hints`. */
  name: string;
  /** As the name of its targets file has it. */
  key: string;
  holder: { text: string };
  /** What to do about a step that fails, and has no `url` to say which page it is on. */
  advice?: string;
  /** Where a place in the tour is in the onboarding file. None, if it is not written there. */
  placeOf(path: JSONPath): JSONPath | undefined;
}

export interface LoadedTour {
  path: string;
  options: ParsedTour;
  text: string;
  /** The file as plain JSON, for the page to parse again: its targets may be functions. */
  json: string;
  part?: Part;
  /** Its `path` is an address. */
  isFetched?: boolean;
}

export const MEGABYTE = 2 ** 20;

export async function readUpTo(path: string, limit: number = MAX_BYTES): Promise<Buffer> {
  // A pipe has no size, and a file may grow. `end` is inclusive, so one byte too many is read.
  const bytes = (await stat(path)).size <= limit && (await buffer(createReadStream(path, { end: limit })));
  if (!bytes || bytes.length > limit)
    throw new Error(`The file is over the limit of ${limit / MEGABYTE} MB.`);
  return bytes;
}

export function whyUnread(thrown: unknown): string {
  const { code, message } = thrown as NodeJS.ErrnoException;
  if (code === 'ENOENT') return 'there is no such file';
  return code === 'EISDIR' ? 'it is a folder' : message.replace(/^Footlight: /, '');
}

/** What goes wrong in `read` is told with the file's name. */
export async function inFile<Result>(path: string, read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (thrown) {
    throw new Failure(`${path}: ${whyUnread(thrown)}`);
  }
}

/** Reads a file, and gives it to `read`. What goes wrong in either is told with the file's name. */
export const withFile = <Result>(
  path: string,
  read: (bytes: Buffer) => Result,
  limit: number = MAX_BYTES,
): Promise<Result> => inFile(path, async () => read(await readUpTo(path, limit)));

/** A file that is no JSON is of neither kind, and reading it as a tour says why. */
export function holdsOnboarding(contents: Buffer | string): boolean {
  try {
    return isOnboardingFile(readSource(contents).value);
  } catch {
    return false;
  }
}

export const readTour = (path: string, bytes: Buffer, locale: string | undefined): LoadedTour => ({
  path,
  options: parseTour(bytes, { locale }),
  text: decode(bytes),
  json: JSON.stringify(readSource(bytes).value),
});

export const loadTour = (path: string, locale: string | undefined): Promise<LoadedTour> =>
  withFile(path, (bytes) => readTour(path, bytes, locale));
