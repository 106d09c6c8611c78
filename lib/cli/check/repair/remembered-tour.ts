import { readFile } from 'node:fs/promises';
import type { JSONPath } from 'jsonc-parser';
import type { TourFile } from '../../../format/types.js';
import { setValue } from '../../../format/write/edits.js';
import { readOnboarding } from '../../../onboarding/file/read.js';
import { isAlike } from '../../../shared/objects.js';
import { EditedFile } from '../../edit/edited-file.js';
import { Failure } from '../../failure.js';
import type { LoadedTour, Part } from '../../files.js';
import { checkDestination } from '../../output/destination.js';
import { withUnixLines } from '../../output/ownership.js';
import { writeWhole } from '../../output/write-whole.js';
import { warn } from '../../terminal.js';
import { type Acceptance, Acceptances } from './acceptances.js';
import { type Mention, mentionsIn } from './mentions.js';
import { Overrides } from './overrides.js';
import { RememberedTargets } from './remembered-targets.js';
import { formatTargets, readTargets, type StoredRun, targetsPathOf } from './targets-file.js';

export interface RepairFlags {
  remember?: boolean;
  fix?: boolean;
  accept?: Acceptance[];
  locale?: string;
}

const editedFileOf = ({ path, part }: LoadedTour): EditedFile => new EditedFile(path, part && readOnboarding);

/** A tour file, its targets file, and what a check would change in them. Nothing is written until it is saved. */
export class RememberedTour {
  readonly targetsPath: string;
  readonly mentions: Mention[];
  readonly targets: RememberedTargets;
  readonly overrides = new Overrides();

  private constructor(
    private readonly tour: LoadedTour,
    runs: StoredRun[],
    readonly acceptances: Acceptances,
  ) {
    this.targetsPath = targetsPathOf(tour);
    this.mentions = mentionsIn(JSON.parse(tour.json) as TourFile);
    this.targets = new RememberedTargets(runs, this.mentions);
  }

  /** Nothing, if there is no targets file and none is to be made. It refuses before the run what it could not write. */
  static async open(
    tour: LoadedTour,
    { remember, fix, accept = [], locale }: RepairFlags,
  ): Promise<RememberedTour | undefined> {
    const acceptances = new Acceptances(accept, tour);
    const path = targetsPathOf(tour);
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
    if (fix) await editedFileOf(tour).check();
    return new RememberedTour(tour, runs || [], acceptances);
  }

  /** The file as plain JSON, with the repairs so far. */
  get json(): string {
    return this.#edited(this.tour.json, (mention) => this.overrides.selectorsOf(mention));
  }

  /** Writes the repairs into the tour file. */
  async saveTour(): Promise<void> {
    const { path, part } = this.tour;
    const { text } = part?.holder ?? this.tour;
    const repaired = this.#edited(text, (mention) => this.overrides.keptOf(mention), part?.placeOf);
    if (repaired !== text && (await editedFileOf(this.tour).save(repaired, text)))
      throw new Failure(
        `${path}: it was changed during the check, so the repairs were not written. Run it again.`,
      );
    if (part) part.holder.text = repaired;
  }

  /** Returns whether the file had to change. */
  async saveTargets(): Promise<boolean> {
    const path = this.targetsPath;
    const contents = formatTargets(this.targets.toRuns((mention) => this.overrides.keptOf(mention)));
    if (withUnixLines(await readFile(path).catch(() => '')) === contents) return false;
    await writeWhole([{ path, contents }]);
    return true;
  }

  #edited(
    text: string,
    selectorsOf: (mention: Mention) => string[],
    placeOf: Part['placeOf'] = (path) => path,
  ): string {
    // By path, since many steps may share one in `defaults`.
    const edits = new Map<string, [JSONPath, string[]]>();
    for (const mention of this.mentions) {
      const selectors = selectorsOf(mention);
      const place = placeOf(mention.path);
      if (place && !isAlike(selectors, mention.selectors)) edits.set(`${place}`, [place, selectors]);
    }
    return [...edits.values()].reduce(
      (edited, [path, selectors]) => setValue(edited, path, selectors.length > 1 ? selectors : selectors[0]),
      text,
    );
  }
}
