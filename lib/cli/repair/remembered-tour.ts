import { readFile } from 'node:fs/promises';
import { readSource } from '../../format/source.js';
import type { TourFile } from '../../format/types.js';
import { setValue } from '../../format/write/edits.js';
import { EditedFile } from '../edited-file.js';
import { Failure } from '../failure.js';
import type { LoadedTour } from '../files.js';
import { checkDestination } from '../output/destination.js';
import { withUnixLines } from '../output/ownership.js';
import { writeWhole } from '../output/write-whole.js';
import { warn } from '../terminal.js';
import { Memories } from './memories.js';
import { formatTargets, type RememberedRun, readTargets, targetsPathOf } from './targets-file.js';
import { keyOf, type Use, usesIn } from './uses.js';

export interface RepairFlags {
  remember?: boolean;
  fix?: boolean;
  locale?: string;
}

/** A tour file and its targets file, as a check changes them. Nothing is written until it is saved. */
export class RememberedTour {
  readonly targetsPath: string;
  readonly memories: Memories;
  /** The file as plain JSON, with the repairs so far. */
  json: string;
  #text: string;
  #uses: Map<string, Use>;
  /** The places in the file whose selectors have found their target, at some size or in some step. */
  readonly #working = new Set<string>();

  private constructor(
    private readonly tour: LoadedTour,
    runs: RememberedRun[],
  ) {
    this.targetsPath = targetsPathOf(tour.path);
    this.json = tour.json;
    this.#text = tour.text;
    this.#uses = this.#readUses();
    this.memories = new Memories(runs, [...this.#uses.values()]);
  }

  /** Nothing, if there is no targets file and none is to be made. It refuses before the run what it could not write. */
  static async open(
    tour: LoadedTour,
    { remember, fix, locale }: RepairFlags,
  ): Promise<RememberedTour | undefined> {
    const path = targetsPathOf(tour.path);
    const runs = await readTargets(path).catch(({ message }: Error) => {
      if (remember || fix) throw new Failure(`${message}. Move it away, and run with --remember.`);
      warn(`warning: ${message}. It is left out of the check.`);
    });
    const isKnown = !!runs?.some((run) => run.locale === locale);
    if (fix && !isKnown && !remember) {
      const missing = runs ? `${path} has no targets in this language` : `there is no ${path}`;
      warn(`warning: nothing can be repaired, since ${missing}. Run with --remember while the tour passes.`);
    }
    if (!isKnown && !remember) return;
    if (remember || fix) await checkDestination(path);
    if (fix) await new EditedFile(tour.path).check();
    return new RememberedTour(tour, runs || []);
  }

  get isChanged(): boolean {
    return this.#text !== this.tour.text;
  }

  usesOf(index: number): Use[] {
    return [...this.#uses.values()].filter((use) => use.index === index);
  }

  noteWorking({ path }: Use): void {
    this.#working.add(`${path}`);
  }

  /**
   * Gives a use new selectors, and returns all that it then has. Selectors that work elsewhere stay ahead of the new
   * ones. Where that cannot be, it returns nothing.
   */
  rewrite(use: Use, found: string[], isMisleading: boolean): string[] | undefined {
    const isShared = this.#working.has(`${use.path}`);
    // In `also`, a list is several targets and not fallbacks.
    const isSingle = use.option === 'also';
    if (isShared && (isSingle || isMisleading)) return;
    const selectors = [
      ...new Set([...(isShared ? use.selectors : []), ...found.slice(0, isSingle ? 1 : undefined)]),
    ];
    this.#text = setValue(this.#text, use.path, selectors.length > 1 ? selectors : selectors[0]);
    this.json = JSON.stringify(readSource(this.#text).value);
    this.#uses = this.#readUses();
    this.noteWorking(use);
    return selectors;
  }

  async saveTour(): Promise<void> {
    const { path, text } = this.tour;
    if (await new EditedFile(path).save(this.#text, text))
      throw new Failure(
        `${path}: it was changed during the check, so the repairs were not written. Run it again.`,
      );
  }

  /** Returns whether the file had to change. */
  async saveTargets(): Promise<boolean> {
    const path = this.targetsPath;
    const contents = formatTargets(this.memories.toRuns([...this.#uses.values()]));
    if (withUnixLines(await readFile(path).catch(() => '')) === contents) return false;
    await writeWhole([{ path, contents }]);
    return true;
  }

  #readUses(): Map<string, Use> {
    return new Map(usesIn(JSON.parse(this.json) as TourFile).map((use) => [keyOf(use), use]));
  }
}
