import { readFile, rename, rm } from 'node:fs/promises';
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

const readChecked = (path: string): Promise<string> =>
  withFile(path, (bytes) => {
    const text = decode(bytes);
    readDraft(text);
    return text;
  });

/** A tour file that `edit` or `check --fix` writes, and the copy beside it of work that has not been saved. */
export class EditedFile {
  readonly unsavedPath: string;
  /** The last write, after which the next one comes. */
  #last: Promise<unknown> = Promise.resolve();
  #keptText: string | undefined;

  constructor(readonly path: string) {
    this.unsavedPath = `${path}.unsaved`;
  }

  /** Refuses a file that has faults, or could not be written. */
  async check(): Promise<void> {
    const { path } = this;
    await checkDestination(path);
    const existing = await statOf(path);
    if (existing && !existing.isFile()) throw new Failure(`${path}: it is not a plain file`);
    if (existing?.size) await readChecked(path);
  }

  /** Reads the file, and makes it if there is none. One with nothing in it is a new tour too. */
  async open(): Promise<string> {
    const { path } = this;
    if (!(await statOf(path))?.size)
      await writeWhole([{ path, contents: newTour(basename(path).split('.')[0] || 'tour') }]);
    return readChecked(path);
  }

  /** The work that an earlier run left. If the file has changed since, it is moved aside, and only its new name is given. */
  async leftOver(): Promise<{ text?: string; movedTo?: string }> {
    const [unsaved, file] = await Promise.all([statOf(this.unsavedPath), statOf(this.path)]);
    if (!unsaved) return {};
    const text = await readChecked(this.unsavedPath).catch(() => undefined);
    if (text !== undefined && file && unsaved.mtimeNs >= file.mtimeNs) {
      this.#keptText = text;
      return { text };
    }
    let number = 1;
    while (await statOf(`${this.unsavedPath}-${number}`)) number++;
    const movedTo = `${this.unsavedPath}-${number}`;
    await rename(this.unsavedPath, movedTo);
    return { movedTo };
  }

  /** Writes a valid tour, but only over the text that the author has seen. */
  save(text: string, over: string): Promise<Conflict | undefined> {
    return this.#inOrder(async () => {
      parseTour(text);
      const bytes = await readFile(this.path).catch((thrown) =>
        thrown.code === 'ENOENT' ? undefined : Promise.reject(thrown),
      );
      const theirs = bytes && decode(bytes);
      if (theirs !== undefined && theirs !== over && theirs !== text) return { theirs };
      await writeWhole([{ path: this.path, contents: bytes ? encodeLike(bytes, text) : text }]);
    });
  }

  /** Keeps unsaved work on disk, or with none takes the copy away. */
  keep(text: string | undefined): Promise<void> {
    return this.#inOrder(async () => {
      if (text === this.#keptText) return;
      if (text !== undefined) readDraft(text);
      await (text === undefined
        ? rm(this.unsavedPath, { force: true })
        : writeWhole([{ path: this.unsavedPath, contents: text }]));
      this.#keptText = text;
    });
  }

  #inOrder<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(write);
    this.#last = result.catch(() => {});
    return result;
  }
}
