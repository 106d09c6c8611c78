import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { MAX_BYTES } from '../format/limits.js';
import { parseTour } from '../format/parse.js';
import { decode } from '../format/read/decode.js';
import { readSource } from '../format/read/source.js';
import type { ParsedTour } from '../format/types.js';
import { Failure } from './failure.js';

export interface LoadedTour {
  path: string;
  options: ParsedTour;
  text: string;
  /** The file as plain JSON, for the page to parse again: its targets may be functions. */
  json: string;
}

export const MEGABYTE = 2 ** 20;

async function readUpTo(path: string, limit: number): Promise<Buffer> {
  // A pipe has no size, and a file may grow. `end` is inclusive, so one byte too many is read.
  const bytes = (await stat(path)).size <= limit && (await buffer(createReadStream(path, { end: limit })));
  if (!bytes || bytes.length > limit)
    throw new Error(`The file is over the limit of ${limit / MEGABYTE} MB.`);
  return bytes;
}

/** Reads a file, and gives it to `read`. What goes wrong in either is told with the file's name. */
export async function withFile<Result>(
  path: string,
  read: (bytes: Buffer) => Result,
  limit: number = MAX_BYTES,
): Promise<Result> {
  try {
    return read(await readUpTo(path, limit));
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
    text: decode(bytes),
    json: JSON.stringify(readSource(bytes).value),
  }));
