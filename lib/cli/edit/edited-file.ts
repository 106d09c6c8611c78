import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { newTour, readDraft } from '../../editor/draft.js';
import type { Conflict } from '../../editor/saving.js';
import { parseTour } from '../../format/parse.js';
import { decode, encodingOf } from '../../format/read/decode.js';
import { Failure } from '../failure.js';
import { withFile } from '../files.js';
import { checkDestination, statOf } from '../output/destination.js';
import { writeWhole } from '../output/write-whole.js';

/** Gives text the encoding, and the byte-order mark, that some bytes have. */
function encodeLike(model: Buffer, text: string): Buffer {
  const encoding = encodingOf(model);
  const hasMark = new TextDecoder(encoding, { ignoreBOM: true })
    .decode(model.subarray(0, 4))
    .startsWith('\uFEFF');
  const bytes = Buffer.from((hasMark ? '\uFEFF' : '') + text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export const readChecked = (path: string, parse: (text: string) => unknown = readDraft): Promise<string> =>
  withFile(path, (bytes) => {
    const text = decode(bytes);
    parse(text);
    return text;
  });

/** A tour file that `edit` or `check --fix` writes. */
export class EditedFile {
  /** `parse` is for a file of another kind than a tour. It throws for a wrong one. */
  constructor(
    readonly path: string,
    private readonly parse?: (text: string) => unknown,
  ) {}

  /** Refuses a file that has faults, or could not be written. */
  async check(): Promise<void> {
    const { path } = this;
    await checkDestination(path);
    const existing = await statOf(path);
    if (existing && !existing.isFile()) throw new Failure(`${path}: it is not a plain file`);
    if (existing?.size) await readChecked(path, this.parse);
  }

  /** Reads the file, and makes it if there is none. One with nothing in it is a new tour too. */
  async open(): Promise<string> {
    const { path } = this;
    if (!(await statOf(path))?.size)
      await writeWhole([{ path, contents: newTour(basename(path).split('.')[0] || 'tour') }]);
    return readChecked(path);
  }

  /** Writes a valid tour, but only over the text that the author has seen. */
  async save(text: string, over: string): Promise<Conflict | undefined> {
    (this.parse ?? parseTour)(text);
    const bytes = await readFile(this.path).catch((thrown) =>
      thrown.code === 'ENOENT' ? undefined : Promise.reject(thrown),
    );
    const theirs = bytes && decode(bytes);
    if (theirs !== undefined && theirs !== over && theirs !== text) return { theirs };
    await writeWhole([{ path: this.path, contents: bytes ? encodeLike(bytes, text) : text }]);
  }
}
