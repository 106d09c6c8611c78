import { readdir, rename, rm, utimes, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { readDraft } from '../../editor/draft.js';
import type { OtherVersion } from '../../editor/other-work.js';
import { cannotWrite, statOf } from '../output/destination.js';
import { writeWhole } from '../output/write-whole.js';
import { readChecked } from './edited-file.js';

interface Copy extends OtherVersion {
  path: string;
}

/**
 * The unsaved work beside a tour file: `tour.json.unsaved`, `tour.json.unsaved-1` and so on. Several commands may be
 * editing the file, so each knows its copy by the text in it, and replaces no other.
 */
export class UnsavedCopies {
  readonly #firstPath: string;
  /** The text that this command last kept or took up. */
  #ownText: string | undefined;

  constructor(private readonly tourPath: string) {
    this.#firstPath = `${tourPath}.unsaved`;
  }

  /** Those that hold a tour. */
  async list(): Promise<Copy[]> {
    const start = basename(this.#firstPath);
    const [names, tour] = await Promise.all([readdir(dirname(this.tourPath)), statOf(this.tourPath)]);
    const endings = names.filter((name) => name.startsWith(start)).map((name) => name.slice(start.length));
    const copies: Copy[] = [];
    for (const ending of endings.filter((one) => /^(-\d+)?$/.test(one)).sort()) {
      const path = this.#firstPath + ending;
      const file = await statOf(path);
      const text = file?.isFile() ? await readChecked(path).catch(() => undefined) : undefined;
      if (file && text) copies.push({ path, text, isOutdated: !tour || file.mtimeNs < tour.mtimeNs });
    }
    return copies;
  }

  /** The work in the first copy. If the tour has changed since, that is moved aside, and only its new name is given. */
  async takeUp(): Promise<{ text?: string; movedTo?: string }> {
    if (!(await statOf(this.#firstPath))) return {};
    const copy = (await this.list()).find(({ path }) => path === this.#firstPath);
    if (copy && !copy.isOutdated) {
      this.adopt(copy.text);
      return { text: copy.text };
    }
    const movedTo = await this.#claimPath();
    await rename(this.#firstPath, movedTo);
    return { movedTo };
  }

  /** Leaves this command's copy as it is, and makes the one with this text its own. */
  adopt(text: string): void {
    this.#ownText = text;
  }

  /** Keeps `text` in place of this command's last, and gives the copy's path. With none, it takes the copy away. */
  async keep(text: string | undefined): Promise<string | undefined> {
    const copies = await this.list();
    const pathOf = (wanted: string | undefined): string | undefined =>
      copies.find((copy) => copy.text === wanted)?.path;
    const last = pathOf(this.#ownText);
    let path = pathOf(text);
    if (text !== undefined && !path) {
      readDraft(text);
      path = last ?? (await this.#claimPath());
      try {
        await writeWhole([{ path, contents: text }]);
      } catch (thrown) {
        if (!last) await rm(path, { force: true });
        throw thrown;
      }
    }
    if (last && last !== path) await rm(last, { force: true });
    this.#ownText = text;
    return path;
  }

  /** The next run takes up only a copy that is newer than the tour. One made from an older text must not pass for that. */
  markOutdated(path: string): Promise<void> {
    return utimes(path, 0, 0);
  }

  /** Makes an empty file under the first free name, which no other command can then take. */
  async #claimPath(): Promise<string> {
    for (let number = 0; ; number++) {
      const path = number ? `${this.#firstPath}-${number}` : this.#firstPath;
      try {
        await writeFile(path, '', { flag: 'wx' });
        return path;
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException).code !== 'EEXIST') throw cannotWrite(path, thrown);
      }
    }
  }
}
