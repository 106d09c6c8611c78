import { readFile } from 'node:fs/promises';
import { readSource } from '../../format/read/source.js';
import type { TourFile } from '../../format/types.js';
import { setValue } from '../../format/write/edits.js';
import type { Candidate } from '../../repair/types.js';
import { EditedFile } from '../edited-file.js';
import { Failure } from '../failure.js';
import type { LoadedTour } from '../files.js';
import { checkDestination } from '../output/destination.js';
import { withUnixLines } from '../output/ownership.js';
import { writeWhole } from '../output/write-whole.js';
import type { Repair } from '../results.js';
import { warn } from '../terminal.js';
import { Memories } from './memories.js';
import { formatTargets, type RememberedRun, readTargets, targetsPathOf } from './targets-file.js';
import { fieldOf, keyOf, type Use, usesIn } from './uses.js';

export interface RepairFlags {
  remember?: boolean;
  fix?: boolean;
  locale?: string;
}

interface OldSelectors {
  /** Those that found the target when it was remembered. */
  foundBy: string[] | undefined;
  /** Those that find something else now. */
  misleading: string[];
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
  readonly #dropped = new Map<string, { selectors: string[]; repair: Repair }>();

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
   * Puts a candidate's selectors in the place of those that used to find the target. Selectors that work elsewhere stay
   * ahead of the new ones. Where that cannot be, it returns nothing.
   */
  rewrite(
    use: Use,
    candidate: Candidate,
    { foundBy = use.selectors, misleading }: OldSelectors,
  ): Repair | undefined {
    const { selectors: found, ...evidence } = candidate;
    const isShared = this.#working.has(`${use.path}`);
    // In `also`, a list is several targets and not fallbacks.
    const isSingle = use.option === 'also';
    if (isShared && (isSingle || misleading.length)) return;
    const lost = isShared ? [] : foundBy;
    const place = use.selectors.findIndex((one) => lost.includes(one) || misleading.includes(one));
    const kept = use.selectors.filter((one) => !lost.includes(one));
    const to = [...new Set(kept.toSpliced(place < 0 ? kept.length : place, 0, ...found))];
    const repair = {
      field: fieldOf(use),
      from: use.selectors,
      to: isSingle ? found.slice(0, 1) : to,
      ...evidence,
    };
    if (!isShared && !isSingle && !misleading.length)
      this.#dropped.set(`${use.path}`, { selectors: lost, repair });
    this.#write(use, repair.to);
    return repair;
  }

  /** The selectors that a repair has taken out of a use's place in the file. */
  droppedFrom({ path }: Use): string[] | undefined {
    return this.#dropped.get(`${path}`)?.selectors;
  }

  /** Puts those back, since they have turned out to work at another size or in another step. */
  restore(use: Use): void {
    const dropped = this.#dropped.get(`${use.path}`);
    if (!dropped) return;
    this.#dropped.delete(`${use.path}`);
    dropped.repair.to = [...new Set([...dropped.repair.from, ...use.selectors])];
    this.#write(use, dropped.repair.to);
  }

  #write(use: Use, selectors: string[]): void {
    this.#text = setValue(this.#text, use.path, selectors.length > 1 ? selectors : selectors[0]);
    this.json = JSON.stringify(readSource(this.#text).value);
    this.#uses = this.#readUses();
    this.noteWorking(use);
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
